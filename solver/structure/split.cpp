#include "solver/structure/split.hpp"

#include "core/certificate.hpp"
#include "menger/union_find.hpp"
#include "solver/blocks.hpp"
#include "solver/incremental/incremental_search.hpp"
#include "solver/incremental/local_walk.hpp"

namespace menger {
namespace {

std::vector<std::vector<Vertex>> connected_parts(const Graph& graph,
                                                 ProgressCallback& on_progress) {
  const Vertex n = graph.vertex_count();
  UnionFind sets(n, unmetered());
  std::vector<std::vector<Vertex>> parts;
  std::vector<Vertex> part_of(n);
  for (Vertex u = 0; u < n; ++u) {
    on_progress.tick();
    for (const Vertex v : graph.neighbours(u)) sets.unite(u, v);
  }
  for (Vertex v = 0; v < n; ++v) {
    if (sets.find(v) == v) {
      part_of[v] = static_cast<Vertex>(parts.size());
      parts.emplace_back();
    }
    parts[part_of[sets.find(v)]].push_back(v);
  }
  return parts;
}

/// The solver's bit rows avoid most opening pairs, which pays where those are many.
bool is_very_dense(Vertex vertices, Vertex paths) {
  constexpr Vertex kManyPaths = 64;  // `tuning-seconds`
  return paths >= kManyPaths && paths >= vertices / 8;
}

}  // namespace

Parting Splitter::split(const Graph& graph, Vertex k) {
  const Vertex n = graph.vertex_count();
  Vertex least_degree = n - 1;
  for (Vertex v = 0; v < n; ++v) least_degree = std::min(least_degree, graph.degree(v));
  if (least_degree == n - 1) return {{}, n - 1};
  if (k <= 2) {
    Parting found{
        k == 1 ? connected_parts(graph, on_progress_) : blocks_of(graph, on_progress_).blocks, k};
    if (found.parts.size() == 1) found.parts.clear();
    return found;
  }

  Vertex most = looks_higher_ ? least_degree : k;
  if (is_very_dense(n, most)) {
    const Vertex connectivity = connectivity_up_to(graph, most);
    if (connectivity >= k) return {{}, connectivity};
    most = k;
  }
  // A certificate has the same small cuts, with the same sides. It is worth a scan of all edges
  // if it is this many times smaller.
  constexpr std::uint64_t kLeastThinning = 4;  // `tuning-seconds`
  if (graph.edge_count() < kLeastThinning * most * n) return split_by_fans(graph, k, most);
  return split_by_fans(Graph(n, sparse_certificate(graph, most)), k, most);
}

Vertex Splitter::connectivity_up_to(const Graph& graph, Vertex most) {
  const SolveOptions options{threads_, [&](std::uint64_t, std::uint64_t) { on_progress_.call(); },
                             true};
  const std::optional<Cut> cut = smallest_cut_below(graph, {}, most, options);
  return cut ? cut->size() : most;
}

// What lies beyond a cut is set aside whole, so it is best to start in the middle. The highest
// degree mostly finds that, and chance guards against the graphs where it keeps finding an end.
Vertex Splitter::choose_first(const Graph& graph) {
  if (random_.chance(0.5)) return random_.below(graph.vertex_count());
  Vertex hub = 0;
  for (Vertex v = 1; v < graph.vertex_count(); ++v) {
    if (graph.degree(v) > graph.degree(hub)) hub = v;
  }
  return hub;
}

// After a cut the walk carries on without its side, so one walk finds many. Paths may have run
// through those sides, so what remains is a part too, and has to be walked again.
Parting Splitter::split_by_fans(const Graph& graph, Vertex k, Vertex most) {
  const auto start = is_long_and_thin(graph, on_progress_) ? LocalWalk::Start::running
                                                           : LocalWalk::Start::standing;
  LocalWalk walk(graph, choose_first(graph), start, on_progress_);
  IncrementalFlow& flow = walk.flow();
  VertexSet set_aside(graph.vertex_count(), unmetered());
  Parting found{{}, most};
  walk.meet_all_cuts(most, [&](Vertex source) {
    if (set_aside.contains(source)) return true;
    flow.start_at(source);
    const Vertex paths = flow.augment(found.connectivity);
    found.connectivity = std::clamp(paths, k, found.connectivity);
    if (paths >= k) {
      flow.add_end(source);
      return true;
    }
    auto [part, side] = flow.reached_since(0);
    part.insert(part.end(), side.begin(), side.end());
    std::erase_if(part, [&](Vertex place) { return set_aside.contains(place); });
    found.parts.push_back(walk.vertices_at(part));
    for (const Vertex place : side) set_aside.insert(place);
    return true;
  });
  if (found.parts.empty()) return found;
  std::vector<Vertex>& rest = found.parts.emplace_back();
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (!set_aside.contains(walk.place_of(v))) rest.push_back(v);
  }
  return found;
}

}  // namespace menger
