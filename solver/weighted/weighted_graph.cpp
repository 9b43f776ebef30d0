#include <fmt/format.h>

#include "menger/error.hpp"
#include "solver/weighted/basics.hpp"

namespace menger {
namespace {

void check_weights(std::span<const Weight> weights, std::size_t count, bool may_be_irremovable,
                   std::string_view what) {
  if (!weights.empty() && weights.size() != count) {
    throw InputError(fmt::format("there are {} weights for {} {}", weights.size(), count, what));
  }
  Weight total = 0;
  for (const Weight weight : weights) {
    if (may_be_irremovable && weight == kIrremovable) continue;
    total = weighted::capped_sum(total, std::min(weight, weighted::kUnbounded));
  }
  if (total == weighted::kUnbounded) {
    throw LimitError(fmt::format("the weights of the {} add up to over the limit of 2^62", what));
  }
}

std::vector<Edge> edge_list_of(const Graph& graph) {
  std::vector<Edge> edges;
  edges.reserve(graph.edge_count());
  graph.for_each_edge([&](Vertex u, Vertex v) { edges.push_back({u, v}); });
  return edges;
}

}  // namespace

WeightedGraph::WeightedGraph(Vertex vertices, std::vector<Edge> edges, Kind kind,
                             std::vector<Weight> edge_weights, std::vector<Weight> vertex_weights)
    : vertices_(vertices),
      kind_(kind),
      edges_(std::move(edges)),
      edge_weights_(std::move(edge_weights)),
      vertex_weights_(std::move(vertex_weights)) {
  if (vertices > kMaxVertices) {
    throw LimitError(fmt::format("{} vertices are over the limit of {}", vertices, kMaxVertices));
  }
  if (edges_.size() > kMaxEdges) {
    throw LimitError(fmt::format("the graph is over the limit of {} edges", kMaxEdges));
  }
  check_weights(edge_weights_, edges_.size(), false, "edges");
  check_weights(vertex_weights_, vertices, true, "vertices");
  bool is_in_order = std::ranges::find(edge_weights_, Weight{0}) == edge_weights_.end();
  std::uint64_t previous = 0;
  for (Edge& edge : edges_) {
    if (edge.u >= vertices || edge.v >= vertices) {
      throw InputError(
          fmt::format("the edge {} {} leaves a graph of {} vertices", edge.u, edge.v, vertices));
    }
    if (!is_directed() && edge.u > edge.v) std::swap(edge.u, edge.v);
    is_in_order &= edge.u != edge.v && previous < weighted::arc_key(edge);
    previous = weighted::arc_key(edge);
  }
  if (!is_in_order) sort_and_merge();
}

WeightedGraph::WeightedGraph(const Graph& graph)
    : vertices_(graph.vertex_count()), kind_(Kind::undirected), edges_(edge_list_of(graph)) {}

void WeightedGraph::sort_and_merge() {
  std::vector<std::pair<std::uint64_t, Weight>> entries;
  entries.reserve(edges_.size());
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    if (edges_[i].u == edges_[i].v || edge_weight(i) == 0) continue;
    entries.emplace_back(weighted::arc_key(edges_[i]), edge_weight(i));
  }
  std::ranges::sort(entries);
  const bool has_weights = !edge_weights_.empty();
  edges_.clear();
  edge_weights_.clear();
  for (const auto& [key, weight] : entries) {
    if (edges_.empty() || weighted::arc_key(edges_.back()) != key) {
      edges_.push_back({static_cast<Vertex>(key >> 32), static_cast<Vertex>(key)});
      if (has_weights) edge_weights_.push_back(0);
    }
    if (has_weights) edge_weights_.back() += weight;
  }
}

std::optional<std::size_t> WeightedGraph::find_edge(Vertex u, Vertex v) const {
  const Edge edge = is_directed() || u < v ? Edge{u, v} : Edge{v, u};
  const auto place =
      std::ranges::lower_bound(edges_, weighted::arc_key(edge), {}, weighted::arc_key);
  if (place == edges_.end() || *place != edge) return std::nullopt;
  return static_cast<std::size_t>(place - edges_.begin());
}

}  // namespace menger
