// The default method. It settles cuts of one or two vertices in linear work. Then, for k = 4, 8,
// 16, ... up to the least degree, it tries Even's tests by short paths, and runs flows for those
// that fail. That is exact, and on real networks few fail. Where many do, as on rings, or where the
// pairs are too many to try, as on dense graphs, it plans the reduction for the least degree, and
// runs whichever of the two has less work left.
#include "parallel/flows/short_paths.hpp"
#include "parallel/preprocessing.hpp"

namespace menger::parallel {
namespace {

/// The flows for a k below the least degree are wasted unless they find a cut, so together they may
/// have this many times the graph's edges. That is about a tenth of the reduction's volume on the
/// sparse graphs of benchmark `parallel-volume`. More would find more small cuts early.
constexpr std::uint64_t kSpeculationVolume = 100;  // `tuning-work`
/// With more pairs a vertex than this, the graph is dense, and trying them all takes about as much
/// work as the reduction's distances, and more time.
constexpr std::uint64_t kMostPairsAVertex = 8;  // `tuning-work`
/// Planning the reduction takes up to this many times the work of one distance for each edge, since
/// every level measures some again. It is not worth starting against cheaper flows.
constexpr std::uint64_t kPlanningInDistances = 3;  // `tuning-work`

std::uint64_t planning_work(const Graph& graph) {
  std::uint64_t distances = 0;
  graph.for_each_edge(
      [&](Vertex u, Vertex v) { distances += std::min(graph.degree(u), graph.degree(v)); });
  return kPlanningInDistances * distances;
}

Finding ran(std::string_view method, Finding finding) {
  finding.ran = method;
  return finding;
}

/// A certificate costs k times the graph's edges, which few flows would not save.
bool is_worth_a_certificate(std::uint64_t flow_edges, Vertex k, const Graph& graph) {
  return flow_edges > 2 * graph.edge_count() * k;
}

std::vector<ShortPathTests::Test> try_short_paths(const Task& task, const ShortPathTests& tests,
                                                  Vertex k, Meter& meter) {
  std::vector<ShortPathTests::Test> failed = tests.failures(k, meter);
  task.note(
      "Each test of Even's algorithm needs {} disjoint paths. Short paths pass the easy ones, "
      "which leaves {} to run.",
      k, how_many(failed.size(), "flow"));
  return failed;
}

/// Finds a cut below some k < task.below, unless there is none or looking would cost too much.
std::optional<Side> speculate(const Task& task, const ShortPathTests& tests, Meter& meter) {
  const Graph& graph = task.adjacency.graph();
  const std::uint64_t limit = meter.work().total() + kSpeculationVolume * graph.edge_count();
  for (Vertex k = kFirstDoubledBound; 2 * k <= task.below; k *= 2) {
    if (tests.pair_count(k) > graph.vertex_count()) break;
    const std::vector<ShortPathTests::Test> failed = try_short_paths(task, tests, k, meter);
    const std::uint64_t in_whole = tests.flow_edges(failed);
    const bool sparsifies = is_worth_a_certificate(in_whole, k, graph);
    const std::uint64_t in_certificate =
        k * (graph.edge_count() + failed.size() * graph.vertex_count());
    if (meter.work().total() + (sparsifies ? std::min(in_whole, in_certificate) : in_whole) > limit)
      break;
    const BoundedTask bounded(task, k, sparsifies, meter);
    if (std::optional<Side> side = tests.run_flows(bounded.task(), failed, meter)) return side;
  }
  return std::nullopt;
}

}  // namespace

Finding by_automatic(const Task& task, Meter& meter) {
  if (std::optional<Finding> settled = settle_small_cuts(task, meter)) return std::move(*settled);
  const ShortPathTests tests(task, meter);
  if (std::optional<Side> side = speculate(task, tests, meter))
    return ran("even", {std::move(side)});

  const Graph& whole = task.adjacency.graph();
  if (tests.pair_count(task.below) > kMostPairsAVertex * whole.vertex_count()) {
    task.note("Even's algorithm would test {}, so the reduction runs.",
              how_many(tests.pair_count(task.below), "pair"));
    return ran("reduction", by_reduction(task, meter));
  }
  const std::vector<ShortPathTests::Test> failed = try_short_paths(task, tests, task.below, meter);
  const BoundedTask bounded(
      task, task.below, is_worth_a_certificate(tests.flow_edges(failed), task.below, whole), meter);
  const Graph& graph = bounded.task().adjacency.graph();
  const std::uint64_t flow_edges =
      std::min(tests.flow_edges(failed), failed.size() * graph.edge_count());
  if (flow_edges > kSpeculationVolume * graph.edge_count() + planning_work(graph)) {
    std::vector<Cluster> clusters = plan_reduction(bounded.task(), meter);
    double trial_edges = 0;
    for (const Cluster& cluster : clusters) trial_edges += cluster.plan.cost;
    const bool reduces = trial_edges < static_cast<double>(flow_edges);
    task.note("Those flows have up to {} edges, and the reduction's about {}. So auto runs {}.",
              flow_edges, static_cast<std::uint64_t>(trial_edges),
              reduces ? "the reduction" : "Even's tests");
    if (reduces) {
      return ran("reduction", run_reduction(bounded.task(), std::move(clusters), meter));
    }
  }
  return ran("even", {tests.run_flows(bounded.task(), failed, meter)});
}

}  // namespace menger::parallel
