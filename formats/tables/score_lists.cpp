// Whether a table is an adjacency list: in each row a vertex, the head, and then its neighbours.

#include <set>

#include "formats/detection.hpp"
#include "formats/tables/reading.hpp"

namespace menger {
namespace {

/// The rows, taken as lists. All stays false if a head repeats, since writers give each one row.
struct ListFacts {
  ListFacts(Rows rows, std::size_t first_column, bool is_punctuated) {
    std::vector<Names> lists;
    NameSet heads;
    for (const TableRow& row : rows) {
      Names& list = lists.emplace_back(is_punctuated ? punctuated_names(row.text) : Names());
      for (std::size_t i = first_column; !is_punctuated && i < row.width; ++i) {
        if (!row.fields[i].empty()) list.push_back(row.fields[i]);
      }
      if (list.empty() || !heads.insert(list[0]).second) return;
    }
    has_distinct_heads = is_closed = has_distinct_names = is_numbered = true;
    starts_with_count = lists[0].size() == 1 && to_whole(lists[0][0]);
    std::vector<std::pair<std::string_view, std::string_view>> arcs;
    NameSet reached;
    NameSet reached_first;
    for (Names& list : lists) {
      widths.insert(list.size());
      has_lone_heads = has_lone_heads || (list.size() == 1 && &list - lists.data() > 1);
      for (std::size_t i = 0; i < list.size(); ++i) {
        is_numbered = is_numbered && to_whole(list[i]);
        is_closed = is_closed && heads.contains(list[i]);
        if (i == 0 || !heads.contains(list[i])) continue;
        arcs.emplace_back(list[0], list[i]);
        reached.insert(list[i]);
        if (i == 1) reached_first.insert(list[i]);
      }
      std::ranges::sort(list);
      has_distinct_names = has_distinct_names && std::ranges::adjacent_find(list) == list.end();
    }
    needs_later_columns =
        reached.size() + 1 >= heads.size() && 2 * reached_first.size() < heads.size();
    std::ranges::sort(arcs);
    is_mutual =
        has_distinct_names && !arcs.empty() && std::ranges::all_of(arcs, [&](const auto& arc) {
          return std::ranges::binary_search(arcs, std::pair(arc.second, arc.first));
        });
  }

  /// Whether no edge list looks like this.
  bool is_sure(bool is_whole_file) const {
    if (!has_distinct_heads || *widths.rbegin() < 2) return false;
    if (!is_whole_file)
      return has_distinct_names && is_numbered && widths.size() > 2 && !starts_with_count;
    if (!is_closed || has_lone_heads) return is_closed;
    return !starts_with_count && *widths.rbegin() > 2 &&
           (is_mutual || (has_distinct_names && widths.size() > 1 && !is_numbered));
  }

  bool has_distinct_heads = false;
  /// Every neighbour has a row of its own.
  bool is_closed = false;
  /// Every neighbour with a row lists the head in turn, and some do.
  bool is_mutual = false;
  /// No row has a name twice, as weights or times would.
  bool has_distinct_names = false;
  /// Every head but one is a neighbour too, and most only past the second column.
  bool needs_later_columns = false;
  bool is_numbered = false;
  /// A row of one name, below the first two, which could be counts.
  bool has_lone_heads = false;
  bool starts_with_count = false;
  std::set<std::size_t> widths;
};

/// The cells past the first two columns, which are neighbours in a list and values in an edge.
struct Extras {
  Extras(Rows rows, std::size_t first_column) {
    NameSet ends;
    for (const TableRow& row : rows)
      ends.insert({row.field(first_column), row.field(first_column + 1)});
    has_numbered_ends =
        std::ranges::all_of(ends, [](auto end) { return end.empty() || is_number(end); });
    for (const TableRow& row : rows) {
      for (std::size_t i = first_column + 2; i < row.width; ++i) {
        const std::string_view cell = row.field(i);
        if (cell.empty()) continue;
        const bool is_end = ends.contains(cell);
        are_whole = are_whole && to_whole(cell);
        are_vertices = are_vertices && is_end && cell != row.field(first_column) &&
                       cell != row.field(first_column + 1);
        if (!is_number(cell)) ++words;
        if (!is_number(cell) && is_end) ++words_among_ends;
      }
    }
  }

