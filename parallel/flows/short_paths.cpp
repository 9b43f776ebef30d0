#include "parallel/flows/short_paths.hpp"

#include <numeric>

#include "parallel/flows/flows.hpp"
#include "parallel/per_thread.hpp"
#include "solver/incremental/local_walk.hpp"

namespace menger::parallel {
namespace {

/// Among equal degrees the order is random, which keeps the fans of a regular graph short.
Vec<Vertex> order_by_degree(const Task& task) {
  Vec<Vertex> order = Random(task.settings.seed, "order").permutation(task.adjacency.size());
  std::ranges::stable_sort(order, std::greater(), [&](Vertex v) {
    return task.query.sink && !task.eligible.contains(v) ? kNoVertex
                                                         : task.adjacency.graph().degree(v);
  });
  return order;
}

/// For each place, the edges that touch it or a later one.
std::vector<std::uint64_t> later_volumes(const Graph& graph, std::span<const Vertex> order) {
  const std::vector<Vertex> places = inverse_of(order);
  std::vector<std::uint64_t> volumes(order.size(), 0);
  graph.for_each_edge([&](Vertex u, Vertex v) { ++volumes[std::max(places[u], places[v])]; });
  std::partial_sum(volumes.rbegin(), volumes.rend(), volumes.rbegin());
  return volumes;
}

/// Whether a greedy matching gives k disjoint paths from `source` to the ends, which are below
/// `last_end`: one to each neighbour that is an end, and one through each other neighbour that has
/// an end to itself. `taken` is empty before and after.
template <class IsEnd>
bool has_short_paths(const Graph& graph, Vertex source, Vertex k, Vertex last_end, IsEnd is_end,
                     VertexSet& taken, Meter& meter) {
  std::vector<Vertex> reached;
  std::uint64_t read = 0;
  const auto takes = [&](Vertex w) {
    ++read;
    if (!is_end(w) || taken.contains(w)) return false;
    taken.insert(w);
    reached.push_back(w);
    return true;
  };
  for (const Vertex w : graph.neighbours(source)) {
    if (reached.size() >= k) break;
    takes(w);
  }
  for (const Vertex start : graph.neighbours(source)) {
    if (reached.size() >= k) break;
    if (is_end(start)) continue;
    for (const Vertex w : graph.neighbours(start)) {
      if (w >= last_end || takes(w)) break;
    }
  }
  for (const Vertex w : reached) taken.erase(w);
  meter.count_edges(Step::matchings, read);
  return reached.size() >= k;
}

}  // namespace

ShortPathTests::ShortPathTests(const Task& task, Meter& meter)
    : threads_(task.settings.threads),
      order_(order_by_degree(task)),
      cleared_(task.query.sink ? task.adjacency.size() - task.eligible.size() : 0),
      graph_(with_places(task.adjacency.graph(), inverse_of(order_))),
      volumes_(later_volumes(task.adjacency.graph(), order_)) {
  meter.count_edges(Step::scans, graph_.edge_count());
}

std::uint64_t ShortPathTests::pair_count(Vertex k) const {
  std::uint64_t pairs = 0;
  for (Vertex place = cleared_; place < opening(k); ++place) {
    const std::span<const Vertex> neighbours = graph_.neighbours(place);
    pairs += place -
             static_cast<Vertex>(std::ranges::lower_bound(neighbours, place) - neighbours.begin());
  }
  return pairs;
}

std::vector<ShortPathTests::Test> ShortPathTests::failures(Vertex k, Meter& meter) const {
  const Vertex n = graph_.vertex_count();
  std::vector<std::vector<Test>> failed(n);
  std::vector<VertexSet> taken(threads_, VertexSet(n, unmetered()));
  meter.fork(n - cleared_, threads_, [&](std::size_t i, unsigned thread, Meter& own) {
    const auto place = static_cast<Vertex>(cleared_ + i);
    if (place >= opening(k)) {
      const auto is_earlier = [&](Vertex w) { return w < place; };
      if (!has_short_paths(graph_, place, k, place, is_earlier, taken[thread], own))
        failed[place].push_back({place, kNoVertex});
      return;
    }
    const VertexSet ends = VertexSet::of(n, graph_.neighbours(place), unmetered());
    const auto is_end = [&](Vertex w) { return ends.contains(w); };
    own.count_edges(Step::matchings, graph_.degree(place));
    for (Vertex other = 0; other < place; ++other) {
      if (is_end(other) || has_short_paths(graph_, other, k, n, is_end, taken[thread], own))
        continue;
      failed[place].push_back({place, other});
    }
  });
  std::vector<Test> tests;
  for (const std::vector<Test>& some : failed) tests.insert(tests.end(), some.begin(), some.end());
  return tests;
}

std::uint64_t ShortPathTests::flow_edges(std::span<const Test> tests) const {
  std::uint64_t edges = 0;
  for (const auto [place, other] : tests) edges += volumes_[other == kNoVertex ? place : 0];
  return edges;
}

std::optional<Side> ShortPathTests::run_flows(const Task& task, std::span<const Test> tests,
                                              Meter& meter) const {
  if (tests.empty()) return std::nullopt;
  const Adjacency& adjacency = task.adjacency;
  const std::vector<std::uint64_t> volumes = later_volumes(adjacency.graph(), order_);
  PerThread<Flows> flows(adjacency, threads_);
  BestSide best;
  meter.fork(tests.size(), threads_, [&](std::size_t i, unsigned thread, Meter& own) {
    const auto [place, other] = tests[i];
    const bool is_fan = other == kNoVertex;
    const Region region =
        is_fan ? Region(~adjacency.set_of(std::span(order_).first(place)), volumes[place])
               : Region(adjacency, ~adjacency.closed_neighbourhood(order_[place]));
    const VertexSet source = adjacency.only(order_[is_fan ? place : other]);
    best.offer(flows[thread].best_side(source, region, task.below, own), i);
  });
  return best.take();
}

}  // namespace menger::parallel
