// The parsers of delimited files. Each works out the layout from a sample, and then reads the rows.
#include "formats/tables/edge_layout.hpp"
#include "formats/tables/lists.hpp"
#include "formats/tables/matrix.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

/// Menger's own lists have one layout, whatever their names look like.
bool is_own_edge_list(const TextInput& input) { return input.window().starts_with(kEdgeListMark); }

/// KONECT and SNAP say in their first comments that rows are edges.
bool is_published_edge_list(const TextInput& input) {
  constexpr std::size_t kBytesOfComments = 1000;
  const std::string_view start = input.window().substr(0, kBytesOfComments);
  return start.starts_with("% sym ") || start.starts_with("% asym ") ||
         start.starts_with("% bip ") ||
         start.find("\n# FromNodeId\tToNodeId") != std::string_view::npos;
}

bool has_columns(const ReadOptions& options) { return options.columns || options.column_names; }

void parse_lists(TextInput& input, const ReadOptions& options, bool has_relation,
                 Collector& graph) {
  const Table table(input, options);
  read_list_rows(input, list_layout(table, find_header(table), has_relation), graph);
}

}  // namespace

void parse_table(TextInput& input, const ReadOptions& options, Collector& graph) {
  if (is_own_edge_list(input) || has_columns(options))
    return parse_edge_list(input, options, graph);
  if (is_published_edge_list(input)) {
    ReadOptions plain = options;
    plain.columns = ColumnPair{0, 1};
    return parse_edge_list(input, plain, graph);
  }
  std::optional<Table> table(std::in_place, input, options);
  if (std::optional<MatrixLayout> matrix = detect_matrix(*table)) {
    table.reset();
    return read_matrix_rows(input, std::move(*matrix), graph);
  }
  const Header header = find_header(*table);
  if (const std::optional<ListLayout> lists = detect_lists(*table, header)) {
    table.reset();
    return read_list_rows(input, *lists, graph);
  }
  EdgeLayout layout = edge_layout(*table, header, false);
  table.reset();
  read_edge_rows(input, std::move(layout), options, graph);
}

void parse_edge_list(TextInput& input, const ReadOptions& options, Collector& graph) {
  EdgeLayout layout;
  if (!is_own_edge_list(input)) {
    const Table table(input, options);
    if (!has_columns(options) && is_surely_matrix(table)) {
      throw InputError(input.name() +
                       " looks like an adjacency matrix; give --format matrix, or if its rows are "
                       "edges, --columns");
    }
    layout = edge_layout(table, find_header(table), true);
  }
  read_edge_rows(input, std::move(layout), options, graph);
}

void parse_adjacency_matrix(TextInput& input, const ReadOptions& options, Collector& graph) {
  MatrixLayout layout = matrix_layout(Table(input, options), false);
  read_matrix_rows(input, std::move(layout), graph);
}

void parse_two_mode_table(TextInput& input, const ReadOptions& options, Collector& graph) {
  MatrixLayout layout = matrix_layout(Table(input, options), true);
  read_matrix_rows(input, std::move(layout), graph);
}

void parse_adjacency_list(TextInput& input, const ReadOptions& options, Collector& graph) {
  parse_lists(input, options, false, graph);
}

void parse_sif(TextInput& input, const ReadOptions& options, Collector& graph) {
  parse_lists(input, options, true, graph);
}

}  // namespace menger