  bool has_numbered_ends = false;
  bool are_whole = true;
  /// Each is an end in another row, and not in its own.
  bool are_vertices = true;
  std::size_t words = 0;
  std::size_t words_among_ends = 0;
};

bool has_colon_after_head(const TableRow& row) {
  std::string_view rest = row.text;
  const std::string_view head = next_word(rest);
  return !contains(head, '{') && (head.ends_with(':') || next_word(rest) == ":");
}

/// "a: b, c" or "a<tab>[b, c]".
Rule as_punctuated(const Table& table, Rows rows) {
  const bool has_colons = std::ranges::all_of(rows, has_colon_after_head);
  const auto is_punctuated = [](const TableRow& row) {
    return contains_any(row.field(1), " ,;|[");
  };
  if (!has_colons && std::ranges::none_of(rows, is_punctuated)) return {};
  const ListFacts lists(rows, 0, true);
  return first_that_holds({
      {has_colons && lists.is_closed, kMarked, "each vertex has a row, and a colon after it"},
      {lists.is_sure(table.sample.is_whole_file) || (lists.is_closed && lists.has_distinct_names),
       kLikely, "each vertex has a row, and its neighbours are in one field"},
      {has_colons, kPlausible, "each row starts with a name and a colon"},
  });
}

/// "v 2 a b", where 2 counts the neighbours.
bool has_degree_column(Rows rows) {
  return rows.size() > 2 && widest_row(rows) > 3 &&
         std::ranges::all_of(rows, [](const TableRow& row) {
           return row.width > 1 && to_whole(row.field(1)) == row.width - 2;
         });
}

/// "0", "1 0", "0 1 0".
bool is_triangle_of_numbers(Rows rows) {
  if (rows.size() < 3) return false;
  bool repeats = false;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::vector<std::string>& cells = rows[i].fields;
    const std::size_t due = rows[1].width > rows[0].width ? rows[0].width + i : rows[0].width - i;
    if (rows[i].width != due || !std::all_of(cells.begin() + 1, cells.end(), is_number))
      return false;
    repeats = repeats || NameSet(cells.begin(), cells.end()).size() < cells.size();
  }
  return repeats;
}

/// For rows that are no sure list: whether their further columns could be neighbours.
Rule as_doubtful_lists(const Evidence& evidence, const ListFacts& lists) {
  const auto& [table, header, columns] = evidence;
  const Rows rows = header.body;
  const std::size_t first = table.first_column;
  const std::size_t widest = widest_row(rows);
  const bool is_ragged = !is_even(rows);
  const std::size_t named = header.names ? header.names->fields.size() : 0;
  // Past a header's own further columns, text may hold the delimiter.
  if (widest <= first + 2 || named >= widest || (named > 2 && !header.ends.empty())) return {};
  if (is_triangle_of_numbers(rows))
    table.refuse(rows[0], "starts half of a matrix without names; save the whole matrix");
  if (has_degree_column(rows))
    table.refuse(rows[0], "has a count before its neighbours; delete it, or give --format adjlist");
  if (!is_ragged && named + 1 == widest) return {};

  const Extras extras(rows, first);
  constexpr std::string_view kRagged = "the rows differ in length";
  constexpr std::string_view kVertices = "later columns hold vertices";
  if (extras.has_numbered_ends) {
    const bool is_simple = lists.has_distinct_names;
    const bool fits = lists.has_distinct_heads ? is_simple || lists.is_closed : extras.are_vertices;
    return first_that_holds({
        {!extras.are_whole},
        {is_ragged, fits ? kPlausible : kNone, kRagged},
        {!table.sample.is_whole_file, lists.is_mutual ? kPlausible : kNone, kVertices},
        {is_simple && (lists.is_closed || lists.needs_later_columns), kPlausible, kVertices},
    });
  }
  // A spreadsheet gives every row all columns, filled or not.
  const auto is_full = [&](const auto& row) { return row.fields.size() == rows[0].fields.size(); };
  const bool is_grid = table.delimiter == '\t' || std::ranges::all_of(rows, is_full);
  const bool has_vertices = extras.words_among_ends > 0;
  const bool has_heads = columns[first].is_distinct();
  const bool ends_meet = columns[ColumnPair{first, first + 1}].shared > 0;
  const bool has_ids = has_heads && !ends_meet && columns[ColumnPair{first, first + 2}].shared == 0;
  // "North Gate Old Mill".
  const bool has_phrases = table.delimiter == kWhiteSpace && extras.words >= 2 * rows.size();
  return first_that_holds({
      {extras.words == 0},
      {is_ragged, !is_grid || has_vertices || has_heads ? kPlausible : kNone, kRagged},
      {has_phrases, !ends_meet || has_vertices ? kPlausible : kNone, "rows have many words"},
      {!has_ids && 4 * extras.words_among_ends >= extras.words, kPlausible, kVertices},
  });
}

Rule as_plain_lists(const Evidence& evidence) {
  const auto& [table, header, columns] = evidence;
  const Rows rows = header.body;
  const std::vector<std::string_view>& lines = table.sample.lines;
  // NetworkX starts its lists with the command line, the time and the graph's name.
  const bool is_signed =
      lines.size() > 2 && lines[0].starts_with('#') && lines[1].starts_with("# GMT ");
  const bool has_columns =
      is_even(rows) && (rows[0].width == table.first_column + 2 ||
                        (header.names && header.names->width == rows[0].width));
  if (has_columns && !is_signed) return {};
  const ListFacts lists(rows, table.first_column, false);
  const bool is_whole_file = table.sample.is_whole_file;
  if (header.ends.empty() && !has_degree_column(rows)) {
    const bool is_named = is_signed || has_ending(table.input.content().name, {".adjlist"});
    if (is_named && lists.has_distinct_heads && (lists.is_closed || !is_whole_file))
      return {true, kMarked, "its name or its comments say so"};
    if (lists.is_sure(is_whole_file))
      return {true, kLikely, "each vertex has one row, and no edge list has such rows"};
    if (is_signed)
      table.refuse(rows.back(),
                   "ends a NetworkX adjlist that is truncated, or has a name with a space");
  }
  return as_doubtful_lists(evidence, lists);
}

}  // namespace

