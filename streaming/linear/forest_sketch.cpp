#include "streaming/linear/forest_sketch.hpp"

#include <numeric>

namespace menger {
namespace {

/// A queue and its sorted copy take 256 KB, which fits a second-level cache.
constexpr unsigned kMostGroupBits = 8;
constexpr Vertex kQueuedAVertex = 128;
constexpr Vertex kCacheLineBytes = 64;

unsigned queue_group_bits(Vertex n) {
  const auto name_bits = static_cast<unsigned>(std::bit_width(n - 1));
  return std::min({kMostGroupBits, 32 - name_bits, name_bits / 2});
}

}  // namespace

// One line more than a power of two keeps the queues' ends in different cache sets.
ForestSketch::ForestSketch(Vertex n, Random& random, Memory memory)
    : n_(n),
      hashes_(n, random),
      buckets_(n * kForestColumns * hashes_.levels, 0, memory),
      group_bits_(queue_group_bits(n)),
      queue_length_((kQueuedAVertex << group_bits_) + kCacheLineBytes / 4),
      queue_sizes_(((n - 1) >> group_bits_) + 1, 0, memory),
      queues_(queue_sizes_.size() * queue_length_, 0, memory),
      row_ends_((std::size_t{1} << group_bits_) + 1, 0, memory),
      rows_(queue_length_, 0, memory) {}

std::span<Word> ForestSketch::buckets_of(Vertex v) {
  const std::size_t size = kForestColumns * hashes_.levels;
  return std::span(buckets_).subspan(v * size, size);
}

void ForestSketch::flush(Vertex group) {
  const std::span<const Vertex> waiting(&queues_[std::size_t{group} * queue_length_],
                                        std::exchange(queue_sizes_[group], 0));
  const unsigned shift = group_bits_;
  const Vertex last_place = (Vertex{1} << shift) - 1;
  std::ranges::fill(row_ends_, 0);
  for (const Vertex entry : waiting) ++row_ends_[(entry & last_place) + 1];
  std::partial_sum(row_ends_.begin(), row_ends_.end(), row_ends_.begin());
  for (const Vertex entry : waiting) rows_[row_ends_[entry & last_place]++] = entry >> shift;

  // Deeper levels than these get under one update of a full queue.
  const std::size_t busy_buckets = std::min(hashes_.levels, 11U) * kForestColumns;
  const Vertex first = group << shift;
  for (Vertex v = first, begin = 0; v <= first + last_place && v < n_; ++v) {
    for (std::size_t i = 0; i < busy_buckets && v + 1 < n_; i += kCacheLineBytes / sizeof(Word)) {
      __builtin_prefetch(&buckets_of(v + 1)[i], 1);
    }
    const Vertex end = row_ends_[v - first];
    kernel_.toggle(hashes_, v, std::span(rows_).subspan(begin, end - begin), buckets_of(v).data());
    begin = end;
  }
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
  for (Vertex group = 0; group < queue_sizes_.size(); ++group) flush(group);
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
