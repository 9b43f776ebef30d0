#include "streaming/absorb/census.hpp"

#include "streaming/absorb/block_forest.hpp"

namespace menger {
namespace {

/// With at most this many passes, one is worth more than the log2 n bits a vertex that it takes to
/// count the degrees beside the forest of blocks.
constexpr std::uint64_t kScarcePasses = 16;
/// For the words that arrays round up to, and the state on the stack.
constexpr double kCensusOverheadBits = 3000;

class DegreeCount {
 public:
  explicit DegreeCount(const StreamTask& task)
      : n_(task.stream.vertex_count()),
        degrees_(n_, n_ - 1, task.stream.memory()),
        sink_(task.query.sink.value_or(kNoVertex), n_, task.stream.memory()) {}

  void see(Vertex u, Vertex v, int change) {
    degrees_.add(u, change);
    degrees_.add(v, change);
    sink_.see(u, v);
  }
  auto checked_degrees() { return fixed_length(degrees_.words()); }
  auto checked_neighbours() { return sink_.checked(); }

  /// Offers the cuts around the sink and around the lightest vertex that can be cut off.
  void conclude(Census& census) && {
    const Memory memory = degrees_.memory();
    VertexSet around(n_, memory);
    if (sink_.vertex != kNoVertex) {
      sink_.neighbours.erase(sink_.vertex);
      around.assign(sink_.neighbours);
      around.insert(sink_.vertex);
      if (around.size() == n_) {
        census.below = 0;
      } else if (sink_.neighbours.size() < census.below) {
        census.below = sink_.neighbours.size();
        census.cut = Cut{~around, std::move(sink_.neighbours)};
      }
    }
    std::uint64_t volume = 0;
    Vertex least = n_ - 1;
    for (Vertex v = 0; v < n_; ++v) {
      const Vertex degree = degrees_[v];
      volume += degree;
      least = std::min(least, degree);
      census.largest_degree = std::max(census.largest_degree, degree);
      if (degree >= census.below || around.contains(v)) continue;
      census.below = degree;
      census.lightest = v;
      census.cut.reset();
    }
    // Two vertices on opposite sides have all their common neighbours in the cut.
    if (2 * least + 2 > n_) census.proved = std::max(census.proved, 2 * least + 2 - n_);
    census.edges = volume / 2;
    census.degrees = std::move(degrees_);
    census.around_sink = std::move(around);
  }

 private:
  Vertex n_;
  PackedArray degrees_;
  NeighbourWatch sink_;
};

void find_cut_vertex(const StreamTask& task, std::optional<DegreeCount>& count, Census& census) {
  const Vertex covered = std::min<Vertex>(2, census.below);
  BlockForest forest(task.stream.vertex_count(), covered == 2, task.stream.memory());
  const auto on_edge = [&](Vertex u, Vertex v) {
    forest.add(u, v);
    if (count) count->see(u, v, 1);
  };
  forest.with_state([&](auto&&... state) {
    if (!count) return task.stream.pass("blocks", on_edge, state...);
    task.stream.pass("blocks and degrees", on_edge, state..., count->checked_degrees(),
                     count->checked_neighbours());
  });
  census.cut = std::move(forest).smallest_cut(task.query.sink);
  census.proved = census.cut ? census.cut->size() : covered;
  if (census.cut) {
    census.below = census.proved;
    task.note("Has tracked the graph's blocks. They show a cut of {}, so no edge needs to be kept.",
              how_many(census.below, "vertex", "vertices"),
              as_best_cut(census.cut->separator, census.cut->side));
  } else {
    task.note("Has tracked the graph's blocks. They show that no cut has fewer than {}.",
              how_many(covered, "vertex", "vertices"));
  }
}

}  // namespace

Census take_census(const StreamTask& task, const StreamSettings& settings) {
  const Vertex n = task.stream.vertex_count();
  Census census;
  census.below = std::min(n - 1, task.query.at_least.value_or(kNoVertex));
  if (census.below == 0) return census;

  std::optional<DegreeCount> count;
  const double spare_bits = static_cast<double>(settings.limits().space_bits) -
                            BlockForest::bits_for(n) - kCensusOverheadBits;
  const bool saves_a_pass = settings.passes_left() > 1 && settings.passes_left() <= kScarcePasses;
  // The forest cannot undo a deletion.
  if (!task.stream.has_deletions() && (spare_bits >= 0 || census.below == 1)) {
    if (saves_a_pass && census.below > 2 && spare_bits >= (PackedArray::width_for(n) + 1.0) * n) {
      count.emplace(task);
    }
    find_cut_vertex(task, count, census);
    if (census.below <= census.proved) return census;
  }
  if (!count) {
    DegreeCount& alone = count.emplace(task);
    task.stream.pass(
        "degrees", [&](Vertex u, Vertex v, int change) { alone.see(u, v, change); },
        alone.checked_degrees(), alone.checked_neighbours());
  }
  std::move(*count).conclude(census);
  return census;
}

}  // namespace menger
