// Cuts as the algorithms hold them, and the checks that a cut answers a query.
#pragma once

#include <optional>
#include <string>

#include "core/vertex_set.hpp"
#include "menger/query.hpp"

namespace menger {

/// (L, S, R) with L = side and S = separator.
struct Cut {
  VertexSet side;
  VertexSet separator;

  Vertex size() const { return separator.size(); }
  VertexSet far_side() const { return ~(side | separator); }
  /// The same cut seen from the other side.
  Cut flipped() const { return {far_side(), separator}; }
};

/// The vertices outside `set` that have a neighbour in it.
VertexSet neighbourhood(const Graph& graph, const VertexSet& set);

/// An edge of `graph` between the two sides, which proves the cut false.
std::optional<Edge> crossing_edge(const Graph& graph, const Cut& cut);

/// Why the cut's shape does not answer the query, whatever the edges are; empty if it does.
std::string shape_fault(const Cut& cut, const Query& query);

/// Lists the cut with its smaller side.
Answer to_answer(const std::optional<Cut>& cut, double error_bound = 0);

/// Throws InputError if a vertex is not below n.
Cut to_cut(const Separation& separation, Vertex n);

/// Throws InputError if the query contradicts itself or names a vertex that is not below n.
void check_query(const Query& query, Vertex n);

/// For a query with `at_least`: whether the connectivity reaches it.
bool bound_holds(const Answer& answer, const Query& query, Vertex n);

}  // namespace menger
