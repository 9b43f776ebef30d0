// An edge list's layout beyond its two columns, and the flaws for which one is refused.
#include <fmt/format.h>

#include "formats/tables/reading.hpp"

namespace menger {
namespace {

/// "Nodes: 5", "n = 5", "// a remark", "</pre>", "-----", "(5 rows)", "Total 5".
bool looks_like_metadata(const TableRow& row, std::size_t first_column) {
  const std::string_view first = row.field(first_column);
  if (first.empty() || is_digit(first[0])) return false;
  const std::string_view second = row.field(first_column + 1);
  const std::string_view text = trimmed(row.text);
  return first.ends_with(':') || second == "=" || second == ":" || second.ends_with(':') ||
         (contains(first, '=') && !contains(first, '/')) ||
         starts_with_any(first, {"//", "/*", "--", "*"}) ||
         (text.starts_with('<') && text.ends_with('>')) ||
         (text.starts_with('[') && text.ends_with(']')) || text.ends_with(" rows)") ||
         (is_number(second) && lower_case(first) == "total");
}

/// Such a row is an edge after all if one of its names is used by a row that looks ordinary.
void refuse_metadata(const Table& table, Rows body) {
  const std::size_t at = table.first_column;
  const auto is_odd = [&](const TableRow& row) { return looks_like_metadata(row, at); };
  if (std::ranges::none_of(body, is_odd) || std::ranges::all_of(body, is_odd)) return;
  NameSet used;
  for (const TableRow& row : body) {
    if (!is_odd(row)) used.insert({row.field(at), row.field(at + 1)});
  }
  for (const TableRow& row : body) {
    const std::string_view second = row.field(at + 1);
    if (!is_odd(row) || used.contains(row.field(at))) continue;
    if (used.contains(second) && !is_number(second)) continue;
    table.refuse(row, "looks like metadata; give --skip-lines N, or for an edge --format edges");
  }
}

[[noreturn]] void refuse_split_names(const Table& table, const TableRow& row) {
  table.refuse(row, "has more columns than are due; " + advice_to_quote(table.delimiter));
}

void refuse_broken_names(const Table& table, const Header& header) {
  const TableRow& first = header.body[0];
  const std::string_view start = first.field(0);
  if (!header.names && first.fields.size() > 2 && is_arrow(first.field(1))) {
    refuse_to_guess(table.cite(first),
                    {{"an edge with an arrow between its names", {"--columns", "1,3"}}});
  }
  if (start.find_first_of("([") == 0 && !contains_any(start, ")]") &&
      !trimmed(first.text).starts_with('"')) {
    table.refuse(first, "has names with a delimiter in them; put them in double quotes");
  }
  if (header.names) return;
  const bool has_weights = first.width == 3 && widest_row(header.body) == 3;
  for (const TableRow& row : header.body) {
    // NetworkX puts the attributes straight after the two names.
    if (row.width <= 2 || !row.has_attributes()) continue;
    if (is_number(row.field(0)) && is_number(row.field(1))) continue;
    if (!has_weights || !is_number(row.field(2))) refuse_split_names(table, row);
  }
}

/// Gephi's table of nodes starts with "Id,Label".
void refuse_list_of_vertices(const Table& table) {
  for (const TableRow& row : table.rows) {
    const std::string_view first = row.field(table.first_column);
    if (first.size() != 2 || lower_case(first) != "id") continue;
    const std::string second = lower_case(row.field(table.first_column + 1));
    if ((second != "label" && second != "name") || !named_ends(row).empty()) continue;
    table.refuse(row, "starts a list of vertices; if later columns hold ends, give --columns");
  }
}

/// With a header, a row's width is known.
void refuse_rows_wider_than_header(const Table& table, const Header& header, ColumnPair ends) {
  const std::size_t named = header.names.value().fields.size() + header.unnamed_columns;
  const std::size_t last_end = std::ranges::max(ends);
  const auto fits = [&](const TableRow& row) { return row.width <= std::max(named, last_end + 1); };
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
    const auto extras = std::span(row.fields).subspan(last_end + 1, row.width - last_end - 1);
    const bool is_in_place =
        named > last_end + 1 ? is_number(extras[0]) : std::ranges::all_of(extras, is_number);
    if (!is_in_place) refuse_split_names(table, row);
  }
}

/// As a given name and a surname do, or a code and an id: the pair repeats while a word follows.
bool names_one_thing(const Columns& columns, ColumnPair ends) {
  const std::size_t next = ends[1] + 1;
  if (next >= columns.end() || !columns[next].is_full_of(Column::Kind::text)) return false;
  const std::size_t rows = columns[next].cells.size();
  if (rows < 3 || columns[ends].shared > 0 || columns[ends].repeats == 0) return false;
  const bool forward = determines(columns[ends[0]], columns[ends[1]]);
  const bool backward = determines(columns[ends[1]], columns[ends[0]]);
  return (forward && backward) || ((forward || backward) && 2 * columns[ends].repeats >= rows);
}

/// "5 6", or a matrix's "5 5 6", above vertices up to 5.
std::optional<EdgeLayout::Counts> counts_in_first_row(const Table& table) {
  const TableRow& first = table.rows[0];
  if (first.width != (first.field(0) == first.field(1) && first.width > 2 ? 3U : 2U)) return {};
  const std::uint64_t n = to_whole(first.field(0)).value_or(0);
  const std::uint64_t m = to_whole(first.field(first.width - 1)).value_or(0);
  const auto is_in_range = [&](const TableRow& row) {
    return std::max(to_whole(row.field(0)).value_or(n + 1),
                    to_whole(row.field(1)).value_or(n + 1)) <= n;
  };
  if (n == 0 || m == 0 || !std::ranges::all_of(Rows(table.rows).subspan(1), is_in_range)) return {};
  return EdgeLayout::Counts{n, m, table.cite(first)};
}

void take_header(const Header& header, Reading& reading, EdgeLayout& layout) {
  const TableRow& row = header.names.value();
  const auto [a, b] = layout.columns;
  const bool lacks_first_name = !header.body.empty() && std::min(a, b) > 0 &&
                                header.body[0].fields.size() == row.fields.size() + 1;
  const std::size_t unnamed = lacks_first_name ? 1 : 0;
  layout.header = {std::string(row.field(a - unnamed)), std::string(row.field(b - unnamed))};
  // A bus may well be named "bus0".
  const auto uses_one_name = [&](const TableRow& other) {
    return is_one_of(other.field(layout.columns[0]), layout.header) !=
           is_one_of(other.field(layout.columns[1]), layout.header);
  };
  if (std::ranges::any_of(header.body, uses_one_name)) layout.whole_header = row.text;
  layout.type_column = header.place_of("type").value_or(layout.type_column);
  reading.last_header_line = row.line;
  const std::string titles = counted(header.title_rows, "row");
  const std::string rest = header.title_rows > 0 ? ", and " + titles + " above it as a title" : "";
  if (header.is_comment) return;
  reading.notes.push_back("read " + quoted_text(row.text) + " as a header" + rest);
}

/// The column that a flag means by a number from 1, or by a name in the header.
std::size_t column_for(const Evidence& evidence, std::string_view flag, const std::string& name) {
  const std::optional<std::uint64_t> place = to_whole(name);
  if (place && *place >= 1 && *place <= kMaxLineBytes) return *place - 1;
  if (const auto named = place ? std::nullopt : evidence.header.place_of(name)) return *named;
  throw InputError(fmt::format("{}: {} has no column named {}; places count from 1", flag,
                               evidence.table.input.name(), quoted_text(name)));
}

std::optional<std::size_t> weight_column(const Evidence& evidence, ColumnPair ends) {
  const std::string& name = evidence.table.options.weights;
  const Rows body = evidence.header.body;
  if (name.empty() || body.empty()) return std::nullopt;
  if (!to_whole(name) && !evidence.header.place_of(name)) {
    if (body[0].has_attributes()) return std::nullopt;
    if (!evidence.header.names && widest_row(body) <= 3 && std::ranges::max(ends) == 1) return 2;
  }
  const std::size_t place = column_for(evidence, "--weights", name);
  if (place != ends[0] && place != ends[1]) return place;
  throw InputError(fmt::format("--weights: column {} holds an end of the edges", place + 1));
}

/// Zeros may come later than the rows that describe a column, as when ties precede non-ties.
std::optional<std::size_t> column_to_watch(const Columns& columns, ColumnPair ends) {
  const std::size_t next = std::ranges::max(ends) + 1;
  if (next >= columns.end() || !may_hold_weights(columns[next], true)) return std::nullopt;
  const auto is_positive = [](const auto& entry) { return to_entry(entry.first).value_or(1) > 0; };
  if (!std::ranges::all_of(columns[next].count_of, is_positive)) return std::nullopt;
  return next;
}

}  // namespace

