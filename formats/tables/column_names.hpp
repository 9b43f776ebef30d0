// What the names in a header say about their columns.
#pragma once

#include "formats/tables/table.hpp"

namespace menger {

/// How surely two names are those of an edge's ends.
enum class Sureness {
  /// Source and Target, "From Bus" and "To Bus", node1 and node2.
  plain,
  /// bus0 and bus1, "Interactor A" and "Interactor B".
  likely,
  /// A and B, u and v, start and end: only the values can confirm these.
  possible
};

/// Two columns whose names differ only as "from" does from "to", or 1 from 2.
struct NamedEnds {
  ColumnPair columns;
  Sureness sureness;
};

/// The surest pairs of the row, from left to right.
std::vector<NamedEnds> named_ends(const TableRow& row);

/// Whether a column of this name is likely to number or label the rows: "", UID, LINK, name.
bool names_row_ids(std::string_view name);

/// Whether a column of this name holds numbers about an edge or a vertex, and no vertices.
bool names_a_measure(std::string_view name);
bool names_a_time(std::string_view name);
bool names_a_weight(std::string_view name);

/// Whether a name has a word that headers use and vertices seldom do: "actor", "Friend ID", V1.
bool has_header_word(std::string_view name);

/// Whether two fields are words such as Source and Target, which are hardly ever vertices.
bool are_column_names(std::string_view first, std::string_view second);

/// In lower case, and without spaces or punctuation.
std::string letters_and_digits(std::string_view name);

}  // namespace menger
