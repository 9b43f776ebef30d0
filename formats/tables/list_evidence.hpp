// How well a table's rows fit an adjacency list, or SIF.
#pragma once

#include "formats/tables/evidence.hpp"

namespace menger {

/// Rows read as a vertex, the head, and then its neighbours.
struct AdjacencyEvidence {
  /// All stays false if a head repeats, since writers give each vertex one row.
  AdjacencyEvidence(Rows rows, std::size_t first_column, bool is_punctuated);

  /// Whether no edge list looks like this.
  bool is_sure(bool is_whole_file) const;

  bool has_distinct_heads = false;
  /// Every neighbour has a row of its own.
  bool is_closed = false;
  /// Every neighbour with a row lists the head in turn, and some do.
  bool is_mutual = false;
  /// No row has a name twice, as weights or times would.
  bool has_distinct_names = false;
  /// Every head but one is a neighbour too, and most only past the second column.
  bool needs_later_columns = false;
  bool is_numbered = false;
  /// A row of one name, below the first two, which could be counts.
  bool has_lone_heads = false;
  bool starts_with_count = false;
  std::size_t rows_read = 0;
  std::size_t widest = 0;
  std::size_t different_widths = 0;
};

/// `yes` if the second column names a relation, between a vertex and its targets.
Likeness likeness_to_sif(Rows rows);

}  // namespace menger
