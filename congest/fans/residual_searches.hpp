// One node's part in many searches for vertex-disjoint paths at once. A search floods the residual
// graph (split.hpp), an echo tells its origin what the flood met, and each branch that met an end
// becomes a path. A flood without an end or a hop limit shows a minimum cut: the vertices that it
// reached on the in side alone. flood.cpp has the flood, and augment.cpp the origin and the paths.
#pragma once

#include <unordered_map>

#include "congest/fans/search_messages.hpp"
#include "core/random.hpp"

namespace menger::congest {

/// Orders the vertices of one tier at random. No two have the same place.
inline std::uint64_t place_in_tier(const Node& node, Vertex v) { return scramble(node.seed() + v); }

/// Where a flood starts. Its owner may start the next step whenever it is idle.
struct Origin {
  Flood flood;
  Echo echo = {};
  /// The branches that found an end. They share no vertex, so all can augment together.
  std::vector<Port> finds = {};
  Vertex awaited = 0;
  /// Found so far. Only `advance` counts them.
  Vertex paths = 0;

  bool is_idle() const { return awaited == 0; }
};

inline StuckFlood stuck_flood_of(const Origin& origin) {
  return {origin.paths, origin.flood.flow, origin.flood.epoch};
}

/// A node's part in a flow. A path stops at the first free end, and a sink is always free.
enum class Part { inner, end, sink, closed };

/// Where a vertex lives. By default it is the node itself, with the node's own links.
struct Wiring {
  Vertex id;
  /// The ports that its out side leads to.
  std::function<std::span<const Port>(FlowId)> arcs;
  /// A lower rank is more urgent.
  std::function<void(Port, const Message&, FlowId, std::uint64_t rank)> send;
};

class ResidualSearches {
 public:
  ResidualSearches(Node& node, std::function<Part(const Flood&)> part_in);
  ResidualSearches(const ResidualSearches&) = delete;
  ResidualSearches& operator=(const ResidualSearches&) = delete;

  /// The flows last from one phase to the next.
  void use(OpenPhase& phase);
  Wiring wiring;
  /// All the node's ports, once a phase is in use.
  const std::vector<Port>& own_ports() const { return own_ports_; }

  /// The flows that start at this node.
  std::vector<Origin> origins;
  void flood_from_neighbours(Origin& origin);
  /// For a flow between sets, whose starts all flood in the same round.
  void flood_from_here(Origin& origin);
  void augment(Origin& origin);

  enum class Standing { working, enough, stuck, at_hop_limit };
  /// Floods and augments by turns, towards `needed` paths. To be called after each round's mail.
  Standing advance(Origin& origin, Vertex needed);

  /// For any kind but those of CutNews.
  void read(const SearchMessage& message, Port from);
  /// To be called after each round's mail.
  void follow_probes();
  /// Both, for a phase that has no other messages.
  void read_all(OpenPhase& phase);

  /// After a flood that found no end and had no rim: whether this node is in the minimum cut.
  bool is_in_cut(FlowId flow, Vertex epoch) const;
  /// The port by which a path comes in: kStart, or kNoPort if there is none.
  Port predecessor(FlowId flow) const;
  void set_predecessor(FlowId flow, Port port) { visits_[flow].predecessor = port; }

 private:
  using Kind = SearchMessage::Kind;
  struct Side {
    /// kNoPort until the flood gets here.
    Port parent = kNoPort;
    Port towards_end = kNoPort;
    Vertex awaited = 0;
    Echo echo;
  };
  struct Visit {
    Port predecessor = kNoPort;
    Vertex tier = 0;
    Vertex epoch = 0;
    std::array<Side, 2> sides;
  };
  struct FlowHash {
    std::size_t operator()(FlowId id) const noexcept {
      return id.source + scramble(id.sink + id.tag);
    }
  };
  struct Probe {
    Flood flood;
    Face face;
    Port port;
  };

  void reach(const Flood& flood, Face face, Port parent);
  void spread(const Flood& flood, Visit& visit, Face face);
  void hear_echo(FlowId flow, Face face, Port child, Echo echo);
  void echo_if_complete(FlowId flow, Visit& visit, Face face);
  void send_echo(FlowId flow, Vertex tier, Face face, Port parent, Echo echo);
  void extend_path(FlowId flow, Face face);
  void confirm_path(FlowId flow, Face face);
  Origin& origin_of(FlowId flow);
  void send(Port port, const SearchMessage& message) {
    send(port, encode(node_, message), message.flood);
  }
  void send(Port port, const Message& message, const Flood& flood);

  Node& node_;
  std::function<Part(const Flood&)> part_in_;
  std::vector<Port> own_ports_;
  std::unordered_map<FlowId, Visit, FlowHash> visits_;
  std::vector<Probe> probes_;
  Random random_;
};

/// All learn the flood that got stuck with the fewest paths, if one did. Ends in step.
Task<std::optional<StuckFlood>> least_stuck(Node& node, const Tree& tree,
                                            std::optional<StuckFlood> own);

}  // namespace menger::congest
