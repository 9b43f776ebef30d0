// What `absorb` knows between passes.
#pragma once

#include "streaming/packed/packed_array.hpp"
#include "streaming/pass_state.hpp"

namespace menger {

/// For every cut of fewer than k vertices, one side is free of settled vertices. With a sink, that
/// is the side without the sink. Either none are settled, or at least k.
struct Settlement {
  Settlement(Vertex bound, VertexSet start)
      : k(bound), settled(std::move(start)), counts(settled.universe(), k, settled.memory()) {}

  bool is_complete() const { return settled.size() == settled.universe(); }
  /// The sum of the degrees of the other vertices.
  std::uint64_t unsettled_volume(const PackedArray& degrees) const {
    std::uint64_t volume = 0;
    for (Vertex v = 0; v < settled.universe(); ++v) {
      if (!settled.contains(v)) volume += degrees[v];
    }
    return volume;
  }
  /// What holds for k holds for less, and then more counts suffice.
  void lower_to(Vertex bound) {
    k = std::min(k, bound);
    for (Vertex v = 0; v < settled.universe(); ++v) {
      if (counts[v] >= k) settled.insert(v);
    }
  }
  Settlement lowered(Vertex bound) const {
    Settlement lower(bound, settled);
    for (Vertex v = 0; v < settled.universe(); ++v) lower.counts[v] = std::min(counts[v], bound);
    lower.lower_to(bound);
    return lower;
  }

  Vertex k;
  VertexSet settled;
  /// Each unsettled vertex's settled neighbours, as far as the last pass knew them.
  PackedArray counts;
};

/// The order in which vertices get room for their edges: by settled neighbours, and then by degree.
/// Ranks are positive, and a settled vertex has the highest.
class Ranking {
 public:
  /// It follows later changes to the settled set.
  Ranking(const Settlement& settlement, const PackedArray& degrees)
      : settlement_(settlement),
        degrees_(degrees),
        n_(settlement.settled.universe()),
        tie_shift_(std::max(PackedArray::width_for(n_ - 1), kTieBits) - kTieBits) {}

  std::uint64_t of_vertex(Vertex v) const {
    if (settlement_.settled.contains(v)) return ~std::uint64_t{0};
    return ((settlement_.counts[v] * n_ + degrees_[v]) << kTieBits | v >> tie_shift_) + 1;
  }
  std::uint64_t of_edge(Vertex u, Vertex v) const { return std::min(of_vertex(u), of_vertex(v)); }

 private:
  static constexpr unsigned kTieBits = 12;

  const Settlement& settlement_;
  const PackedArray& degrees_;
  std::uint64_t n_;
  unsigned tie_shift_;
};

/// Collects one vertex's neighbours in a pass, with or without deletions.
struct NeighbourWatch {
  /// Without a vertex it takes no space.
  NeighbourWatch(Vertex watched, Vertex n, Memory memory)
      : vertex(watched), neighbours(watched == kNoVertex ? 0 : n, memory) {}

  void see(Vertex u, Vertex v) {
    if (u == vertex || v == vertex) flip_bit(neighbours.words(), u ^ v ^ vertex);
  }
  auto checked() { return bit_rows(neighbours.words(), neighbours.universe()); }

  Vertex vertex;
  VertexSet neighbours;
};

}  // namespace menger
