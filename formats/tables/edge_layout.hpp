// How an edge list is laid out, and its parser.
#pragma once

#include "formats/tables/header.hpp"

namespace menger {

struct EdgeLayout {
  char delimiter = kWhiteSpace;
  ColumnPair columns{0, 1};
  /// Titles and the header end with this line of the sample; 0 if there are none.
  std::size_t last_header_line = 0;
  /// The header's names of the two columns, by which a repeat of it is known.
  std::array<std::string, 2> header;
  /// If not 0, words past this many columns show a delimiter inside a name.
  std::size_t widest = 0;
  /// Whether a row without a tab is divided at its space, as when someone has added it by hand.
  bool mends_spaces = false;
  /// If the first row could be the counts n and m: m, and the error if that many rows follow.
  std::optional<std::pair<std::uint64_t, std::string>> count_of_rest;
  std::vector<std::string> notes;
};

/// Where the rows are ambiguous, throws InputError with the flags that settle them. Unless the file
/// `is_declared` an edge list, rows that look like something else are refused too.
EdgeLayout edge_layout(const Table& table, const Header& header, bool is_declared);

void read_edge_rows(TextInput& input, EdgeLayout layout, const ReadOptions& options,
                    Collector& graph);

}  // namespace menger
