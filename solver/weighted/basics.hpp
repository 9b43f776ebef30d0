// What the searches for weighted and directed cuts share.
#pragma once

#include <algorithm>

#include "core/progress_callback.hpp"
#include "core/vertex_set.hpp"
#include "menger/weighted.hpp"

namespace menger::weighted {

/// More than any cut weighs. The sum of two such weights still fits.
inline constexpr Weight kUnbounded = (Weight{1} << 62) + 1;

inline Weight capped_sum(Weight a, Weight b) { return std::min(a + b, kUnbounded); }
inline Weight capacity_of(const WeightedGraph& graph, Vertex v) {
  return std::min(graph.vertex_weight(v), kUnbounded);
}

/// The order of WeightedGraph::edges.
inline std::uint64_t arc_key(Edge arc) { return std::uint64_t{arc.u} << 32 | arc.v; }

/// Whether a search follows the arcs or goes against them.
enum class Heading { forward, backward };

inline Heading opposite_of(Heading heading) {
  return heading == Heading::forward ? Heading::backward : Heading::forward;
}

/// Calls `visit(tail, head, place)` for each arc as a search with that heading sees it. An
/// undirected edge is two arcs.
template <class Visit>
void for_each_arc(const WeightedGraph& graph, Heading heading, Visit visit) {
  const bool follows = !graph.is_directed() || heading == Heading::forward;
  const bool opposes = !graph.is_directed() || heading == Heading::backward;
  std::size_t place = 0;
  for (const auto [u, v] : graph.edges()) {
    if (follows) visit(u, v, place);
    if (opposes) visit(v, u, place);
    ++place;
  }
}

/// A cut, known by one side. It consists of the edges or vertices by which a search with this
/// heading would leave the side.
struct Side {
  std::vector<Vertex> members;
  Heading heading = Heading::forward;
};

/// The lightest cut so far.
class BestCut {
 public:
  /// Only cuts under `below` count. With `takes_any`, the first ends the search.
  BestCut(Weight below, bool takes_any) : below_(below), takes_any_(takes_any) {}

  /// The weight that a better cut is under; 0 when the search is over.
  Weight below() const { return side_ && takes_any_ ? 0 : below_; }
  bool is_final() const { return below() == 0; }
  void replace(Weight weight, Side side) {
    below_ = weight;
    side_ = std::move(side);
  }
  const std::optional<Side>& side() const { return side_; }

 private:
  Weight below_;
  bool takes_any_;
  std::optional<Side> side_;
};

/// Offers the cut around one end of a query, given what it costs to cut off each. Returns the
/// heading for the flow, whose own cut lies nearest to where it goes. From the lighter end, mostly
/// all of it arrives.
inline Heading offer_an_end(const WeightedQuery& query, Weight around_from, Weight around_to,
                            BestCut& best) {
  const bool takes_from = around_from <= around_to && !query.nearest_to_target;
  if (const Weight weight = takes_from ? around_from : around_to; weight < best.below()) {
    best.replace(weight, takes_from ? Side{query.from, Heading::forward}
                                    : Side{query.to, Heading::backward});
  }
  return takes_from || query.nearest_to_target ? Heading::forward : Heading::backward;
}

using Paths = std::vector<std::vector<Vertex>>;

// Each takes a query that fits the graph.
void search_edge_cuts(const WeightedGraph& graph, const WeightedQuery& query, BestCut& best,
                      ProgressCallback& on_progress);
void search_vertex_cuts(const WeightedGraph& graph, const WeightedQuery& query, BestCut& best,
                        ProgressCallback& on_progress);
Paths edge_disjoint_paths(const WeightedGraph& graph, const WeightedQuery& query, Weight most,
                          ProgressCallback& on_progress);
Paths vertex_disjoint_paths(const WeightedGraph& graph, const WeightedQuery& query, Weight most,
                            ProgressCallback& on_progress);

/// The query's ends and sink, for what takes a Query.
inline Query plain_query(const WeightedQuery& query) {
  return {query.from, query.to, query.sink, std::nullopt};
}

}  // namespace menger::weighted
