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
        fixed_length(queue_sizes_, [this](Vertex size) { return size < queue_length_; }));
  }

  /// Nothing if it is left with components whose sketches name no edge. Call it once.
  std::optional<SketchedForest> decode();
  /// The chance that decoding has taken a sum of edges for an edge or for none, if the hashes are
  /// taken to be random.
  double error_bound() const;

 private:
  // Updates wait in a queue for each group of consecutive vertices. The ends of so few queues stay
  // in the cache, and a vertex's buckets are fetched from memory once for many updates.
  void queue(Vertex v, Vertex neighbour) {
    const Vertex group = v >> group_bits_;
    const Vertex size = queue_sizes_[group]++;
    queues_[std::size_t{group} * queue_length_ + size] =
        neighbour << group_bits_ | (v - (group << group_bits_));
    if (size + 1 == queue_length_) flush(group);
  }
  void flush(Vertex group);
  std::span<Word> buckets_of(Vertex v);
  std::optional<Edge> leaving_edge(Vertex component, std::size_t column, UnionFind& components);
  /// One round of Borůvka's algorithm.
  void join_components(std::size_t column, UnionFind& components, SketchedForest& forest);

  Vertex n_;
  ForestHashes hashes_;
  ForestKernel kernel_ = choose_forest_kernel();
  Vec<Word> buckets_;
  unsigned group_bits_;
  Vertex queue_length_;
  Vec<Vertex> queue_sizes_;
  /// An entry is the neighbour, and in its low bits the vertex's place in the group.
  Vec<Vertex> queues_;
  /// For sorting one queue by vertex.
  Vec<Vertex> row_ends_;
  Vec<Vertex> rows_;
  unsigned rounds_ = 0;
};

}  // namespace menger
