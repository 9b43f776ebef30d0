#include "streaming/linear/forest_sketch.hpp"

namespace menger {

ForestSketch::ForestSketch(Vertex n, Random& random, Memory memory)
    : n_(n),
      hashes_(n, random),
      buckets_(n * kForestColumns * hashes_.levels, 0, memory),
      queues_(n * kQueueLength, 0, memory),
      queue_sizes_(n, 0, memory) {}

std::span<Word> ForestSketch::buckets_of(Vertex v) {
  const std::size_t size = kForestColumns * hashes_.levels;
  return std::span(buckets_).subspan(v * size, size);
}

void ForestSketch::flush(Vertex v) {
  kernel_.toggle(hashes_, v, {&queues_[v * kQueueLength], queue_sizes_[v]}, buckets_of(v).data());
  queue_sizes_[v] = 0;
}

// The deepest levels have the fewest edges.
std::optional<Edge> ForestSketch::leaving_edge(Vertex component, UnionFind& components) {
  const std::span<const Word> buckets = buckets_of(component);
  for (std::size_t i = buckets.size(); i-- > 0;) {
    if (buckets[i] == 0) continue;
    const auto [u, v] = hashes_.edge_of(buckets[i]);
    if (u < v && v < n_ && hashes_.level_of(buckets[i], i % kForestColumns) == i / kForestColumns &&
        (components.find(u) == component) != (components.find(v) == component)) {
      return Edge{u, v};
    }
  }
  return std::nullopt;
}

// Ahn, Guha and McGregor give each round a fresh sketch, which proves that the rounds end. Here all
// rounds read all columns: every edge found is checked, and getting stuck is noticed.
std::optional<SketchedForest> ForestSketch::decode() {
  const Memory memory = buckets_.get_allocator();
  for (Vertex v = 0; v < n_; ++v) flush(v);
  queues_ = Vec<Vertex>(memory);
  UnionFind components(n_, memory);
  SketchedForest forest{Vec<Edge>(memory), std::nullopt};
  forest.edges.reserve(n_ - 1);
  for (std::size_t before = n_; forest.edges.size() != before; ++rounds_) {
    before = forest.edges.size();
    for (Vertex root = 0; root < n_ && forest.edges.size() + 1 < n_; ++root) {
      if (components.find(root) != root) continue;
      if (const std::optional<Edge> edge = leaving_edge(root, components)) {
        const Vertex first = components.find(edge->u);
        const Vertex second = components.find(edge->v);
        const std::span<Word> sum = buckets_of(std::min(first, second));
        std::ranges::transform(sum, buckets_of(std::max(first, second)), sum.begin(),
                               std::bit_xor<>());
        components.unite(first, second);
        forest.edges.push_back(*edge);
      } else if (std::ranges::all_of(buckets_of(root), [](Word sum) { return sum == 0; })) {
        VertexSet& component = forest.component.emplace(n_, memory);
        for (Vertex v = 0; v < n_; ++v) {
          if (components.find(v) == root) component.insert(v);
        }
        ++rounds_;
        return forest;
      }
    }
  }
  if (forest.edges.size() + 1 < n_) return std::nullopt;
  return forest;
}

// A round reads disjoint components, which at most n^2 pairs leave, and each pair has one bucket in
// a column. The pair's code equals a given sum, or 0, with a chance of 2^-64.
double ForestSketch::error_bound() const {
  return (rounds_ * static_cast<double>(kForestColumns) + 1) * n_ * n_ * 0x1p-64;
}

}  // namespace menger
