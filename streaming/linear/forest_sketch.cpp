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
  constexpr std::size_t kLineBytes = 64;
  const auto prefetch = [](std::span<const std::byte> bytes) {
    for (std::size_t i = 0; i < bytes.size(); i += kLineBytes) __builtin_prefetch(&bytes[i], 1);
  };
  const std::span<const Vertex> waiting(&queues_[v * kQueueLength], queue_sizes_[v]);
  const std::size_t likely_levels = std::min<std::size_t>(
      hashes_.levels, static_cast<std::size_t>(std::bit_width(waiting.size() * kForestColumns)));
  prefetch(std::as_bytes(waiting));
  prefetch(std::as_bytes(buckets_of(v).first(likely_levels * kForestColumns)));
  kernel_.toggle(hashes_, v, waiting, buckets_of(v).data());
  queue_sizes_[v] = 0;
}

// The deepest levels have the fewest edges.
std::optional<Edge> ForestSketch::leaving_edge(Vertex component, std::size_t column,
                                               UnionFind& components) {
  const std::span<const Word> buckets = buckets_of(component);
  for (unsigned level = hashes_.levels; level-- > 0;) {
    const Word sum = buckets[level * kForestColumns + column];
    if (sum == 0) continue;
    const auto [u, v] = hashes_.edge_of(sum);
    if (u < v && v < n_ && hashes_.level_of(sum, column) == level &&
        (components.find(u) == component) != (components.find(v) == component)) {
      return Edge{u, v};
    }
  }
  return std::nullopt;
}

// A union is named by its least member, so no component is read twice.
void ForestSketch::join_components(std::size_t column, UnionFind& components,
                                   SketchedForest& forest) {
  ++rounds_;
  for (Vertex root = 0; root < n_ && forest.edges.size() + 1 < n_; ++root) {
    if (components.find(root) != root) continue;
    if (const std::optional<Edge> edge = leaving_edge(root, column, components)) {
      const Vertex first = components.find(edge->u);
      const Vertex second = components.find(edge->v);
      const std::span<Word> sum = buckets_of(std::min(first, second));
      std::ranges::transform(sum, buckets_of(std::max(first, second)), sum.begin(),
                             std::bit_xor<>());
      components.unite(first, second);
      forest.edges.push_back(*edge);
    } else if (std::ranges::all_of(buckets_of(root), [](Word sum) { return sum == 0; })) {
      VertexSet& component = forest.component.emplace(n_, buckets_.get_allocator());
      for (Vertex v = 0; v < n_; ++v) {
        if (components.find(v) == root) component.insert(v);
      }
      return;
    }
  }
}

// Ahn, Guha and McGregor give each round a fresh sketch. Here a column serves for as long as it
// joins a quarter of the components, which is safe since every edge found is checked. But it wears
// out: its deep edges end up inside the components. So the others are not read before their turn.
std::optional<SketchedForest> ForestSketch::decode() {
  const Memory memory = buckets_.get_allocator();
  for (Vertex v = 0; v < n_; ++v) flush(v);
  queues_ = Vec<Vertex>(memory);
  UnionFind components(n_, memory);
  SketchedForest forest{Vec<Edge>(memory), std::nullopt};
  forest.edges.reserve(n_ - 1);
  for (std::size_t column = 0, idle_columns = 0; idle_columns < kForestColumns;) {
    const std::size_t before = forest.edges.size();
    join_components(column, components, forest);
    if (forest.component || forest.edges.size() + 1 == n_) return forest;
    const std::size_t joined = forest.edges.size() - before;
    idle_columns = joined > 0 ? 0 : idle_columns + 1;
    if (4 * joined < n_ - before) column = (column + 1) % kForestColumns;
  }
  return std::nullopt;
}

// A round reads disjoint components, which at most n^2 pairs leave, and each pair has one bucket in
// the column. The pair's code equals a given sum, or 0, with a chance of 2^-64.
double ForestSketch::error_bound() const { return (rounds_ + 1.0) * n_ * n_ * 0x1p-64; }

}  // namespace menger