std::string advice_to_quote(char delimiter) {
  return fmt::format("if a name has {} in it, put it in double quotes",
                     delimiter == kWhiteSpace ? "a space" : "the delimiter");
}

std::optional<ColumnPair> given_ends(const Evidence& evidence) {
  const ReadOptions& options = evidence.table.options;
  if (!options.column_names) return options.columns;
  const ColumnPair ends{column_for(evidence, "--columns", (*options.column_names)[0]),
                        column_for(evidence, "--columns", (*options.column_names)[1])};
  if (ends[0] == ends[1]) throw InputError("--columns takes two different columns");
  return ends;
}

void refuse_flawed_edges(const Evidence& evidence, bool is_declared) {
  const auto& [table, header, columns] = evidence;
  if (header.body.empty()) return;
  refuse_broken_names(table, header);
  if (!is_declared) refuse_metadata(table, header.body);
  refuse_list_of_vertices(table);
  if (table.delimiter != kWhiteSpace || header.ends.empty()) return;
  const TableRow& names = header.names.value();
  if (std::ranges::max(header.ends[0].columns) > 1 && names.fields.size() > widest_row(header.body))
    table.refuse(names, "has more words than the rows have columns; give --columns by place");
}

void complete_edge_list(const Evidence& evidence, bool is_open, Reading& reading) {
  const auto& [table, header, columns] = evidence;
  auto& layout = std::get<EdgeLayout>(reading.layout);
  if (table.rows.empty()) return;
  const bool is_usual = is_open && header.ends.empty() && layout.columns[0] == table.first_column;
  if (is_usual && names_one_thing(columns, layout.columns)) {
    table.refuse(header.body[0],
                 "seems to start with one thing; give the ends as --columns A,B, or " +
                     advice_to_quote(table.delimiter));
  }
  if (header.names) take_header(header, reading, layout);
  if (is_open && header.names) refuse_rows_wider_than_header(table, header, layout.columns);
  if (is_open && !table.sample.is_whole_file) layout.widest = widest_row(table.rows);
  if (table.options.header != false) layout.counts = counts_in_first_row(table);
  layout.weight_column = weight_column(evidence, layout.columns);
  if (table.options.weights.empty())
    layout.watched_column = column_to_watch(columns, layout.columns);
  const auto has_space = [](const TableRow& row) {
    return row.fields.size() > 1 && contains(row.fields[0] + row.fields[1], ' ');
  };
  layout.mends_spaces = table.delimiter == '\t' && std::ranges::none_of(header.body, has_space);
}

}  // namespace menger
