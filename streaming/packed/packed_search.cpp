// Even's algorithm (solver/even_schedule.hpp), arranged for space rather than for speed: one flow
// serves all tests, and the order is a packed array that exists only while the fans run.
#include "streaming/packed/packed_search.hpp"

#include "core/incumbent.hpp"
#include "core/random.hpp"
#include "streaming/packed/packed_flow.hpp"

namespace menger {
namespace {

std::optional<Cut> packed_separator(const PackedGraph& graph, const Query& query, Vertex below) {
  const VertexSet sources = VertexSet::of(graph.vertex_count(), query.from, graph.memory());
  const VertexSet sinks = VertexSet::of(graph.vertex_count(), query.to, graph.memory());
  const Terminals terminals{sources, sinks, graph.neighbourhood(sources),
                            graph.neighbourhood(sinks)};
  if (terminals.adjacent()) return std::nullopt;
  PackedFlow flow(graph);
  for_each_member(terminals.starts, [&](Vertex v) { flow.add_start(v); });
  for_each_member(terminals.ends, [&](Vertex v) { flow.add_end(v); });
  if (flow.augment(below) >= below) return std::nullopt;
  return terminals.complete(flow.minimum_cut(Nearest::starts));
}

class PackedSearch {
 public:
  PackedSearch(const PackedGraph& graph, const Query& query, Vertex below)
      : graph_(graph),
        query_(query),
        n_(graph.vertex_count()),
        best_{std::min(below, n_ - 1), query.at_least.has_value()},
        flow_(graph) {}

  std::optional<Cut> run() {
    const Vertex lightest = cut_off_lightest();
    if (lightest == kNoVertex || best_.is_final()) return std::move(best_.cut);
    const VertexSet opening = query_.sink ? neighbours_of(*query_.sink) : settle_pairs(lightest);
    settle_fans(opening);
    return std::move(best_.cut);
  }

 private:
  VertexSet only(Vertex v) const { return VertexSet::of(n_, {&v, 1}, graph_.memory()); }
  VertexSet neighbours_of(Vertex v) const { return graph_.neighbourhood(only(v)); }

  Vertex cut_off_lightest() {
    const VertexSet ineligible = query_.sink ? neighbours_of(*query_.sink) | only(*query_.sink)
                                             : VertexSet(n_, graph_.memory());
    return offer_least_degree_cut(
        best_, n_, [&](Vertex v) { return graph_.degree(v); },
        [&](Vertex v) { return !ineligible.contains(v); },
        [&](Vertex v) { return neighbours_of(v); });
  }

  /// Finishes the flow from the neighbours of `source`, and keeps its cut if it falls short.
  void settle(Vertex source) {
    const Vertex paths = flow_.augment(best_.below);
    if (paths >= best_.below) return;
    Cut cut = flow_.minimum_cut(Nearest::starts);
    cut.side.insert(source);
    best_.offer(std::move(cut), paths);
  }

  /// The opening is `centre` and k - 1 of its neighbours, which are near each other. So each flow
  /// is mostly the one before it, even where its paths must go all around the graph.
  VertexSet settle_pairs(Vertex centre) {
    VertexSet opening = only(centre);
    const std::uint64_t first = graph_.first_arc(centre);
    const std::uint64_t last = first + best_.below - 1;
    for (std::uint64_t arc = first; arc < last && !best_.is_final(); ++arc) {
      const Vertex v = graph_.head(arc);
      const VertexSet starts = neighbours_of(v);
      for_each_member(flow_.starts() - starts, [&](Vertex w) { flow_.remove_start(w); });
      for_each_member(starts - flow_.starts(), [&](Vertex w) { flow_.add_start(w); });
      for_each_member(opening - starts, [&](Vertex other) {
        if (best_.is_final()) return;
        const VertexSet ends = neighbours_of(other);
        for_each_member(flow_.ends() - ends, [&](Vertex w) { flow_.remove_end(w); });
        for_each_member(ends - flow_.ends(), [&](Vertex w) { flow_.add_end(w); });
        settle(v);
      });
      opening.insert(v);
    }
    return opening;
  }

  /// In a random order the earlier vertices are soon near every vertex, and a fan stays local.
  void settle_fans(const VertexSet& opening) {
    PackedArray order(n_, n_ - 1, graph_.memory());
    Vertex count = 0;
    Random random(0, "packed order");
    for_each_member(~opening, [&](Vertex v) {
      if (v == query_.sink) return;
      const Vertex place = random.below(count + 1);
      order[count++] = order[place];
      order[place] = v;
    });
    flow_.reset();
    for_each_member(opening, [&](Vertex v) { flow_.add_end(v); });
    for (Vertex i = 0; i < count && !best_.is_final(); ++i) {
      const Vertex v = order[i];
      graph_.for_each_neighbour(v, [&](Vertex w) { flow_.add_start(w); });
      settle(v);
      graph_.for_each_neighbour(v, [&](Vertex w) { flow_.remove_start_and_path(w); });
      flow_.add_end(v);
    }
  }

  const PackedGraph& graph_;
  const Query& query_;
  Vertex n_;
  Incumbent best_;
  PackedFlow flow_;
};

}  // namespace

std::optional<Cut> smallest_packed_cut(const PackedGraph& graph, const Query& query, Vertex below) {
  if (query.between_sets()) return packed_separator(graph, query, below);
  return PackedSearch(graph, query, below).run();
}

bool has_packed_cut(const PackedGraph& graph, const Query& query, Vertex below) {
  if (query.between_sets()) return packed_separator(graph, query, below).has_value();
  return smallest_packed_cut(graph, {{}, {}, query.sink, below}, below).has_value();
}

}  // namespace menger
