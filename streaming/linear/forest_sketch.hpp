// Ahn, Guha and McGregor's sketch of a spanning forest, in O(n log^2 n) bits.
//
// Each vertex has a linear sketch of its edges. In the sum of a set's sketches the inner edges
// cancel, so a bucket with a single edge names one that leaves the set. Borůvka's algorithm joins
// the components along those.
#pragma once

#include "core/vertex_set.hpp"
#include "menger/union_find.hpp"
#include "streaming/linear/forest_kernels.hpp"
#include "streaming/pass_state.hpp"

namespace menger {

struct SketchedForest {
  /// They span the graph, unless `component` is set.
  Vec<Edge> edges;
  /// A component that is not the whole graph.
  std::optional<VertexSet> component;
};

class ForestSketch {
 public:
  ForestSketch(Vertex n, Random& random, Memory memory);

  /// An insertion and a deletion are the same step.
  void toggle(Vertex u, Vertex v) {
    queue(u, v);
    queue(v, u);
  }

  /// Calls `use` with all the parts of a pass's state.
  template <class Use>
  void with_state(Use use) {
    use(fixed_length(buckets_), fixed_length(queues_),
        fixed_length(queue_sizes_, [](std::uint8_t size) { return size < kQueueLength; }));
  }

  /// Nothing if it is left with components whose sketches name no edge. Call it once.
  std::optional<SketchedForest> decode();
  /// The chance that decoding has taken a sum of edges for an edge or for none, if the hashes are
  /// taken to be random.
  double error_bound() const;

 private:
  /// Updates wait at their vertex, so that its buckets are fetched from memory once for this many.
  static constexpr std::size_t kQueueLength = 128;

  void queue(Vertex v, Vertex neighbour) {
    const std::size_t size = queue_sizes_[v];
    Vertex& place = queues_[v * kQueueLength + size];
    // Stores wait for memory one after the other, and prefetches all at once.
    __builtin_prefetch(&place, 1);
    place = neighbour;
    queue_sizes_[v] = static_cast<std::uint8_t>(size + 1);
    if (size + 1 == kQueueLength) flush(v);
  }
  void flush(Vertex v);
  std::span<Word> buckets_of(Vertex v);
  std::optional<Edge> leaving_edge(Vertex component, std::size_t column, UnionFind& components);
  /// One round of Borůvka's algorithm.
  void join_components(std::size_t column, UnionFind& components, SketchedForest& forest);

  Vertex n_;
  ForestHashes hashes_;
  ForestKernel kernel_ = choose_forest_kernel();
  Vec<Word> buckets_;
  Vec<Vertex> queues_;
  Vec<std::uint8_t> queue_sizes_;
  unsigned rounds_ = 0;
};

}  // namespace menger
