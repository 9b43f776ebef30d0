// One step of many instances of an algorithm at once (in place of Theorem 1.8): their letters queue
// by rank on each link, and the step ends, in step, when none is under way.
#pragma once

#include "congest/sketch/site.hpp"
#include "congest/sketch/wire.hpp"
#include "menger/congest/open_phase.hpp"

namespace menger::congest::sketch {

Task<> read_until_silence(OpenPhase& phase, std::function<void(Mail&)> read);

/// All nodes must make it in the same round.
template <class Letter>
class Post {
 public:
  explicit Post(const Site& site)
      : sizes_(site.sizes), phase_(site.node, site.tree, OpenPhase::Ending::silence) {}

  void send(Port port, const Letter& letter, std::uint64_t rank) {
    Message message;
    Writer{sizes_, message}.put(letter);
    phase_.send(port, message, rank);
  }

  /// To be awaited: calls `handle(port, letter)`, which may send, on all that arrives.
  template <class Handler>
  Task<> deliver(const Handler& handle) {
    return read_until_silence(phase_, [this, &handle](Mail& mail) {
      Letter letter{};
      Reader{sizes_, mail}.get(letter);
      handle(mail.port(), letter);
    });
  }

 private:
  const Sizes& sizes_;
  OpenPhase phase_;
};

/// Equation (3): between independent vertices, down the tree to `near`, across to `far`, and up.
struct Route {
  Vertex from = 0;
  Vertex near = 0;
  Vertex far = 0;
  Vertex to = 0;

  Route reversed() const { return {to, far, near, from}; }
  /// The next link, at a vertex of the route other than the last.
  Port port_at(const Site& site) const;

  static auto fields(auto& self) { return std::tie(self.from, self.near, self.far, self.to); }
};

/// A pair keeps its random place in all queues.
inline std::uint64_t rank_of_pair(const Site& site, Vertex x, Vertex y) {
  return scramble(site.node.seed() ^ edge_key(x, y));
}

/// A Post whose letters follow routes.
template <class Content>
class Courier {
 public:
  explicit Courier(const Site& site) : site_(site), post_(site) {}

  void send(const Route& route, Content content) { forward({route, std::move(content)}); }

  /// To be awaited: calls `handle(route, content)`, which may send, on all that ends here.
  template <class Handler>
  Task<> deliver(const Handler& handle) {
    relay_ = [this, &handle](Port /*port*/, Packet& packet) {
      if (packet.route.to == site_.name()) {
        handle(packet.route, packet.content);
      } else {
        forward(packet);
      }
    };
    return post_.deliver(relay_);
  }

 private:
  struct Packet {
    Route route;
    Content content;

    static auto fields(auto& self) { return std::tie(self.route, self.content); }
  };

  void forward(const Packet& packet) {
    const Route& route = packet.route;
    post_.send(route.port_at(site_), packet, rank_of_pair(site_, route.from, route.to));
  }

  const Site& site_;
  Post<Packet> post_;
  std::function<void(Port, Packet&)> relay_;
};

}  // namespace menger::congest::sketch
