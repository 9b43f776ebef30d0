#include "search/matching/matching.hpp"

#include <fmt/format.h>

#include "core/flow/sparse_flow.hpp"
#include "core/text.hpp"
#include "search/matching/two_colouring.hpp"

namespace menger {

NotBipartite::NotBipartite(Edge culprit, const std::string& u, const std::string& v)
    : InputError(fmt::format("the graph is not bipartite: the edge {} {} lies on an odd cycle",
                             quoted_text(u), quoted_text(v))),
      edge(culprit) {}

bool is_true_matching(const Graph& graph, const Matching& matching) {
  VertexSet matched(graph.vertex_count(), unmetered());
  for (const auto [u, v] : matching.pairs) {
    if (!graph.has_edge(u, v) || matched.contains(u) || matched.contains(v)) return false;
    matched.insert(u);
    matched.insert(v);
  }
  const VertexSet bare = ~VertexSet::of(graph.vertex_count(), matching.cover, unmetered());
  bool is_cover = true;
  graph.for_each_edge([&](Vertex u, Vertex v) {
    if (bare.contains(u) && bare.contains(v)) is_cover = false;
  });
  return is_cover;
}

Matching largest_matching(const Graph& graph) {
  TwoColouring colouring(graph.vertex_count(), graph.memory());
  graph.for_each_edge([&](Vertex u, Vertex v) {
    if (!colouring.separate(u, v)) throw NotBipartite({u, v});
  });
  const VertexSet left = colouring.left();
  const VertexSet right = ~left;
  SparseFlow flow(graph);
  flow.start(left.members(), right);
  flow.augment(kNoVertex);
  Matching matching;
  for_each_member(left, [&](Vertex u) {
    const std::vector<Vertex> path = flow.path_from(u);
    if (!path.empty()) matching.pairs.push_back({u, path.back()});
  });
  const Cut cut = flow.minimum_cut(Nearest::starts);
  for_each_member(cut.separator, [&](Vertex v) { matching.cover.push_back(v); });
  return matching;
}

}  // namespace menger
