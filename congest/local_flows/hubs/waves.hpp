#pragma once

#include <map>

#include "congest/local_flows/hubs/hubs.hpp"

namespace menger::congest {

/// Many BFS trees of bounded depth in the flows' residual graphs, along the arcs or against them.
class Waves {
 public:
  struct Name {
    std::size_t flow = 0;
    Vertex label = 0;
    bool is_reversed = false;
    // NOLINTNEXTLINE(modernize-use-nullptr): Clang 14 takes the 0 that it generates for a pointer.
    friend auto operator<=>(const Name&, const Name&) = default;
  };
  struct Reach {
    Vertex hops_left;
    Port parent;
    /// Where it started, if the wave has several starts.
    Vertex origin;
  };

  Waves(const HubTurn& turn, const HubFlows& flows)
      : node_(turn.node), flows_(flows), post_(turn.node, turn.tree) {}

  void start(Name wave, Face face, Vertex depth) {
    arrive(wave, face, {depth, kStart, node_.id()});
  }
  Task<> run();
  /// Null if the wave did not get to that side.
  const Reach* at(Name wave, Face face) const;

 private:
  struct Step {
    Name wave;
    Face face;
    Vertex hops_left;
    Vertex origin;

    void fields(Wire& wire) {
      wire.record(wave.flow, wave.label, wave.is_reversed, face, hops_left, origin);
    }
  };

  void arrive(Name wave, Face face, Reach reach);

  Node& node_;
  const HubFlows& flows_;
  Post<Step> post_;
  std::map<std::pair<Name, Face>, Reach> reached_;
};

}  // namespace menger::congest
