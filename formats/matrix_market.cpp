// Matrix Market: every entry off the diagonal that is stored and not zero is an edge.
#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/formats.hpp"

namespace menger {
namespace {

/// Reads the rest of an entry's line: one value, or two for a complex number.
bool is_nonzero(const TextInput& input, std::string_view values) {
  const std::vector<std::string_view> words = words_of(values);
  if (words.empty()) input.fail("the entry has no value");
  return std::ranges::any_of(words, [&](std::string_view word) {
    const std::optional<double> value = to_real(word.substr(word.starts_with('+') ? 1 : 0));
    if (!value) input.fail(fmt::format("expected a number, found {}", quoted_text(word)));
    return *value != 0;
  });
}

/// Column by column; with a symmetry, only the lower triangle.
void read_array(TextInput& input, Vertex n, const std::string& symmetry, Collector& graph) {
  const Vertex below_diagonal = symmetry == "skew-symmetric" ? 1 : 0;
  std::string_view line;
  for (Vertex column = 1; column <= n; ++column) {
    for (Vertex row = symmetry == "general" ? 1 : column + below_diagonal; row <= n; ++row) {
      if (!next_content_line(input, "%", line)) input.fail("the matrix is truncated");
      if (is_nonzero(input, line)) graph.add_edge(row, column);
    }
  }
  if (next_content_line(input, "%", line)) input.fail("the matrix has too many entries");
}

void read_coordinates(TextInput& input, Vertex n, std::uint64_t promised, bool has_values,
                      Collector& graph) {
  std::uint64_t zeros = 0;
  for (std::string_view line; next_content_line(input, "%", line);) {
    const Vertex row = parse_index(input, next_word(line), n);
    const Vertex column = parse_index(input, next_word(line), n);
    if (has_values && !is_nonzero(input, line)) {
      ++zeros;
    } else {
      graph.add_edge(row, column);
    }
  }
  require_promised(input, promised, graph.edges_read() + zeros, "entries");
  if (zeros > 0) graph.note("dropped " + counted(zeros, "stored zero"));
}

}  // namespace

void parse_matrix_market(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  std::string_view line;
  next_content_line(input, "", line);
  const std::string banner = lower_case(line);
  const std::vector<std::string_view> words = words_of(banner);
  if (words.size() < 5 || !words[0].ends_with("%matrixmarket") ||
      (words[2] != "coordinate" && words[2] != "array")) {
    input.fail("expected '%%MatrixMarket matrix coordinate ...'; for another format give --format");
  }
  if (!next_content_line(input, "%", line)) input.fail("the file ends before the matrix's size");
  const std::uint64_t rows = parse_count(input, next_word(line), "rows");
  const std::uint64_t columns = parse_count(input, next_word(line), "columns");
  graph.declare_numbers(rows, 1);
  if (rows != columns) {
    input.fail(fmt::format("an adjacency matrix is square, not {} by {}", rows, columns));
  }
  if (words[4] == "general") graph.note_arcs();
  const auto n = static_cast<Vertex>(rows);
  if (words[2] == "array") {
    read_array(input, n, std::string(words[4]), graph);
  } else {
    const std::uint64_t promised = parse_count(input, next_word(line), "entries");
    read_coordinates(input, n, promised, words[3] != "pattern", graph);
  }
  graph.end_graph();
}

}  // namespace menger
