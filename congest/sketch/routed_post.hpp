// Letters between two independent vertices, along a path that the letter names.
#pragma once

#include "congest/sketch/cut_vertices.hpp"

namespace menger::congest::sketch {

/// Equation (3): between independent vertices, down the tree to `near`, across to `far`, and up.
struct Route {
  Vertex from = 0;
  Vertex near = 0;
  Vertex far = 0;
  Vertex to = 0;

  Route reversed() const { return {to, far, near, from}; }
  /// The next link, at a vertex of the route other than the last.
  Port port_at(const SketchSite& site) const {
    if (site.name() == near) return site.port_across_to(far);
    return site.subtree().contains(near) ? site.port_towards(near) : site.tree.parent;
  }

  void fields(Wire& wire) { wire(from, near, far, to); }
};

/// A pair keeps its random place in all queues.
inline std::uint64_t rank_of_pair(const SketchSite& site, Vertex x, Vertex y) {
  return scramble(site.node.seed() ^ edge_key(x, y));
}

/// A Post whose letters follow routes.
template <class Content>
class RoutedPost {
 public:
  explicit RoutedPost(const SketchSite& site) : site_(site), post_(site.post<Packet>()) {}

  void send(const Route& route, Content content) { forward({route, std::move(content)}); }

  /// To be awaited: calls `handle(route, content)`, which may send, on all that ends here.
  template <class Handler>
  Task<> deliver(const Handler& handle) {
    return post_.deliver([this, handle](Port /*port*/, Packet& packet) {
      if (packet.route.to == site_.name()) {
        handle(packet.route, packet.content);
      } else {
        forward(packet);
      }
    });
  }

 private:
  struct Packet {
    Route route;
    Content content;

    void fields(Wire& wire) { wire(route, content); }
  };

  void forward(const Packet& packet) {
    const Route& route = packet.route;
    post_.send(route.port_at(site_), packet, rank_of_pair(site_, route.from, route.to));
  }

  const SketchSite& site_;
  Post<Packet> post_;
};

}  // namespace menger::congest::sketch
