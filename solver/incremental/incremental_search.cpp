#include "solver/incremental/incremental_search.hpp"

#include "solver/incremental/local_walk.hpp"

namespace menger {
namespace {

/// Whether the ball around `centre` grows no faster than it would in the plane, where radius r
/// holds about r² times the degree. On an expander this reads only a few rows.
bool grows_slowly(const Graph& graph, Vertex centre, ProgressCallback& on_progress) {
  // A lower least radius or more slack admits graphs whose fans are short anyway, and the opposite
  // leaves rings to the plain search. Beyond kEnoughRadius the test would only cost time.
  constexpr std::uint64_t kLeastRadius = 4;    // `tuning-seconds`
  constexpr std::uint64_t kEnoughRadius = 12;  // `tuning-seconds`
  constexpr std::uint64_t kSlack = 2;          // `tuning-seconds`
  const Vertex n = graph.vertex_count();
  const std::uint64_t mean_degree = 2 * graph.edge_count() / n;
  std::vector<Vertex> ball{centre};
  VertexSet is_inside = VertexSet::of(n, ball, unmetered());
  std::size_t scanned = 0;
  for (std::uint64_t radius = 1; radius <= kEnoughRadius; ++radius) {
    for (const std::size_t inner = ball.size(); scanned < inner; ++scanned) {
      on_progress.tick();
      for (const Vertex v : graph.neighbours(ball[scanned])) {
        if (is_inside.contains(v)) continue;
        is_inside.insert(v);
        ball.push_back(v);
      }
      if (ball.size() > kSlack * mean_degree * radius * radius) return false;
      if (ball.size() == n) return radius >= kLeastRadius;
    }
  }
  return true;
}

}  // namespace

bool is_long_and_thin(const Graph& graph, ProgressCallback& on_progress) {
  return grows_slowly(graph, 0, on_progress) &&
         grows_slowly(graph, graph.vertex_count() / 2, on_progress);
}

bool suits_incremental_flow(const EvenSearch& search) {
  // Fewer paths are found afresh sooner than they are carried over.
  constexpr Vertex kLeastPaths = 8;  // `tuning-seconds`
  const Graph& graph = search.graph;
  if (graph.memory().meter() != nullptr || search.below < kLeastPaths) return false;
  ProgressCallback on_progress(search.options.progress, graph.vertex_count());
  return is_long_and_thin(graph, on_progress);
}

std::optional<Cut> search_incrementally(const EvenSearch& search) {
  const Vertex n = search.graph.vertex_count();
  ProgressCallback on_progress(search.options.progress, n);
  LocalWalk walk(search.graph, search.sink.value_or(0), LocalWalk::Start::running, on_progress);
  IncrementalFlow& flow = walk.flow();
  Vertex needed = search.below;
  std::optional<Separation> best;
  const auto settle = [&](Vertex source) {
    on_progress.set_done(source);
    flow.start_at(source);
    if (const Vertex paths = flow.augment(needed); paths < needed) {
      needed = paths;
      best = flow.reached_since(0);
    }
    flow.add_end(source);
    return !best || needed > search.good_enough;
  };
  if (search.sink) {
    walk.meet_cuts_avoiding(*search.sink, settle);
  } else {
    walk.meet_all_cuts(search.below, settle);
  }
  if (!best) return std::nullopt;
  return to_cut({walk.vertices_at(best->cut), walk.vertices_at(best->side)}, n);
}

}  // namespace menger
