// Questions about vertex cuts, and their answers, in every model.
#pragma once

#include <optional>
#include <vector>

#include "menger/graph.hpp"

namespace menger {

/// By default: a smallest cut of the whole graph.
struct Query {
  /// Both set: a smallest separator of the two sets that contains no vertex of either.
  std::vector<Vertex> from;
  std::vector<Vertex> to;
  /// A smallest cut that has this vertex on one side.
  std::optional<Vertex> sink;
  /// Any cut below this size will do, and larger ones are of no interest.
  std::optional<Vertex> at_least;

  bool between_sets() const { return !from.empty(); }
};

/// No edge joins `side` to a vertex outside `side` and `cut`, and such a vertex exists.
struct Separation {
  std::vector<Vertex> cut;
  std::vector<Vertex> side;
  friend bool operator==(const Separation&, const Separation&) = default;
};

struct Answer {
  /// Empty if no cut exists (a complete graph, adjacent ends), or none below `Query::at_least`.
  std::optional<Separation> separation;
  /// A bound on the chance that a smaller cut was missed.
  double error_bound = 0;
};

/// The size of the cut; without a cut n - 1, or nothing for adjacent ends. A query with `at_least`
/// determines no connectivity, and gets nothing.
std::optional<Vertex> connectivity(const Answer& answer, const Query& query, Vertex vertices);

}  // namespace menger
