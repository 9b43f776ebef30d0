// One node's part in many searches for vertex-disjoint paths at once. A search floods the residual
// graph, in which a vertex has an in side and an out side, and an echo tells its origin what it
// met.
#pragma once

#include <unordered_map>

#include "congest/fans/split.hpp"
#include "core/random.hpp"

namespace menger::congest {

/// Names a set of paths. Both vertices are closed to it.
struct FlowId {
  Vertex source = kNobody;
  Vertex sink = kNobody;
  /// Tells apart the flows of one source, or those between sets.
  std::uint64_t tag = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): Clang 14 takes the 0 that it generates for a pointer.
  friend auto operator<=>(const FlowId&, const FlowId&) = default;
};

void put_flow_id(Message& message, const Node& node, FlowId id);
FlowId get_flow_id(Mail& mail, const Node& node);

/// Orders the vertices of one tier at random. No two have the same place.
inline std::uint64_t place_in_tier(const Node& node, Vertex v) { return scramble(node.seed() + v); }

/// One search for more paths of a flow.
struct Flood {
  FlowId flow;
  /// Where the source stands in the order of the vertices. Queues serve a lower tier first.
  Vertex tier = 0;
  /// Counts the flow's floods from 1.
  Vertex epoch = 0;
  /// Empty for no limit.
  std::optional<Vertex> hops = {};
};

/// What a flood has met. The counts leave out the vertices that it has been to before.
struct Echo {
  Vertex ball = 0;
  /// Those of the ball at which the hop limit stopped it.
  Vertex rim = 0;
  bool found_end = false;
};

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

/// The flood that proved a cut.
struct StuckFlood {
  Vertex size;
  FlowId flow;
  Vertex epoch;

  // NOLINTNEXTLINE(modernize-use-nullptr): Clang 14 takes the 0 that it generates for a pointer.
  friend auto operator<=>(const StuckFlood&, const StuckFlood&) = default;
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
  static constexpr unsigned kKindBits = 3;
  /// The kinds from this one on are for the caller's own messages.
  static constexpr std::uint64_t kFirstOtherKind = 4;

  ResidualSearches(Node& node, std::function<Part(const Flood&)> part_in);
  ResidualSearches(const ResidualSearches&) = delete;
  ResidualSearches& operator=(const ResidualSearches&) = delete;

  /// The flows last from one phase to the next.
  void use(OpenPhase& phase);
  Wiring wiring;

  /// The flows that start at this node.
  std::vector<Origin> origins;
  void flood_from_neighbours(Origin& origin);
  /// For a flow between sets, whose starts all flood in the same round.
  void flood_from_here(Origin& origin);
  void augment(Origin& origin);

  enum class Standing { working, enough, stuck, at_hop_limit };
  /// Floods and augments by turns, towards `needed` paths. To be called after each round's mail.
  Standing advance(Origin& origin, Vertex needed);

  /// Takes the rest of a message whose kind is below kFirstOtherKind.
  void read(std::uint64_t kind, Mail& mail, Port from);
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
  Message header(std::uint64_t kind, FlowId flow, Face face) const;
  Message probe(const Flood& flood, Face face) const;
  void send(Port port, const Message& message, FlowId flow, Vertex tier);

  Node& node_;
  std::function<Part(const Flood&)> part_in_;
  std::vector<Port> own_ports_;
  std::unordered_map<FlowId, Visit, FlowHash> visits_;
  std::vector<Probe> probes_;
  Random random_;
};

}  // namespace menger::congest
