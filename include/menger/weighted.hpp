// Menger's theorem in its other forms: cuts of edges, in directed graphs and with weights
// (docs/how-to/weighted.md). All results are exact. The searches run on the caller's thread, and
// call SolveOptions::progress throughout; if it throws, they stop and pass the exception on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "menger/components.hpp"
#include "menger/cuts.hpp"

namespace menger {

/// Whole, so that sums are exact. For decimals, scale all weights by a power of ten.
using Weight = std::uint64_t;

/// The weight of a vertex that no cut may contain.
inline constexpr Weight kIrremovable = std::numeric_limits<Weight>::max();

/// A graph that may have directions, and weights on its edges and vertices. It is immutable.
class WeightedGraph {
 public:
  enum class Kind { undirected, directed };

  /// A list of weights is empty, for weights of 1, or has one for each edge or vertex. Loops and
  /// edges of weight 0 are dropped. Repeated edges count once without weights, and otherwise add
  /// up. Throws InputError if an end or a list does not fit, and LimitError past kMaxVertices or
  /// kMaxEdges, or if the edges or the removable vertices weigh more than 2^62 in all.
  WeightedGraph(Vertex vertices, std::vector<Edge> edges, Kind kind,
                std::vector<Weight> edge_weights = {}, std::vector<Weight> vertex_weights = {});
  explicit WeightedGraph(const Graph& graph);

  Vertex vertex_count() const { return vertices_; }
  bool is_directed() const { return kind_ == Kind::directed; }
  Kind kind() const { return kind_; }
  /// Sorted by u and then v. An arc leads from u to v, and an undirected edge has u < v.
  std::span<const Edge> edges() const { return edges_; }
  /// The place in `edges()` of the arc from u to v, or of the edge between them.
  std::optional<std::size_t> find_edge(Vertex u, Vertex v) const;

  /// Empty if no weights were given.
  std::span<const Weight> edge_weights() const { return edge_weights_; }
  std::span<const Weight> vertex_weights() const { return vertex_weights_; }
  Weight edge_weight(std::size_t place) const {
    return edge_weights_.empty() ? 1 : edge_weights_[place];
  }
  Weight vertex_weight(Vertex v) const { return vertex_weights_.empty() ? 1 : vertex_weights_[v]; }

 private:
  void sort_and_merge();

  Vertex vertices_;
  Kind kind_;
  std::vector<Edge> edges_;
  std::vector<Weight> edge_weights_;
  std::vector<Weight> vertex_weights_;
};

/// What a cut consists of. The weights of the other kind play no part.
enum class Removal { vertices, edges };

/// By default: the lightest set of vertices without which some vertex cannot reach another.
struct WeightedQuery {
  Removal remove = Removal::vertices;
  /// Both set: a lightest cut that leaves no path from `from` to `to`, and has no vertex of either.
  std::vector<Vertex> from = {};
  std::vector<Vertex> to = {};
  /// A lightest cut that leaves some vertex without a path to this one.
  std::optional<Vertex> sink = {};
  /// Any cut below this weight will do, and heavier ones are of no interest.
  std::optional<Weight> at_least = {};
  /// Of the lightest cuts between two ends, give the one nearest to `to`, as NetworkX does.
  /// Otherwise it is the one nearest to the end that is lighter to cut off, which is found sooner.
  bool nearest_to_target = false;

  bool between_sets() const { return !from.empty(); }
};

/// All lists are sorted.
struct WeightedCut {
  Weight weight = 0;
  /// What is removed. One of the two is empty. Edges are as in WeightedGraph::edges.
  std::vector<Vertex> vertices;
  std::vector<Edge> edges;
  /// Without the cut, no path leads from these vertices to the others, and neither side is empty.
  /// It holds the query's `from`, and not its `to` or `sink`.
  std::vector<Vertex> source_side;
};

/// A lightest cut; nothing if none exists, or none below `at_least`. Memory is linear in the graph.
/// Throws InputError if the query does not fit the graph.
std::optional<WeightedCut> minimum_cut(const WeightedGraph& graph, const WeightedQuery& query = {},
                                       const SolveOptions& options = {});

/// The connectivity, by convention, where `minimum_cut` finds that no cut exists. A complete graph
/// has the least weight of all vertices but one, which is n - 1 without weights; so has a sink that
/// all vertices are adjacent to, with the sink as that one. A single vertex has 0. In all other
/// cases, such as adjacent ends, it is infinite, and nothing is returned.
std::optional<Weight> connectivity_without_cut(const WeightedGraph& graph,
                                               const WeightedQuery& query);

/// A largest family of paths from `query.from` to `query.to`, or `at_least` of them, that share
/// nothing that a cut could remove: no inner vertex, or no edge. There are as many as a minimum cut
/// has members, and none if no cut exists. Throws InputError if those members have weights.
std::vector<std::vector<Vertex>> disjoint_paths(const WeightedGraph& graph,
                                                const WeightedQuery& query,
                                                const SolveOptions& options = {});

struct MinimumEdgeCuts {
  /// The weight of each cut; 0 for a single vertex, which has none.
  Weight connectivity = 0;
  /// Each is sorted, and so is the list. A disconnected graph has one cut, which is empty.
  std::vector<std::vector<Edge>> cuts;
  /// False only if there is a further cut.
  bool complete = true;
};

/// Every minimum edge cut of an undirected graph, up to `limit` of them; `query.remove` is not
/// read. Throws InputError if the graph is directed, or the query does not fit or has `at_least`.
MinimumEdgeCuts minimum_edge_cuts(const WeightedGraph& graph, const WeightedQuery& query = {},
                                  std::uint64_t limit = kDefaultCutLimit,
                                  const SolveOptions& options = {});

/// As component_hierarchy, for the maximal k-edge-connected subgraphs: those of two or more
/// vertices that no k - 1 of their own edges disconnect. For one k they are disjoint.
std::vector<Component> edge_component_hierarchy(const Graph& graph,
                                                const SolveOptions& options = {});

/// Those for one k, each sorted, the larger first. Throws InputError if k is 0.
std::vector<std::vector<Vertex>> k_edge_components(const Graph& graph, Vertex k,
                                                   const SolveOptions& options = {});

}  // namespace menger