Reading as_lists(const Evidence& evidence, bool is_sif, const Rule& rule) {
  const auto& [table, header, columns] = evidence;
  Reading reading(is_sif ? "a vertex, a relation and its targets" : "a vertex and its neighbours",
                  {"--format", is_sif ? "sif" : "adjlist"}, rule,
                  columns[table.first_column].is_numeric() ? "" : advice_to_quote(table.delimiter));
  auto& layout = reading.layout.emplace<ListLayout>(ListLayout{table.first_column});
  if (is_sif) {
    layout.relations.emplace();
    for (const TableRow& row : header.body)
      layout.relations->emplace(row.field(table.first_column + 1));
  } else if (!header.body.empty()) {
    layout.is_punctuated = as_punctuated(table, header.body).score != kNone;
  }

  if (header.names && !header.is_comment) {
    reading.last_header_line = header.names->line;
    reading.notes.push_back("read " + quoted_text(header.names->text) + " as a header");
  }
  return reading;
}

void score_lists(const Evidence& evidence, Readings& readings) {
  // Some rules here refuse the file outright, which must not happen to a sure matrix or SIF.
  const auto is_sure = [](const Reading& other) { return other.score > kPlausible; };
  if (evidence.header.body.empty()) return;
  Rule rule =
      evidence.header.ends.empty() ? as_punctuated(evidence.table, evidence.header.body) : Rule();
  if (rule.score != kMarked && std::ranges::any_of(readings, is_sure)) return;
  if (rule.score == kNone) rule = as_plain_lists(evidence);
  if (rule.score != kNone) readings.push_back(as_lists(evidence, false, rule));
}

}  // namespace menger
