// How an edge list is laid out, and its parser.
#pragma once

#include "formats/tables/header.hpp"

namespace menger {

struct EdgeLayout {
  char delimiter = kWhiteSpace;
  ColumnPair columns{0, 1};
  std::size_t weight_column = 2;
  /// Titles and the header end with this line of the sample; 0 if there are none.
  std::size_t last_header_line = 0;
  /// The header's names of the two columns, by which a repeat of it is known.
  std::array<std::string, 2> header;
  /// Set if those are vertices too, so that only the whole line is a repeat.
  std::string whole_header;
  /// If not 0, words past this many columns show a delimiter inside a name.
  std::size_t widest = 0;
  /// Whether a row without a tab is divided at its space, as when someone has added it by hand.
  bool mends_spaces = false;
  /// A first row that could count the vertices and the edges, as the end of the file will show.
  struct Counts {
    std::uint64_t vertices;
    std::uint64_t edges;
    /// The error if they fit. Empty if the row is known to be a header.
    std::string question;
  };
  std::optional<Counts> counts;
  std::vector<std::string> notes;
};

/// Where the rows are ambiguous, throws InputError with the flags that settle them. Unless the file
/// `is_declared` an edge list, rows that look like something else are refused too.
EdgeLayout edge_layout(const Table& table, const Header& header, bool is_declared);

void read_edge_rows(TextInput& input, EdgeLayout layout, const ReadOptions& options,
                    Collector& graph);

}  // namespace menger
