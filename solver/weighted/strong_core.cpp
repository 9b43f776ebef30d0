// Peels the vertices of low degree and finds the strong components of the rest, by Kosaraju's two
// searches. A vertex may then have too few neighbours within its own component, so this repeats.
#include "solver/weighted/strong_core.hpp"

#include <array>
#include <numeric>
#include <utility>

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

std::vector<std::vector<Vertex>> strong_cores(const WeightedGraph& graph, Vertex k) {
  const StrongCores found(graph, k);
  std::vector<std::vector<Vertex>> cores;
  std::vector<Vertex> places(graph.vertex_count(), kNoVertex);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const Vertex part = found.part_of()[v];
    if (part == kNoVertex) continue;
    if (places[part] == kNoVertex) {
      places[part] = static_cast<Vertex>(cores.size());
      cores.emplace_back();
    }
    cores[places[part]].push_back(v);
  }
  std::ranges::stable_sort(cores, std::greater(), std::ranges::size);
  return cores;
}

std::vector<WeightedGraph> induced_by(const WeightedGraph& graph,
                                      std::span<const std::vector<Vertex>> parts) {
  struct Lists {
    std::vector<Edge> edges;
    std::vector<Weight> edge_weights;
    std::vector<Weight> vertex_weights;
  };
  std::vector<Lists> lists(parts.size());
  std::vector<Vertex> part_of(graph.vertex_count(), kNoVertex);
  std::vector<Vertex> places(graph.vertex_count());
  for (Vertex part = 0; part < parts.size(); ++part) {
    Vertex place = 0;
    for (const Vertex v : parts[part]) {
      part_of[v] = part;
      places[v] = place++;
      if (!graph.vertex_weights().empty())
        lists[part].vertex_weights.push_back(graph.vertex_weight(v));
    }
  }
  for (std::size_t i = 0; i < graph.edges().size(); ++i) {
    const auto [u, v] = graph.edges()[i];
    if (part_of[u] == kNoVertex || part_of[u] != part_of[v]) continue;
    lists[part_of[u]].edges.push_back({places[u], places[v]});
    if (!graph.edge_weights().empty())
      lists[part_of[u]].edge_weights.push_back(graph.edge_weight(i));
  }
  std::vector<WeightedGraph> subgraphs;
  subgraphs.reserve(parts.size());
  for (std::size_t part = 0; part < parts.size(); ++part) {
    subgraphs.emplace_back(static_cast<Vertex>(parts[part].size()), std::move(lists[part].edges),
                           graph.kind(), std::move(lists[part].edge_weights),
                           std::move(lists[part].vertex_weights));
  }
  return subgraphs;
}

std::vector<std::vector<Vertex>> arc_connected_pieces(const WeightedGraph& graph, Vertex k,
                                                      const SolveOptions& options) {
  struct Candidate {
    WeightedGraph subgraph;
    std::vector<Vertex> vertices;
  };
  std::vector<Candidate> candidates;
  const auto add_cores_of = [&](const WeightedGraph& whole, std::span<const Vertex> vertices) {
    std::vector<std::vector<Vertex>> cores = strong_cores(whole, k);
    std::vector<WeightedGraph> subgraphs = induced_by(whole, cores);
    for (std::size_t i = 0; i < cores.size(); ++i) {
      for (Vertex& v : cores[i]) v = vertices[v];
      candidates.push_back({std::move(subgraphs[i]), std::move(cores[i])});
    }
  };
  std::vector<Vertex> all(graph.vertex_count());
  std::iota(all.begin(), all.end(), 0);
  add_cores_of(graph, all);

  std::vector<std::vector<Vertex>> pieces;
  while (!candidates.empty()) {
    if (options.progress) options.progress(0, graph.vertex_count());
    Candidate candidate = std::move(candidates.back());
    candidates.pop_back();
    const WeightedGraph& subgraph = candidate.subgraph;
    const std::optional<WeightedCut> cut =
        minimum_cut(subgraph, {.remove = Removal::edges, .at_least = k}, options);
    if (!cut) {
      pieces.push_back(std::move(candidate.vertices));
      continue;
    }
    add_cores_of(without_edges(subgraph, cut->edges), candidate.vertices);
  }
  return pieces;
}

WeightedGraph without_edges(const WeightedGraph& graph, std::span<const Edge> edges) {
  std::vector<Edge> kept;
  std::ranges::set_difference(graph.edges(), edges, std::back_inserter(kept), {}, arc_key, arc_key);
  return {graph.vertex_count(), std::move(kept), graph.kind()};
}

}  // namespace menger::weighted
