// What the searches for paths (residual_searches.hpp) say to each other.
#pragma once

#include "congest/fans/split.hpp"

namespace menger::congest {

/// Names a set of paths. Both vertices are closed to it.
struct FlowId {
  Vertex source = kNobody;
  Vertex sink = kNobody;
  /// Tells apart the flows of one source, or those between sets.
  std::uint64_t tag = 0;

  void fields(Wire& wire) {
    if (wire.flag(source != kNobody)) wire.ids(source);
    if (wire.flag(sink != kNobody)) wire.ids(sink);
    wire.number(tag);
  }
  // NOLINTNEXTLINE(modernize-use-nullptr): Clang 14 takes the 0 that it generates for a pointer.
  friend auto operator<=>(const FlowId&, const FlowId&) = default;
};

/// One search for more paths of a flow.
struct Flood {
  FlowId flow;
  /// Where the source stands in the order of the vertices. Queues serve a lower tier first.
  Vertex tier = 0;
  /// Counts the flow's floods from 1.
  Vertex epoch = 0;
  /// Empty for no limit.
  std::optional<Vertex> hops = {};
  /// If not 0, an out side tries only so many of its arcs, at random. Such a flood proves no cut.
  Vertex sample = 0;
};

/// What a flood has met. The counts leave out the vertices that it has been to before.
struct Echo {
  /// The vertices that it reached.
  Vertex ball = 0;
  /// Those of the ball at which the hop limit stopped it.
  Vertex rim = 0;
  bool found_end = false;
};

/// The flood that proved a cut.
struct StuckFlood {
  Vertex size = 0;
  FlowId flow = {};
  Vertex epoch = 0;

  void fields(Wire& wire) { wire.record(size, flow.source, flow.sink, flow.tag, epoch); }
  // NOLINTNEXTLINE(modernize-use-nullptr): Clang 14 takes the 0 that it generates for a pointer.
  friend auto operator<=>(const StuckFlood&, const StuckFlood&) = default;
};

struct SearchMessage {
  enum class Kind : std::uint8_t {
    /// The flood has reached you.
    probe,
    /// The same, of a flood that samples its arcs.
    sampled_probe,
    /// What the flood met behind me.
    echo,
    /// A new path goes through you.
    augment,
    /// That path has reached its end.
    confirm,
    /// These two are for CutNews.
    cut,
    cut_heard
  };

  Kind kind = Kind::probe;
  /// Only a probe carries all of it.
  Flood flood;
  /// The receiver's side.
  Face face = in_side;
  Echo echo = {};
  Vertex cut_size = 0;

  static SearchMessage probe(const Flood& of, Face side) {
    return {of.sample == 0 ? Kind::probe : Kind::sampled_probe, of, side};
  }

  void fields(Wire& wire) {
    constexpr unsigned kKindBits = 3;
    // Tiers and epochs are mostly below 4, and then take 3 bits.
    constexpr unsigned kOrder = 2;
    wire.fixed(kind, kKindBits)(flood.flow);
    if (kind == Kind::cut) wire.ids(cut_size).number(flood.epoch);
    if (kind >= Kind::cut) return;
    wire.fixed(face, 1);
    if (kind == Kind::echo) wire.number(echo.ball).number(echo.rim)(echo.found_end);
    if (kind > Kind::sampled_probe) return;
    if (kind == Kind::sampled_probe) wire.number(flood.sample, kOrder);
    wire.number(flood.tier, kOrder).number(flood.epoch, kOrder);
    if (!wire.flag(flood.hops.has_value())) return;
    wire.number(flood.hops ? *flood.hops : flood.hops.emplace());
  }
};

}  // namespace menger::congest
