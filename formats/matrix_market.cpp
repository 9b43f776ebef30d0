// Matrix Market: every entry off the diagonal that is stored and not zero is an edge.
#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/choices.hpp"
#include "formats/formats.hpp"
#include "formats/ties.hpp"

namespace menger {
namespace {

/// Reads the rest of an entry's line: one value, or two for a complex number.
bool is_nonzero(const TextInput& input, std::string_view values) {
  const std::vector<std::string_view> words = words_of(values);
  if (words.empty()) input.fail("the entry has no value");
  return std::ranges::any_of(words,
                             [&](std::string_view word) { return is_nonzero_number(input, word); });
}

/// The matrix's entries as edges. Rows and columns are the same vertices, unless it has two sides.
struct Entries {
  void add(Vertex row, Vertex column, std::string_view values) const {
    if (graph.wants_weights() && words_of(values).size() > 1)
      input.fail("a weight is one real number");
    const Decimal weight = graph.weight(values);
    if (!has_sides)
      return graph.add_edge(row, column, is_general ? Direction::forward : Direction::none, weight);
    join_sides(row, column, weight);
    if (!is_general && row != column) join_sides(column, row, weight);
  }
  void join_sides(Vertex left, Vertex right, Decimal weight) const {
    const Vertex u = graph.named_end(0, std::to_string(left), true);
    graph.add_edge(u, graph.named_end(1, std::to_string(right), true), Direction::none, weight);
  }

  TextInput& input;
  Collector& graph;
  Vertex rows;
  Vertex columns;
  bool is_general;
  bool has_sides;
};

/// Column by column; with a symmetry, only the lower triangle.
void read_array(const Entries& matrix, bool is_skew) {
  TextInput& input = matrix.input;
  std::string_view line;
  for (Vertex column = 1; column <= matrix.columns; ++column) {
    for (Vertex row = matrix.is_general ? 1 : column + (is_skew ? 1 : 0); row <= matrix.rows;
         ++row) {
      if (!next_content_line(input, "%", line)) input.fail("the matrix is truncated");
      if (is_nonzero(input, line)) matrix.add(row, column, line);
    }
  }
  if (next_content_line(input, "%", line)) input.fail("the matrix has too many entries");
}

/// `line` is the first entry, if that has been read already.
void read_coordinates(const Entries& matrix, std::string_view line, std::uint64_t promised,
                      bool has_values) {
  TextInput& input = matrix.input;
  std::uint64_t found = 0;
  std::uint64_t zeros = 0;
  for (; !line.empty() || next_content_line(input, "%", line); line = {}, ++found) {
    const Vertex row = parse_index(input, next_word(line), matrix.rows);
    const Vertex column = parse_index(input, next_word(line), matrix.columns);
    if (has_values && !is_nonzero(input, line)) {
      ++zeros;
    } else {
      matrix.add(row, column, line);
    }
  }
  require_promised(input, promised, found, "entries");
  if (zeros > 0) matrix.graph.note("dropped " + counted(zeros, "stored zero"));
}

/// Rows and columns without an entry are vertices too.
void name_sides(const Entries& matrix) {
  check_nameless_vertices(matrix.input, matrix.rows + matrix.columns,
                          2 * matrix.graph.edges_read());
  for (Vertex row = 1; row <= matrix.rows; ++row)
    matrix.graph.named_end(0, std::to_string(row), true);
  for (Vertex column = 1; column <= matrix.columns; ++column)
    matrix.graph.named_end(1, std::to_string(column), true);
  matrix.graph.note_sides();
}

/// The n of a line "n n entries".
std::optional<std::uint64_t> order_in_size_line(std::string_view line) {
  const std::vector<std::string_view> words = words_of(line);
  if (words.size() != 3 || words[0] != words[1] || !to_whole(words[2])) return std::nullopt;
  return to_whole(words[0]);
}

/// Some collections put the size in the last comment. Leaves the first entry in `line` if so.
std::string read_size_line(TextInput& input, bool is_array, std::string_view& line,
                           Collector& graph) {
  std::string comment;
  while (true) {
    if (!next_content_line(input, "", line)) input.fail("the file ends before the matrix's size");
    if (line[0] != '%') break;
    comment = line.substr(std::min(line.size(), line.find_first_not_of('%')));
  }
  const std::optional<std::uint64_t> commented =
      is_array ? std::nullopt : order_in_size_line(comment);
  // An entry on the diagonal looks like a smaller size. The count of entries checks the choice.
  if (!commented || order_in_size_line(line) > 1U || order_in_size_line(line) == commented) {
    return std::string(std::exchange(line, {}));
  }
  graph.note(fmt::format("took the matrix's size from the comment {}", quoted_text(comment)));
  return comment;
}

}  // namespace

void parse_matrix_market(TextInput& input, const ReadOptions& options, Collector& graph) {
  graph.describe({"mtx", "Matrix Market (mtx)"});
  std::string_view line;
  next_content_line(input, "", line);
  const std::string banner = lower_case(line);
  const std::vector<std::string_view> words = words_of(banner);
  if (words.size() < 5 || !words[0].ends_with("%matrixmarket") ||
      (words[2] != "coordinate" && words[2] != "array")) {
    input.fail("expected '%%MatrixMarket matrix coordinate ...'; for another format give --format");
  }
  const std::string size_line = read_size_line(input, words[2] == "array", line, graph);
  std::string_view size = size_line;
  if (words[2] != "array" && words_of(size).size() < 3) {
    input.fail(fmt::format("expected the matrix's size, as rows, columns and entries, found {}",
                           quoted_text(size)));
  }
  const std::uint64_t rows = parse_count(input, next_word(size), "rows");
  const std::uint64_t columns = parse_count(input, next_word(size), "columns");
  graph.check_vertex_count(std::max(rows, columns));
  if (!options.bipartite) graph.declare_numbers(rows, 1);
  if (rows != columns && !options.bipartite) {
    refuse_to_guess(input.located(fmt::format(
                        "an adjacency matrix is square, and this one of {} by {}", rows, columns)),
                    {{"a bipartite graph of rows and columns", {"--bipartite"}}});
  }
  const Entries matrix{input,
                       graph,
                       static_cast<Vertex>(rows),
                       static_cast<Vertex>(columns),
                       words[4] == "general",
                       options.bipartite};
  if (words[2] == "array") {
    read_array(matrix, words[4] == "skew-symmetric");
  } else {
    read_coordinates(matrix, line, parse_count(input, next_word(size), "entries"),
                     words[3] != "pattern");
  }
  if (options.bipartite) name_sides(matrix);
  graph.end_graph();
}

}  // namespace menger
