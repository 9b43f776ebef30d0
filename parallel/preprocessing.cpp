#include "parallel/preprocessing.hpp"

#include "core/certificate.hpp"
#include "core/check.hpp"
#include "solver/cut_pairs.hpp"
#include "solver/exact.hpp"

namespace menger::parallel {
namespace {

/// Cheriyan, Kao and Thurimella find the k forests in parallel by k searches of the graph.
std::optional<Graph> smaller_certificate(const Graph& graph, Vertex k, Meter& meter) {
  if (std::uint64_t{k} * graph.vertex_count() >= graph.edge_count()) return std::nullopt;
  meter.count_edges(Step::certificates, k * graph.edge_count());
  return Graph(graph.vertex_count(), sparse_certificate(graph, k));
}

}  // namespace

std::optional<Finding> settle_small_cuts(const Task& task, Meter& meter) {
  const Graph& graph = task.adjacency.graph();
  const std::optional<Vertex> sink = task.query.sink;
  meter.count_edges(Step::scans, graph.edge_count());
  ProgressCallback silent;
  if (const std::optional<Cut> cut = cut_below_two(graph, sink.value_or(0), !sink, silent)) {
    task.note("Finds the cut vertex {} in linear work, without a flow.", named(cut->separator));
    return Finding{Side{cut->size(), members_of(cut->side)}};
  }
  if (task.below <= 2 || sink) task.note("Finds no cut vertex, in linear work.");
  if (task.below <= 2) return Finding{};
  if (sink) return std::nullopt;

  meter.count_edges(Step::scans, graph.edge_count());
  if (const std::optional<Edge> pair = some_cut_pair(graph)) {
    VertexSet left = ~task.adjacency.set_of(std::array{pair->u, pair->v});
    task.note("Finds the cut pair {} and {} in linear work, without a flow.", named(pair->u),
              named(pair->v));
    Members side = take_component(task.adjacency, left.first(), left);
    std::ranges::sort(side);
    return Finding{Side{2, std::move(side)}};
  }
  task.note("Finds no cut vertex and no cut pair, in linear work.");
  return task.below == 3 ? std::optional(Finding{}) : std::nullopt;
}

BoundedTask::BoundedTask(const Task& whole, Vertex k, bool wants_certificate, Meter& meter)
    : certificate_(wants_certificate ? smaller_certificate(whole.adjacency.graph(), k, meter)
                                     : std::nullopt),
      task_{certificate_ ? adjacency_.emplace(*certificate_) : whole.adjacency, whole.query,
            whole.settings, whole.eligible, k} {
  MENGER_CHECK(k <= whole.below);
  if (!certificate_) return;
  whole.note("Thins the graph to a certificate of {}, which keeps every cut below {} as it is.",
             how_many(certificate_->edge_count(), "edge"), k, highlighted_edges(*certificate_),
             cited("Cheriyan, Kao and Thurimella"));
}

}  // namespace menger::parallel
