#include "formats/tables/edge_layout.hpp"

#include <fmt/format.h>

#include "formats/tables/ends.hpp"
#include "formats/tables/evidence.hpp"
#include "formats/tables/lists.hpp"

namespace menger {
namespace {

/// "Nodes: 5", "n = 5", "// by hand", "</pre>", "-----", "(5 rows)", "Total 5".
bool looks_like_metadata(const TableRow& row, std::size_t first_column) {
  const std::string_view first = row.field(first_column);
  if (first.empty() || is_digit(first[0])) return false;
  const std::string_view second = row.field(first_column + 1);
  const std::string_view text = trimmed(row.text);
  return first.ends_with(':') || second == "=" || second == ":" || second.ends_with(':') ||
         (first.find('=') != std::string_view::npos && first.find('/') == std::string_view::npos) ||
         first.starts_with("//") || first.starts_with("/*") || first.starts_with("--") ||
         first.starts_with('*') || (text.starts_with('<') && text.ends_with('>')) ||
         (text.starts_with('[') && text.ends_with(']')) || text.ends_with(" rows)") ||
         (is_number(second) && lower_case(first) == "total");
}

/// Such a row is an edge after all if one of its names is used by a row that looks ordinary.
void refuse_metadata(const Table& table, Rows body) {
  const std::size_t at = table.first_column;
  const auto is_odd = [&](const TableRow& row) { return looks_like_metadata(row, at); };
  const auto odd_rows = static_cast<std::size_t>(std::ranges::count_if(body, is_odd));
  if (odd_rows == 0 || odd_rows == body.size()) return;
  NameSet used;
  for (const TableRow& row : body) {
    if (!is_odd(row)) used.insert({row.field(at), row.field(at + 1)});
  }
  for (const TableRow& row : body) {
    const std::string_view second = row.field(at + 1);
    if (!is_odd(row) || used.contains(row.field(at)) ||
        (used.contains(second) && !is_number(second))) {
      continue;
    }
    table.refuse(row,
                 "looks like metadata or markup; delete it, pass it with --skip-lines N, or if it "
                 "is an edge give --format edges");
  }
}

bool is_tuple_start(std::string_view field) {
  return (field.starts_with('(') || field.starts_with('[')) &&
         field.find_first_of(")]") == std::string_view::npos;
}

/// These are no edge lists as they stand, whatever the format is said to be.
void refuse_broken_names(const Table& table, const Header& header) {
  const TableRow& first = header.body[0];
  if (!header.names && first.fields.size() > 2 && is_arrow(first.field(1))) {
    table.refuse(first, "has an arrow between its names; give --columns 1,3");
  }
  if (is_tuple_start(first.field(0)) && !trimmed(first.text).starts_with('"')) {
    table.refuse(first, "has names with a delimiter in them; put them in double quotes");
  }
  if (header.names) return;
  for (const TableRow& row : header.body) {
    // NetworkX puts the attributes straight after the two names.
    if (row.width() <= 2 || !row.field(row.width()).starts_with('{')) continue;
    if (is_number(row.field(0)) && is_number(row.field(1))) continue;
    if (row.width() == 3 && is_number(row.field(2)) && widest_row(header.body) == 3 &&
        first.width() == 3)
      continue;
    refuse_split_names(table, row);
  }
}

/// With a header, a row's width is known.
void refuse_rows_wider_than_header(const Table& table, const Header& header, ColumnPair ends) {
  const std::size_t named = header.names.value().fields.size() + unnamed_columns(header);
  const std::size_t last_end = std::ranges::max(ends);
  const auto fits = [&](const TableRow& row) {
    return row.width() <= std::max(named, last_end + 1);
  };
  if (std::ranges::all_of(header.body, fits)) return;
  NameSet sure_names;
  for (const TableRow& row : header.body) {
    if (fits(row)) sure_names.insert({row.field(ends[0]), row.field(ends[1])});
  }
  for (const TableRow& row : header.body) {
    const auto is_sure = [&](std::size_t end) {
      return is_number(row.field(end)) || sure_names.contains(row.field(end));
    };
    if (fits(row) || (is_sure(ends[0]) && is_sure(ends[1]) &&
                      (named > last_end + 1 || is_number(row.field(ends[0])))))
      continue;
    // A split name would push a word into the next column.
    const auto extras = std::span(row.fields).subspan(last_end + 1, row.width() - last_end - 1);
    const bool is_in_place =
        named > last_end + 1 ? is_number(extras[0]) : std::ranges::all_of(extras, is_number);
    if (!is_in_place) refuse_split_names(table, row);
  }
}

/// Gephi's table of nodes starts with "Id,Label".
void refuse_list_of_vertices(const Table& table) {
  for (const TableRow& row : table.rows) {
    const std::string_view first = row.field(table.first_column);
    if (first.size() != 2 || lower_case(first) != "id") continue;
    const std::string second = lower_case(row.field(table.first_column + 1));
    if ((second != "label" && second != "name") || !named_ends(row).empty()) continue;
    table.refuse(row,
                 "starts a list of vertices; give a file of edges alone, or if the ends are in "
                 "later columns, --columns");
  }
}

/// "5 6", or a matrix's "5 5 6", above vertices up to 5.
std::optional<EdgeLayout::Counts> counts_in_first_row(const Table& table) {
  const TableRow& first = table.rows[0];
  const bool is_size = first.width() == 3 && first.field(0) == first.field(1);
  if (first.width() != 2 && !is_size) return std::nullopt;
  const std::optional<std::uint64_t> n = to_whole(first.field(0));
  const std::optional<std::uint64_t> m = to_whole(first.field(first.width() - 1));
  const auto is_in_range = [&](const TableRow& row) {
    const std::optional<std::uint64_t> u = to_whole(row.field(0));
    const std::optional<std::uint64_t> v = to_whole(row.field(1));
    return u && v && std::max(u, v) <= n;
  };
  if (!n || !m || *m == 0 || !std::ranges::all_of(Rows(table.rows).subspan(1), is_in_range))
    return std::nullopt;
  if (table.options.header == true) return EdgeLayout::Counts{*n, *m, ""};
  return EdgeLayout::Counts{
      *n, *m,
      fmt::format("{}:{}: {} could count the vertices and edges (--header yes), "
                  "or be an edge (--header no)",
                  table.input.name(), table.input.line_number() + first.line,
                  quoted_text(first.text))};
}

void take_header(const Header& header, EdgeLayout& layout) {
  const TableRow& row = header.names.value();
  const auto [a, b] = layout.columns;
  const bool lacks_first_name = !header.body.empty() && std::min(a, b) > 0 &&
                                header.body[0].fields.size() == row.fields.size() + 1;
  const std::size_t unnamed = lacks_first_name ? 1 : 0;
  layout.header = {std::string(row.field(a - unnamed)), std::string(row.field(b - unnamed))};
  // A bus may well be named "bus0".
  const auto uses_one_name = [&](const TableRow& other) {
    const auto is_name = [&](std::size_t column) {
      return std::ranges::count(layout.header, other.field(column)) > 0;
    };
    return is_name(layout.columns[0]) != is_name(layout.columns[1]);
  };
  if (std::ranges::any_of(header.body, uses_one_name)) layout.whole_header = row.text;
  layout.last_header_line = row.line;
  if (header.is_comment) return;
  const std::string title =
      fmt::format(", and {} above it as a title", counted(header.title_rows, "row"));
  layout.notes.push_back(fmt::format("read {} as a header{}", quoted_text(row.text),
                                     header.title_rows > 0 ? title : ""));
}

}  // namespace

EdgeLayout edge_layout(const Table& table, const Header& header, bool is_declared) {
  EdgeLayout layout;
  layout.delimiter = table.delimiter;
  layout.last_header_line = table.preamble_lines;
  if (table.rows.empty()) return layout;
  const std::optional<ColumnPair> given = given_ends(table, header);
  // A comment may be a mere remark, above a real header of words.
  const bool is_settled =
      header.names && (!header.is_comment || std::ranges::any_of(table.rows[0].fields, is_number));
  const bool may_have_header = !table.options.header && !is_settled;
  const bool is_open = !given && !is_declared;

  if (!given && !header.body.empty()) refuse_broken_names(table, header);
  if (is_open) refuse_metadata(table, header.body);
  if (!given) refuse_list_of_vertices(table);
  // A header that is taken for an edge would spoil the evidence, so it is questioned first.
  std::optional<std::string> doubt;
  if (may_have_header) {
    doubt = question_first_row(
        table, given.value_or(ColumnPair{table.first_column, table.first_column + 1}));
  }
  if (table.options.header != false) layout.counts = counts_in_first_row(table);
  if (is_open) refuse_possible_lists(table, header);
  layout.columns = find_ends(table, header);
  if (may_have_header && !given && layout.columns[0] != table.first_column) {
    doubt = question_first_row(table, layout.columns);
  }
  if (const auto place = to_whole(table.options.weights)) {
    layout.weight_column = *place - 1;
  } else if (header.names) {
    layout.weight_column =
        column_named(*header.names, table.options.weights).value_or(kMaxLineBytes);
  }
  if (doubt) layout.notes.push_back(*doubt);
  if (header.names) take_header(header, layout);
  if (is_open && header.names) refuse_rows_wider_than_header(table, header, layout.columns);

  if (is_open && !table.sample.is_whole_file) layout.widest = widest_row(table.rows);
  layout.mends_spaces =
      table.delimiter == '\t' && std::ranges::none_of(header.body, [](const TableRow& row) {
        return row.fields.size() > 1 && (row.fields[0].find(' ') != std::string::npos ||
                                         row.fields[1].find(' ') != std::string::npos);
      });
  return layout;
}

}  // namespace menger
