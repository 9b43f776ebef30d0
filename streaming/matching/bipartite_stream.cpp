#include "streaming/matching/bipartite_stream.hpp"

#include "search/matching/matching.hpp"
#include "search/matching/two_colouring.hpp"
#include "streaming/pass_state.hpp"
#include "streaming/stream_oracle.hpp"

namespace menger {
namespace {

VertexSet find_left_side(EdgeStream& stream) {
  const Vertex n = stream.vertex_count();
  TwoColouring colouring(n, stream.memory());
  Vec<Edge> culprit(stream.memory());
  const auto on_edge = [&](Vertex u, Vertex v) {
    if (culprit.empty() && !colouring.separate(u, v)) culprit.push_back({u, v});
  };
  stream.pass("sides", on_edge, parent_links(colouring.sets()), edge_list(culprit, n));
  if (!culprit.empty()) throw NotBipartite(culprit.front());
  return colouring.left();
}

}  // namespace

BipartiteStream::BipartiteStream(EdgeStream& stream)
    : stream_(stream), left_(find_left_side(stream)) {}

// Blikstad et al. give the ends copies of infinite capacity. We start from their neighbours A and B
// instead, which need capacity 1 only: a vertex of B has no out-copy, and one of A no in-copy.
BipartiteStream::BipartiteStream(EdgeStream& stream, const Terminals& terminals)
    : stream_(stream), left_(2 * stream.vertex_count(), stream.memory()) {
  for (Vertex v = 0; v < stream.vertex_count(); ++v) left_.insert(v);
  const VertexSet between = ~(terminals.sources | terminals.sinks);
  copies_ = Copies{between - terminals.ends, between - terminals.starts};
}

// A vertex is in the cut if the cover has every copy that it has.
void BipartiteStream::tell_progress(std::size_t matching, Vertex cover, std::span<const Edge> held,
                                    std::string_view citation) const {
  if (!stream_.note) return;
  const Vertex n = stream_.vertex_count();
  std::vector<Edge> edges;
  for (const auto [u, v] : held) {
    if (u % n != v % n) edges.push_back({u % n, v % n});
  }
  stream_.note("Has a matching of {}, and a vertex cover of {}, which no matching can exceed.",
               how_many(matching, "edge"), cover, highlighted_edges(edges, Note::Kind::held_edges),
               cited(citation));
}

Cut BipartiteStream::cut_from(const VertexSet& cover, const Terminals& terminals) const {
  const Vertex n = stream_.vertex_count();
  const auto& [out, in] = copies_.value();
  Cut cut{terminals.sources, VertexSet(n, memory())};
  for (Vertex v = 0; v < n; ++v) {
    if (terminals.sources.contains(v) || terminals.sinks.contains(v)) continue;
    if (out.contains(v) && !cover.contains(v)) {
      cut.side.insert(v);
    } else if (!in.contains(v) || cover.contains(n + v)) {
      cut.separator.insert(v);
    }
  }
  return cut;
}

Answer separate_by_cover(const StreamTask& task,
                         const std::function<VertexSet(BipartiteStream&)>& minimum_cover) {
  const Terminals terminals = StreamOracle(task.stream, task.seed).survey(task.query).terminals;
  if (terminals.adjacent()) return {};
  BipartiteStream copies(task.stream, terminals);
  const Cut cut = copies.cut_from(minimum_cover(copies), terminals);
  return cut.size() < task.query.at_least.value_or(kNoVertex) ? to_answer(cut) : Answer();
}

}  // namespace menger
