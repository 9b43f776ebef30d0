// Even's algorithm (even_schedule.hpp) on adjacency arrays. A flow takes O(k m) time at worst, but
// in a random order the earlier vertices are soon near every vertex, and a fan reads few edges.
#include "core/flow/greedy_fan.hpp"
#include "core/flow/sparse_flow.hpp"
#include "core/incumbent.hpp"
#include "core/random.hpp"
#include "solver/search_runner.hpp"

namespace menger {
namespace {

/// The flow's state for so many vertices, 24 bytes each, fits a processor's second-level cache.
constexpr Vertex kCachedVertices = 16'384;  // `tuning-seconds`

/// Whether packed rows would be worth having, judged by a sample. They then take less memory than
/// the graph, but under a meter speed is not worth any.
template <class Place>
bool packs_well(const Graph& graph, Place place) {
  // A block takes the memory of four neighbours, and more time than one.
  constexpr std::size_t kLeastBlockFill = 6;  // `tuning-seconds`
  if (graph.memory().meter() != nullptr) return false;
  std::size_t blocks = 0;
  std::size_t arcs = 0;
  std::vector<Vertex> words;
  for (Vertex u = 0; u < graph.vertex_count(); u += 1 + graph.vertex_count() / 1024) {
    words.clear();
    for (const Vertex v : graph.neighbours(u)) words.push_back(place(v) / 64);
    std::ranges::sort(words);
    blocks += static_cast<std::size_t>(std::unique(words.begin(), words.end()) - words.begin());
    arcs += graph.degree(u);
  }
  return arcs >= kLeastBlockFill * blocks;
}

/// With a sink, its closed neighbourhood: nothing there can be on the other side. Otherwise k
/// neighbours of a vertex of least degree, whose paths to each other tend to be short.
Vec<Vertex> opening_vertices(const EvenSearch& search) {
  const Graph& graph = search.graph;
  const Vertex centre = search.sink
                            ? *search.sink
                            : least_degree_vertex(
                                  graph.vertex_count(), [&](Vertex v) { return graph.degree(v); },
                                  [](Vertex) { return true; });
  Vec<Vertex> opening(1, centre, graph.memory());
  opening.insert(opening.end(), graph.neighbours(centre).begin(), graph.neighbours(centre).end());
  if (!search.sink) opening.resize(search.below);
  return opening;
}

std::optional<Cut> search_in_given_numbering(const EvenSearch& search) {
  const Graph& graph = search.graph;
  const Vertex n = graph.vertex_count();
  const Vec<Vertex> head = opening_vertices(search);
  const auto opening = static_cast<Vertex>(head.size());
  const EvenSchedule schedule{order_starting_with(head, n, graph.memory()),
                              search.sink ? opening : 0, opening};

  std::optional<PackedRows> packed;
  if (packs_well(graph, std::identity())) packed.emplace(graph);

  // Packed rows come with narrow passages, where the greedy fan fails.
  const bool tries_greed = !packed && graph.memory().meter() == nullptr;

  SearchRunner runner(search);
  return runner.run(schedule, [&] {
    return [&, flow = packed ? SparseFlow(graph, *packed) : SparseFlow(graph),
            greedy = tries_greed ? std::optional(GreedyFan(graph)) : std::nullopt,
            tests = EvenTests(schedule)](Vertex place, ProgressCallback& on_progress) mutable {
      const auto pair = [&](Vertex v, Vertex other) {
        if (graph.has_edge(v, other)) return;
        on_progress.tick(graph.degree(v));
        const VertexSet ends = VertexSet::of(n, graph.neighbours(other), graph.memory());
        flow.start(graph.neighbours(v), ends, graph.neighbours(other));
        runner.settle(flow, v, place, on_progress);
      };
      const auto fan = [&](Vertex v, Row ends) {
        if (greedy && greedy->finds(graph.neighbours(v), ends, runner.paths_needed(place))) return;
        flow.start(graph.neighbours(v), ends);
        runner.settle(flow, v, place, on_progress);
      };
      on_progress.tick(graph.degree(schedule.order[place]));
      tests.run(place, pair, fan);
    };
  });
}

/// Breadth-first order, in which neighbours have nearby numbers if the graph allows that at all.
Vec<Vertex> breadth_first_places(const Graph& graph, ProgressCallback& on_progress) {
  const Vertex n = graph.vertex_count();
  Vec<Vertex> places(n, kNoVertex, graph.memory());
  Vec<Vertex> queue(graph.memory());
  queue.reserve(n);
  const auto reach = [&](Vertex v) {
    if (places[v] != kNoVertex) return;
    places[v] = static_cast<Vertex>(queue.size());
    queue.push_back(v);
  };
  for (Vertex done = 0, root = 0; done < n; ++done) {
    on_progress.tick();
    while (done == queue.size()) reach(root++);
    for (const Vertex v : graph.neighbours(queue[done])) reach(v);
  }
  return places;
}

/// How many edges are too long for both ends to be in the cache together.
template <class Place>
std::uint64_t count_long_edges(const Graph& graph, Place place) {
  std::uint64_t count = 0;
  graph.for_each_edge([&](Vertex u, Vertex v) {
    count +=
        std::max(place(u), place(v)) - std::min(place(u), place(v)) > kCachedVertices ? 1U : 0U;
  });
  return count;
}

/// A place for each vertex, if renumbering would make the search faster.
std::optional<Vec<Vertex>> better_numbering(const Graph& graph, ProgressCallback& on_progress) {
  // Edges a vertex. Sparser rows seldom pack, and the search for a numbering would be wasted.
  constexpr std::uint64_t kLeastEdgesToPack = 4;  // `tuning-seconds`
  if (packs_well(graph, std::identity())) return std::nullopt;
  const std::uint64_t long_edges = count_long_edges(graph, std::identity());
  const bool misses_cache = 4 * long_edges > graph.edge_count();
  const bool might_pack = graph.memory().meter() == nullptr &&
                          graph.edge_count() >= kLeastEdgesToPack * graph.vertex_count();
  if (!misses_cache && !might_pack) return std::nullopt;
  Vec<Vertex> places = breadth_first_places(graph, on_progress);
  const auto place = [&](Vertex v) { return places[v]; };
  if (packs_well(graph, place) ||
      (misses_cache && 2 * count_long_edges(graph, place) <= long_edges))
    return places;
  return std::nullopt;
}

}  // namespace

Vec<Vertex> order_starting_with(std::span<const Vertex> head, Vertex n, Memory memory) {
  Vec<Vertex> order(memory);
  order.reserve(n);
  order.assign(head.begin(), head.end());
  for_each_member(~VertexSet::of(n, head, memory), [&](Vertex v) { order.push_back(v); });
  Random(0, "solver order").shuffle(std::span(order).subspan(head.size()));
  // Sorting each stretch hardly changes how near the earlier vertices are, and keeps one search's
  // memory in the cache for the next.
  for (std::size_t first = head.size(); first < n;) {
    const std::size_t length = std::min<std::size_t>(first / 4 + 1, n - first);
    std::ranges::sort(std::span(order).subspan(first, length));
    first += length;
  }
  return order;
}

std::optional<Cut> search_sparse(const EvenSearch& search) {
  const Graph& graph = search.graph;
  const Vertex n = graph.vertex_count();
  ProgressCallback on_progress(search.options.progress, n);
  const std::optional<Vec<Vertex>> numbering = better_numbering(graph, on_progress);
  on_progress.call();
  if (!numbering) return search_in_given_numbering(search);
  const Vec<Vertex>& places = *numbering;

  const Graph local = [&] {
    Vec<Edge> edges = graph.edges();
    for (Edge& edge : edges) edge = {places[edge.u], places[edge.v]};
    on_progress.call();
    return Graph(n, edges, graph.memory());
  }();
  on_progress.call();
  const std::optional<Vertex> sink =
      search.sink ? std::optional(places[*search.sink]) : std::nullopt;
  const std::optional<Cut> found =
      search_in_given_numbering({local, sink, search.below, search.good_enough, search.options});
  if (!found) return std::nullopt;
  Cut cut{VertexSet(n, graph.memory()), VertexSet(n, graph.memory())};
  for (Vertex v = 0; v < n; ++v) {
    if (found->side.contains(places[v])) cut.side.insert(v);
    if (found->separator.contains(places[v])) cut.separator.insert(v);
  }
  return cut;
}

}  // namespace menger
