#include "congest/answers.hpp"

#include "core/cut.hpp"
#include "menger/union_find.hpp"

namespace menger::congest {
namespace {

/// What stays joined to the query's first end, or else to some vertex, without the separator.
VertexSet side_without(const Graph& graph, const VertexSet& separator, const Query& query) {
  const Vertex n = graph.vertex_count();
  UnionFind parts(n, unmetered());
  graph.for_each_edge([&](Vertex u, Vertex v) {
    if (!separator.contains(u) && !separator.contains(v)) parts.unite(u, v);
  });
  Vertex anchor = 0;
  while (anchor + 1 < n && separator.contains(anchor)) ++anchor;
  if (query.sink) anchor = *query.sink;
  if (query.between_sets()) anchor = query.from.front();
  for (const Vertex v : query.from) parts.unite(anchor, v);
  VertexSet side(n, unmetered());
  for (Vertex v = 0; v < n; ++v) {
    if (!separator.contains(v) && parts.find(v) == parts.find(anchor)) side.insert(v);
  }
  return side;
}

}  // namespace

Answer cut_of(const Run& run, const Graph& graph, const Query& query) {
  const std::optional<Vertex> size = run.outputs.front().cut_size;
  VertexSet separator(graph.vertex_count(), unmetered());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (run.outputs[v].cut_size != size) throw PeerError("the nodes disagree on the cut's size");
    if (run.outputs[v].is_in_cut) separator.insert(v);
  }
  if (separator.size() != size.value_or(0)) {
    throw PeerError("the nodes in the cut are not as many as its size");
  }
  if (!size) return to_answer(std::nullopt, error_bound_of(run));
  const Cut cut{side_without(graph, separator, query), separator};
  if (const std::string fault = shape_fault(cut, query); !fault.empty()) {
    throw PeerError("the nodes' cut is false: " + fault);
  }
  return to_answer(cut, error_bound_of(run));
}

std::vector<Vertex> cut_vertices_of(const Run& run) {
  std::vector<Vertex> found;
  for (const Output& output : run.outputs) {
    found.insert(found.end(), output.cut_vertices.begin(), output.cut_vertices.end());
  }
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  if (!found.empty() && found.back() >= run.outputs.size()) {
    throw PeerError("a node named a cut vertex that does not exist");
  }
  return found;
}

std::uint64_t pair_count_of(const Run& run) {
  std::uint64_t count = 0;
  for (const Output& output : run.outputs) count += output.pair_count;
  return count;
}

std::vector<Edge> pairs_of(const Run& run) {
  std::vector<Edge> pairs;
  for (const Output& output : run.outputs) {
    for (const auto [u, v] : output.pairs) {
      if (u == v || std::max(u, v) >= run.outputs.size()) {
        throw PeerError("a node named a cut pair that is not two vertices");
      }
      pairs.push_back({std::min(u, v), std::max(u, v)});
    }
  }
  std::ranges::sort(pairs, {}, [](Edge pair) { return std::pair(pair.u, pair.v); });
  if (std::ranges::adjacent_find(pairs) != pairs.end()) {
    throw PeerError("the nodes named a cut pair twice");
  }
  if (pairs.size() != pair_count_of(run)) {
    throw PeerError("the nodes did not name as many cut pairs as they counted");
  }
  return pairs;
}

std::vector<Edge> matching_of(const Run& run, const Graph& graph) {
  std::vector<Edge> matching;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const std::optional<Vertex> mate = run.outputs[v].mate;
    if (!mate) continue;
    if (!graph.has_edge(v, *mate) || run.outputs[*mate].mate != v) {
      throw PeerError("the nodes' mates are no matching");
    }
    if (v < *mate) matching.push_back({v, *mate});
  }
  return matching;
}

std::vector<Vertex> cover_of(const Run& run, const Graph& graph) {
  graph.for_each_edge([&](Vertex u, Vertex v) {
    if (run.outputs[u].is_in_cover || run.outputs[v].is_in_cover) return;
    throw PeerError("the nodes' cover misses an edge");
  });
  std::vector<Vertex> cover;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (run.outputs[v].is_in_cover) cover.push_back(v);
  }
  return cover;
}

double error_bound_of(const Run& run) {
  return std::ranges::max_element(run.outputs, {}, &Output::error_bound)->error_bound;
}

std::string algorithm_of(const Run& run, std::string_view asked) {
  for (const Output& output : run.outputs) {
    if (!output.algorithm.empty()) return std::string(output.algorithm);
  }
  return std::string(asked);
}

}  // namespace menger::congest
