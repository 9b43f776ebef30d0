// Peels the vertices of low degree and finds the strong components of the rest, by Kosaraju's two
// searches. A vertex may then have too few neighbours within its own component, so this repeats.
#include "solver/weighted/strong_core.hpp"

#include "solver/weighted/vertex_network.hpp"

namespace menger::weighted {
namespace {

class StrongCores {
 public:
  StrongCores(const WeightedGraph& graph, Vertex k)
      : rows_{ArcRows(graph, Heading::forward), ArcRows(graph, Heading::backward)},
        k_(k),
        part_of_(graph.vertex_count(), 0) {
    peel();
    do {
      split_strongly();
    } while (peel());
  }

  /// kNoVertex for a vertex that is in none.
  const std::vector<Vertex>& part_of() const { return part_of_; }

 private:
  Vertex size() const { return static_cast<Vertex>(part_of_.size()); }

  /// Counts only the arcs within a part. Returns whether a vertex went.
  bool peel() {
    std::array<std::vector<Vertex>, 2> degrees{std::vector<Vertex>(size()),
                                               std::vector<Vertex>(size())};
    std::vector<Vertex> peeled;
    for (Vertex u = 0; u < size(); ++u) {
      if (part_of_[u] == kNoVertex) continue;
      for (const std::size_t way : {0U, 1U}) {
        for (const Vertex v : rows_[way][u])
          degrees[way][u] += part_of_[v] == part_of_[u] ? 1U : 0U;
      }
      if (std::min(degrees[0][u], degrees[1][u]) < k_) peeled.push_back(u);
    }
    for (std::size_t i = 0; i < peeled.size(); ++i) {
      const Vertex part = std::exchange(part_of_[peeled[i]], kNoVertex);
      for (const std::size_t way : {0U, 1U}) {
        for (const Vertex v : rows_[way][peeled[i]]) {
          if (part_of_[v] != part) continue;
          if (degrees[1 - way][v]-- == k_ && degrees[way][v] >= k_) peeled.push_back(v);
        }
      }
    }
    return !peeled.empty();
  }

  std::vector<Vertex> finishing_order() const {
    std::vector<Vertex> order;
    std::vector<bool> is_seen(size());
    std::vector<std::pair<Vertex, std::span<const Vertex>>> stack;
    const auto enter = [&](Vertex v) {
      is_seen[v] = true;
      stack.emplace_back(v, rows_[0][v]);
    };
    for (Vertex root = 0; root < size(); ++root) {
      if (part_of_[root] != kNoVertex && !is_seen[root]) enter(root);
      while (!stack.empty()) {
        std::span<const Vertex>& rest = stack.back().second;
        if (rest.empty()) {
          order.push_back(stack.back().first);
          stack.pop_back();
          continue;
        }
        const Vertex v = rest.front();
        rest = rest.subspan(1);
        if (part_of_[v] == part_of_[root] && !is_seen[v]) enter(v);
      }
    }
    return order;
  }

  void split_strongly() {
    const std::vector<Vertex> order = finishing_order();
    std::vector<Vertex> parts(size(), kNoVertex);
    std::vector<Vertex> stack;
    for (auto root = order.rbegin(); root != order.rend(); ++root) {
      if (parts[*root] != kNoVertex) continue;
      for (stack.push_back(parts[*root] = *root); !stack.empty();) {
        const Vertex u = stack.back();
        stack.pop_back();
        for (const Vertex v : rows_[1][u]) {
          if (part_of_[v] != part_of_[u] || parts[v] != kNoVertex) continue;
          parts[v] = *root;
          stack.push_back(v);
        }
      }
    }
    part_of_ = std::move(parts);
  }

  /// Along the arcs, and against them.
  std::array<ArcRows, 2> rows_;
  Vertex k_;
  std::vector<Vertex> part_of_;
};

}  // namespace

std::vector<Vertex> largest_strong_core(const WeightedGraph& graph, Vertex k) {
  const StrongCores cores(graph, k);
  std::vector<Vertex> sizes(graph.vertex_count(), 0);
  for (const Vertex part : cores.part_of()) {
    if (part != kNoVertex) ++sizes[part];
  }
  Vertex largest = kNoVertex;
  for (const Vertex part : cores.part_of()) {
    if (part != kNoVertex && (largest == kNoVertex || sizes[part] > sizes[largest])) largest = part;
  }
  std::vector<Vertex> members;
  for (Vertex v = 0; largest != kNoVertex && v < graph.vertex_count(); ++v) {
    if (cores.part_of()[v] == largest) members.push_back(v);
  }
  return members;
}

WeightedGraph induced_by(const WeightedGraph& graph, std::span<const Vertex> vertices) {
  std::vector<Vertex> places(graph.vertex_count(), kNoVertex);
  std::vector<Weight> vertex_weights;
  for (Vertex place = 0; place < vertices.size(); ++place) {
    places[vertices[place]] = place;
    if (!graph.vertex_weights().empty())
      vertex_weights.push_back(graph.vertex_weight(vertices[place]));
  }
  std::vector<Edge> edges;
  std::vector<Weight> edge_weights;
  for (std::size_t i = 0; i < graph.edges().size(); ++i) {
    const Edge edge{places[graph.edges()[i].u], places[graph.edges()[i].v]};
    if (edge.u == kNoVertex || edge.v == kNoVertex) continue;
    edges.push_back(edge);
    if (!graph.edge_weights().empty()) edge_weights.push_back(graph.edge_weight(i));
  }
  return {static_cast<Vertex>(vertices.size()), std::move(edges), graph.kind(),
          std::move(edge_weights), std::move(vertex_weights)};
}

}  // namespace menger::weighted
