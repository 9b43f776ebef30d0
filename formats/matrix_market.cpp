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
  return std::ranges::any_of(words,
                             [&](std::string_view word) { return is_nonzero_number(input, word); });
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

/// `line` is the first entry, if that has been read already.
void read_coordinates(TextInput& input, std::string_view line, Vertex n, std::uint64_t promised,
                      bool has_values, Collector& graph) {
  std::uint64_t zeros = 0;
  for (; !line.empty() || next_content_line(input, "%", line); line = {}) {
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

void parse_matrix_market(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  graph.describe("mtx", "Matrix Market (mtx)");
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
  graph.declare_numbers(rows, 1);
  if (rows != columns) {
    input.fail(
        fmt::format("the size of an adjacency matrix is square, not {} by {}", rows, columns));
  }
  if (words[4] == "general") graph.note_arcs();
  const auto n = static_cast<Vertex>(rows);
  if (words[2] == "array") {
    read_array(input, n, std::string(words[4]), graph);
  } else {
    const std::uint64_t promised = parse_count(input, next_word(size), "entries");
    read_coordinates(input, line, n, promised, words[3] != "pattern", graph);
  }
  graph.end_graph();
}

}  // namespace menger
