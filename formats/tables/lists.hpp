// Rows that hold a vertex and any number of its neighbours: adjacency lists and Cytoscape's SIF.
#pragma once

#include "formats/tables/header.hpp"

namespace menger {

struct ListLayout {
  char delimiter = kWhiteSpace;
  std::size_t last_header_line = 0;
  std::size_t first_column = 0;
  /// SIF: the second column names a relation.
  bool has_relation = false;
  /// Any punctuation divides, as in "a: b, c" or "a<tab>[b, c]".
  bool is_punctuated = false;
};

/// For a file that is said to be one.
ListLayout list_layout(const Table& table, const Header& header, bool has_relation);

/// The layout, if the rows are surely lists.
std::optional<ListLayout> detect_lists(const Table& table, const Header& header);

/// Throws InputError if the rows could as well be lists, or names that the delimiter splits.
void refuse_possible_lists(const Table& table, const Header& header);

[[noreturn]] void refuse_split_names(const Table& table, const TableRow& row);

void read_list_rows(TextInput& input, const ListLayout& layout, Collector& graph);

/// The names in a line that any punctuation divides.
std::vector<std::string_view> punctuated_names(std::string_view line);

/// "->", "--", "<=>".
inline bool is_arrow(std::string_view field) {
  return !field.empty() && field.find_first_not_of("<->=→") == std::string_view::npos;
}

}  // namespace menger
