// A protocol with a bug, and the same protocol without it: docs/how-to/finding-a-bug.md goes from
// one to the other. The least degree bounds the connectivity, so Bob sends only one more forest
// than that.
//
//   forests check --protocol any-forests
//   forests check --protocol scan-first
#include <algorithm>
#include <menger/program.hpp>
#include <numeric>

namespace {

using menger::Edge;
using menger::Graph;
using menger::Vertex;

// The bug. Such forests keep the small edge cuts, but not the small vertex cuts.
std::vector<Edge> any_forest(const Graph& graph) {
  std::vector<Vertex> tree(graph.vertex_count());
  std::iota(tree.begin(), tree.end(), 0);
  std::vector<Edge> forest;
  graph.for_each_edge([&](Vertex u, Vertex v) {
    if (tree[u] == tree[v]) return;
    forest.push_back({u, v});
    std::ranges::replace(tree, Vertex{tree[v]}, Vertex{tree[u]});
  });
  return forest;
}

// The fix. A vertex that has been reached takes all its edges to vertices that have not.
std::vector<Edge> scan_first_forest(const Graph& graph) {
  std::vector<bool> is_reached(graph.vertex_count());
  std::vector<Edge> forest;
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (is_reached[root]) continue;
    is_reached[root] = true;
    for (std::vector<Vertex> unscanned{root}; !unscanned.empty();) {
      const Vertex u = unscanned.back();
      unscanned.pop_back();
      for (const Vertex v : graph.neighbours(u)) {
        if (is_reached[v]) continue;
        is_reached[v] = true;
        forest.push_back({u, v});
        unscanned.push_back(v);
      }
    }
  }
  return forest;
}

using FindForest = std::vector<Edge> (*)(const Graph&);

// Each forest spans what the earlier ones have left.
std::vector<Edge> forests_of(const Graph& graph, std::uint64_t count, FindForest find_forest) {
  std::vector<Edge> taken;
  menger::Vec<Edge> left = graph.edges();
  for (std::uint64_t i = 0; i < count; ++i) {
    const Graph forest(graph.vertex_count(), find_forest(Graph(graph.vertex_count(), left)));
    forest.for_each_edge([&](Vertex u, Vertex v) { taken.push_back({u, v}); });
    std::erase_if(left, [&](Edge edge) { return forest.has_edge(edge.u, edge.v); });
  }
  return taken;
}

menger::Answer send_forests(const menger::Party& party, FindForest find_forest) {
  if (party.query.between_sets() || party.query.sink)
    throw menger::InputError("this protocol finds the global cut");
  const Graph& own = party.edges;
  const Vertex n = own.vertex_count();
  if (party.role == menger::Role::alice) {
    party.channel.send("degrees", [&](menger::BitWriter& out) {
      for (Vertex v = 0; v < n; ++v) out.put_below(own.degree(v), n);
    });
    const std::vector<Edge> bobs = party.channel.receive([&](menger::BitReader& in) {
      std::vector<Edge> edges(in.get_number(std::uint64_t{n} * n));
      for (Edge& edge : edges) edge = {Vertex(in.get_below(n)), Vertex(in.get_below(n))};
      return edges;
    });
    return announce(party, solve(own.with_edges(bobs), party.query));
  }
  std::uint64_t least_degree = n;
  party.channel.receive([&](menger::BitReader& in) {
    for (Vertex v = 0; v < n; ++v)
      least_degree = std::min(least_degree, in.get_below(n) + own.degree(v));
  });
  party.channel.send("forests", [&](menger::BitWriter& out) {
    const std::vector<Edge> edges = forests_of(own, least_degree + 1, find_forest);
    out.put_number(edges.size());
    for (const Edge edge : edges) {
      out.put_below(edge.u, n);
      out.put_below(edge.v, n);
    }
  });
  return await_answer(party);
}

}  // namespace

int main(int argc, char** argv) {
  menger::Extensions own;
  own.protocols["any-forests"] = [](const auto& party) { return send_forests(party, any_forest); };
  own.protocols["scan-first"] = [](const auto& party) {
    return send_forests(party, scan_first_forest);
  };
  return menger::run_program(argc, argv, own);
}
