// The hierarchy of maximal k-edge-connected subgraphs, from the highest k down. Each one that is
// found is contracted, as it stays whole at all lower levels, and an edge joins in only at the
// highest k whose core holds it. So most edges of a real network take part in a single level.
#include <numeric>

#include "core/cores.hpp"
#include "menger/error.hpp"
#include "menger/union_find.hpp"
#include "solver/weighted/edge_pieces.hpp"

namespace menger {
namespace {

struct Shells {
  /// The highest k whose core holds each vertex.
  std::vector<Vertex> core_numbers;
  /// The vertices by their core numbers, the lowest first.
  std::vector<Vertex> order;
};

/// By Batagelj and Zaveršnik's peeling, which keeps the vertices sorted by their degrees.
Shells shells_of(const Graph& graph, ProgressCallback& on_progress) {
  const Vertex n = graph.vertex_count();
  std::vector<Vertex> degrees(n);
  std::vector<Vertex> starts(std::size_t{n} + 1, 0);
  for (Vertex v = 0; v < n; ++v) ++starts[degrees[v] = graph.degree(v)];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Vertex> order(n);
  std::vector<Vertex> places(n);
  for (Vertex v = n; v-- > 0;) order[places[v] = --starts[degrees[v]]] = v;
  for (Vertex i = 0; i < n; ++i) {
    on_progress.tick();
    const Vertex level = degrees[order[i]];
    for (const Vertex v : graph.neighbours(order[i])) {
      if (degrees[v] <= level) continue;
      const Vertex first = starts[degrees[v]--]++;
      const Vertex displaced = order[first];
      std::swap(order[first], order[places[v]]);
      std::swap(places[displaced], places[v]);
    }
  }
  return {std::move(degrees), std::move(order)};
}

class EdgeHierarchy {
 public:
  EdgeHierarchy(const Graph& graph, ProgressCallback& on_progress)
      : on_progress_(on_progress),
        contracted_(graph.vertex_count(), unmetered()),
        places_(graph.vertex_count(), kNoVertex),
        innermost_(graph.vertex_count(), kNoVertex),
        outermost_(graph.vertex_count(), kNoVertex) {
    const Shells shells = shells_of(graph, on_progress);
    const std::vector<Vertex>& cores = shells.core_numbers;
    std::size_t left = shells.order.size();
    for (Vertex k = left == 0 ? 0 : cores[shells.order.back()]; k > 0; --k) {
      for (; left > 0 && cores[shells.order[left - 1]] == k; --left) {
        const Vertex u = shells.order[left - 1];
        on_progress.tick();
        for (const Vertex v : graph.neighbours(u)) {
          if (cores[v] > k || (cores[v] == k && u < v)) waiting_.push_back({u, v});
        }
      }
      contract_level(k);
      on_progress.set_done(shells.order.size() - left);
    }
  }

  /// Each is followed by those inside it, the larger first.
  std::vector<Component> listed() const {
    // The last list has the roots. Each ends with the one that comes first.
    std::vector<std::vector<Vertex>> children(found_.size() + 1);
    std::vector<Vertex> by_size(found_.size());
    std::iota(by_size.begin(), by_size.end(), 0);
    std::ranges::sort(by_size, {},
                      [&](Vertex i) { return std::pair(found_[i].size, ~found_[i].least); });
    for (const Vertex i : by_size) {
      children[std::min<std::size_t>(found_[i].parent, found_.size())].push_back(i);
    }
    std::vector<Component> hierarchy;
    std::vector<std::size_t> place_of(found_.size());
    for (std::vector<Vertex>& stack = children.back(); !stack.empty();) {
      const Vertex i = stack.back();
      stack.pop_back();
      stack.insert(stack.end(), children[i].begin(), children[i].end());
      place_of[i] = hierarchy.size();
      Component& component = hierarchy.emplace_back();
      component.k = found_[i].k;
      component.vertices.reserve(found_[i].size);
      if (found_[i].parent != kNoVertex) component.parent = place_of[found_[i].parent];
    }
    for (Vertex v = 0; v < innermost_.size(); ++v) {
      on_progress_.tick();
      for (Vertex i = innermost_[v]; i != kNoVertex; i = found_[i].parent) {
        hierarchy[place_of[i]].vertices.push_back(v);
      }
    }
    return hierarchy;
  }

 private:
  struct Subgraph {
    Vertex k;
    Vertex size = 0;
    Vertex least = kNoVertex;
    Vertex parent = kNoVertex;
  };

  void contract_level(Vertex k) {
    std::vector<Vertex> vertices;
    const auto place_of = [&](Vertex member) {
      const Vertex v = contracted_.find(member);
      if (places_[v] == kNoVertex) {
        places_[v] = static_cast<Vertex>(vertices.size());
        vertices.push_back(v);
      }
      return places_[v];
    };
    for (Edge& edge : waiting_) edge = {place_of(edge.u), place_of(edge.v)};
    for (const Vertex v : vertices) places_[v] = kNoVertex;

    for (std::vector<Vertex>& piece : weighted::edge_connected_pieces(
             static_cast<Vertex>(vertices.size()), waiting_, k, on_progress_)) {
      for (Vertex& v : piece) v = vertices[v];
      contract(piece, k);
    }
    for (Vertex& v : vertices) v = contracted_.find(v);
    for (Edge& edge : waiting_) edge = {vertices[edge.u], vertices[edge.v]};
    std::erase_if(waiting_, [](Edge edge) { return edge.u == edge.v; });
  }

  void contract(std::span<const Vertex> piece, Vertex k) {
    const auto place = static_cast<Vertex>(found_.size());
    Subgraph subgraph{k};
    for (const Vertex v : piece) {
      const Vertex inner = outermost_[v];
      (inner == kNoVertex ? innermost_[v] : found_[inner].parent) = place;
      subgraph.size += inner == kNoVertex ? 1 : found_[inner].size;
      contracted_.unite(piece.front(), v);
    }
    subgraph.least = contracted_.find(piece.front());
    outermost_[subgraph.least] = place;
    found_.push_back(subgraph);
  }

  ProgressCallback& on_progress_;
  UnionFind contracted_;
  /// The edges of the present core that are inside no subgraph yet.
  std::vector<Edge> waiting_;
  std::vector<Vertex> places_;
  std::vector<Subgraph> found_;
  /// Places in `found_`: for each vertex, and for each contracted vertex.
  std::vector<Vertex> innermost_;
  std::vector<Vertex> outermost_;
};

}  // namespace

std::vector<Component> edge_component_hierarchy(const Graph& graph, const SolveOptions& options) {
  ProgressCallback on_progress(options.progress, graph.vertex_count());
  return EdgeHierarchy(graph, on_progress).listed();
}

std::vector<std::vector<Vertex>> k_edge_components(const Graph& graph, Vertex k,
                                                   const SolveOptions& options) {
  if (k == 0) throw InputError("k-edge-connected subgraphs begin at k = 1");
  ProgressCallback on_progress(options.progress, graph.vertex_count());
  const VertexSet core = core_of(graph, k);
  std::vector<Edge> edges;
  graph.for_each_edge([&](Vertex u, Vertex v) {
    if (core.contains(u) && core.contains(v)) edges.push_back({u, v});
  });
  std::vector<std::vector<Vertex>> pieces =
      weighted::edge_connected_pieces(graph.vertex_count(), edges, k, on_progress);
  for (std::vector<Vertex>& piece : pieces) std::ranges::sort(piece);
  std::ranges::sort(pieces, {}, [](const std::vector<Vertex>& piece) {
    return std::pair(~piece.size(), piece.front());
  });
  return pieces;
}

}  // namespace menger
