#include <fmt/format.h>

#include <set>

#include "formats/detection.hpp"
#include "formats/tables/list_evidence.hpp"
#include "formats/tables/lists.hpp"

namespace menger {
namespace {

/// NetworkX starts its lists with the command line, the time and the graph's name.
bool is_signed_by_networkx(const Sample& sample) {
  return sample.lines.size() > 2 && sample.lines[0].starts_with('#') &&
         sample.lines[1].starts_with("# GMT ");
}

bool heads_end_in_colons(Rows rows) {
  return !rows.empty() && std::ranges::all_of(rows, [](const TableRow& row) {
    std::string_view rest = row.text;
    const std::string_view head = next_word(rest);
    return head.find('{') == std::string_view::npos &&
           (head.ends_with(':') || next_word(rest) == ":");
  });
}

bool has_punctuated_lists(const Table& table, Rows rows) {
  const bool has_colons = heads_end_in_colons(rows);
  const auto differs = [&](const TableRow& row) {
    return row.field(1).find_first_of(" ,;|[") != std::string_view::npos;
  };
  if (!has_colons && std::ranges::none_of(rows, differs)) return false;
  const AdjacencyEvidence punctuated(rows, 0, true);
  return punctuated.is_sure(table.sample.is_whole_file) ||
         (punctuated.is_closed && (has_colons || punctuated.has_distinct_names));
}

/// "v 2 a b", where 2 counts the neighbours.
bool has_degree_column(Rows rows) {
  return rows.size() > 2 && widest_row(rows) > 3 &&
         std::ranges::all_of(rows, [](const TableRow& row) {
           return row.width() > 1 && to_whole(row.field(1)) == row.width() - 2;
         });
}

/// "0", "1 0", "0 1 0".
bool is_triangle_of_numbers(Rows rows) {
  if (rows.size() < 3) return false;
  const bool grows = rows[1].width() > rows[0].width();
  bool repeats = false;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::vector<std::string>& cells = rows[i].fields;
    const std::size_t due = grows ? rows[0].width() + i : rows[0].width() - i;
    if (rows[i].width() != due || !std::all_of(cells.begin() + 1, cells.end(), is_number))
      return false;
    repeats = repeats || NameSet(cells.begin(), cells.end()).size() < cells.size();
  }
  return repeats;
}

/// What stands past the first two columns.
struct Extras {
  Extras(Rows rows, std::size_t first_column) {
    const std::size_t third = first_column + 2;
    NameSet ends;
    for (const TableRow& row : rows)
      ends.insert({row.field(first_column), row.field(first_column + 1)});
    has_numbered_ends =
        std::ranges::all_of(ends, [](auto end) { return end.empty() || is_number(end); });
    for (const TableRow& row : rows) {
      const std::size_t width = row.width();
      widths.insert(width);
      if (width > third && (wide_row == nullptr || width > wide_row->width())) wide_row = &row;
      for (std::size_t i = third; i < width; ++i) {
        const std::string_view cell = row.field(i);
        if (cell.empty()) continue;
        ++count;
        const bool is_end = ends.contains(cell);
        if (is_end && cell != row.field(first_column) && cell != row.field(first_column + 1))
          ++vertices;
        if (to_whole(cell)) ++whole_numbers;
        if (is_number(cell)) continue;
        ++words;
        if (is_end) ++words_among_ends;
      }
    }
  }

  bool has_numbered_ends = false;
  std::set<std::size_t> widths;
  const TableRow* wide_row = nullptr;
  std::size_t count = 0;
  /// Those that are an end in another row, and not in their own.
  std::size_t vertices = 0;
  std::size_t whole_numbers = 0;
  std::size_t words = 0;
  std::size_t words_among_ends = 0;
};

[[noreturn]] void refuse_as_lists(const Table& table, const TableRow& row, bool may_be_split) {
  const std::string split =
      fmt::format("; if a name has {} in it, put it in double quotes",
                  table.delimiter == kWhiteSpace ? "a space" : "the delimiter");
  table.refuse(
      row, fmt::format("could be a vertex and its neighbours (--format adjlist), or an edge with "
                       "further columns (--format edges){}",
                       may_be_split ? split : ""));
}

bool could_be_lists_of_numbers(const Extras& extras, const AdjacencyEvidence& adjacency,
                               bool is_whole_file) {
  if (extras.whole_numbers < extras.count) return false;
  if (extras.widths.size() > 1) {
    return adjacency.has_distinct_heads ? adjacency.has_distinct_names || adjacency.is_closed
                                        : extras.vertices == extras.count;
  }
  if (is_whole_file)
    return adjacency.has_distinct_names && (adjacency.is_closed || adjacency.needs_later_columns);
  return adjacency.is_mutual;
}

bool could_be_lists_of_words(const Table& table, Rows rows, const Extras& extras) {
  if (extras.words == 0) return false;
  if (extras.widths.size() > 1) {
    // A spreadsheet gives every row all columns, filled or not.
    const bool is_grid = std::ranges::all_of(
        rows, [&](const TableRow& row) { return row.fields.size() == rows[0].fields.size(); });
    if (!is_grid && table.delimiter != '\t') return true;
    return extras.words_among_ends > 0 || Column(rows, table.first_column).is_distinct();
  }
  const Column first(rows, table.first_column);
  const bool ends_meet = Pairing(first, Column(rows, table.first_column + 1)).shared > 0;
  // "North Gate Old Mill".
  if (table.delimiter == kWhiteSpace && extras.words >= 2 * rows.size()) {
    return !ends_meet || extras.words_among_ends > 0;
  }
  // After a column of row ids, the second column's names come back in the third. That is no list.
  if (first.is_distinct() && !ends_meet &&
      Pairing(first, Column(rows, table.first_column + 2)).shared == 0)
    return false;
  return 4 * extras.words_among_ends >= extras.words;
}

}  // namespace

ListLayout list_layout(const Table& table, const Header& header, bool has_relation) {
  ListLayout layout{table.delimiter, table.preamble_lines, table.first_column, has_relation};
  if (header.names && !header.is_comment) layout.last_header_line = header.names->line;
  if (!has_relation) {
    layout.is_punctuated =
        heads_end_in_colons(header.body) || has_punctuated_lists(table, header.body);
  } else if (!table.options.delimiter) {
    // Cytoscape's rule: one tab anywhere, and only tabs divide.
    const auto has_tab = [](const TableRow& row) {
      return trimmed(row.text).find('\t') != std::string_view::npos;
    };
    if (std::ranges::any_of(table.rows, has_tab)) layout.delimiter = '\t';
  }
  return layout;
}

std::optional<ListLayout> detect_lists(const Table& table, const Header& header) {
  const Rows rows = header.body;
  if (rows.empty() || (header.names && !named_ends(*header.names).empty())) return std::nullopt;
  if (has_ending(table.input.name(), {".sif"})) return list_layout(table, header, true);
  if (!header.names && likeness_to_sif(rows) == Likeness::yes &&
      !Column(rows, 0).values.contains("")) {
    return list_layout(table, header, true);
  }
  const bool is_named = has_ending(table.input.name(), {".adjlist"});
  const bool is_signed = is_signed_by_networkx(table.sample);
  const bool is_even = std::ranges::all_of(
      rows, [&](const TableRow& row) { return row.width() == rows[0].width(); });
  const bool is_whole_file = table.sample.is_whole_file;
  if (has_punctuated_lists(table, rows)) return list_layout(table, header, false);
  const bool has_columns = is_even && (rows[0].width() == table.first_column + 2 ||
                                       (header.names && header.names->width() == rows[0].width()));
  if ((has_columns && !is_signed) || has_degree_column(rows)) return std::nullopt;

  const AdjacencyEvidence adjacency(rows, table.first_column, false);
  const bool is_vouched_for = adjacency.has_distinct_heads && (is_named || is_signed) &&
                              (adjacency.is_closed || !is_whole_file);
  if (is_vouched_for || adjacency.is_sure(is_whole_file)) return list_layout(table, header, false);
  if (is_signed && !adjacency.has_distinct_heads) refuse_split_names(table, rows[0]);
  if (is_signed)
    table.refuse(rows.back(),
                 "ends a NetworkX adjlist in which some vertex has no row; is it truncated, or has "
                 "a name a space in it?");
  return std::nullopt;
}

void refuse_possible_lists(const Table& table, const Header& header) {
  const Rows rows = header.body;
  if (rows.empty()) return;
  if (heads_end_in_colons(rows)) refuse_as_lists(table, rows[0], false);
  const std::size_t widest = widest_row(rows);
  if (widest <= table.first_column + 2 || (header.names && header.names->fields.size() >= widest))
    return;
  // Past a header's own further columns, text may hold the delimiter. The ends are checked later.
  if (header.names && header.names->fields.size() > 2 && !named_ends(*header.names).empty()) return;
  if (is_triangle_of_numbers(rows))
    table.refuse(rows[0], "starts half of a matrix without names; save the whole matrix");
  if (has_degree_column(rows))
    table.refuse(rows[0],
                 "has a count before its neighbours; delete that column, or if it is a vertex give "
                 "--format adjlist");

  const Extras extras(rows, table.first_column);
  if (extras.wide_row == nullptr) return;
  if (header.names && extras.widths.size() == 1 && header.names->fields.size() + 1 == widest)
    return;
  if (!header.names && likeness_to_sif(rows) != Likeness::no) {
    table.refuse(
        *extras.wide_row,
        "could be a vertex, a relation and its targets (--format sif), or have its ends in "
        "--columns 1,3 or --columns 1,2; a name with a space in it needs double quotes");
  }
  if (!extras.has_numbered_ends) {
    if (could_be_lists_of_words(table, rows, extras))
      refuse_as_lists(table, *extras.wide_row, true);
  } else if (could_be_lists_of_numbers(extras, AdjacencyEvidence(rows, table.first_column, false),
                                       table.sample.is_whole_file)) {
    refuse_as_lists(table, *extras.wide_row, false);
  }
}

void refuse_split_names(const Table& table, const TableRow& row) {
  const bool by_space = table.delimiter == kWhiteSpace;
  table.refuse(row, fmt::format("has more columns than are due; a name with {} in it needs double "
                                "quotes, or tabs between the columns",
                                by_space ? "a space" : "the delimiter"));
}

}  // namespace menger
