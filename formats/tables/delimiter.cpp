// Which character divides a table's columns: the one that most rows have, unless it splits names.
#include "formats/tables/columns.hpp"

namespace menger {
namespace {

/// Fewer rows let a title choose the delimiter; more take longer, as each candidate splits them.
constexpr std::size_t kRowsForDelimiter = 200;

/// Whether a delimiter only occurs in the extra columns of a row that white space divides, as in
/// "1 2<tab>5", "a b 0,5" or "a b {'x': 1, 'y': 2}".
bool only_divides_extras(const std::vector<std::string>& fields, char delimiter) {
  const std::vector<std::string_view> words = words_of(fields[0]);
  if (words.size() < 2) return false;
  if (to_whole(words[0]) && to_whole(words[1]) && words[1].size() != 3)
    return delimiter == '\t' || words.size() > 2;
  return words.size() > 2 && (words[2].starts_with('{') || is_comment(words[2]) ||
                              (is_number(words[2]) && to_whole(fields[1])));
}

/// Counts the rows that `delimiter` divides, and those among them whose names then hold no `rival`.
std::pair<std::size_t, std::size_t> rows_divided(Rows rows, char delimiter, char rival) {
  std::pair<std::size_t, std::size_t> divided;
  std::vector<std::string> fields;
  for (const TableRow& row : rows) {
    if (!split_fields(row.text, delimiter, fields, 2) || fields.size() < 2) continue;
    if (only_divides_extras(fields, delimiter) && !trimmed(row.text).starts_with('"')) continue;
    if (delimiter == '\t' && (fields[0].empty() || fields[1].empty())) continue;
    ++divided.first;
    if (!contains(fields[0] + fields[1], rival)) ++divided.second;
  }
  return divided;
}

/// A spreadsheet's rows have the same number of tabs, however many cells are empty.
bool is_grid_of_tabs(Rows rows) {
  const auto tabs = [](const TableRow& row) { return std::ranges::count(row.text, '\t'); };
  const auto has_gap = [](const auto& row) { return contains(row.text, "\t\t"); };
  return rows.size() > 1 && tabs(rows[0]) > 1 && !rows.back().text.starts_with('\t') &&
         !has_gap(rows[0]) && std::ranges::any_of(rows, has_gap) &&
         std::ranges::all_of(rows, [&](const TableRow& row) { return tabs(row) == tabs(rows[0]); });
}

[[noreturn]] void refuse_delimiters(const TextInput& input, char one, char other) {
  const auto choice = [](char delimiter) {
    return Choice{"divided by " + delimiter_name(delimiter),
                  {"--delimiter", delimiter_flag(delimiter)}};
  };
  refuse_to_guess(input.name(), {choice(one), choice(other)});
}

char likeliest_delimiter(const TextInput& input, Rows rows) {
  const auto is_usual = [&](std::size_t count) { return count > 0 && 2 * count >= rows.size(); };
  const auto commas = rows_divided(rows, ',', ';');
  const auto semicolons = rows_divided(rows, ';', ',');
  const auto tabs = rows_divided(rows, '\t', ',');
  const bool tab_follows_comma = rows_divided(rows, ',', '\t').second == rows.size();
  if ((is_usual(tabs.first) || is_grid_of_tabs(rows)) && !tab_follows_comma) return '\t';
  if (is_usual(commas.first) || is_usual(semicolons.first)) {
    if (commas == semicolons) refuse_delimiters(input, ',', ';');
    return commas > semicolons ? ',' : ';';
  }
  return is_usual(rows_divided(rows, '|', 0).first) ? '|' : kWhiteSpace;
}

/// The rows under one delimiter; none if they `must_be_even` and are not.
std::vector<TableRow> divided_by(Rows undivided, char delimiter, bool must_be_even) {
  std::vector<TableRow> rows(undivided.begin(), undivided.end());
  for (TableRow& row : rows) {
    const bool is_split = row.split(row.text, delimiter, Comments::all);
    if (must_be_even && (!is_split || row.width < 2 || row.width != rows[0].width)) return {};
  }
  return rows;
}

/// Names may hold the likeliest delimiter, as in "Alton,+IL1 Cary,+NC5 2". The right one lets the
/// same names appear at both ends.
char unless_it_splits_names(const TextInput& input, Rows rows, char likeliest) {
  const auto shared = [](Rows among, std::size_t place) {
    return Pairing(Column(among, 0), Column(among, place)).shared;
  };
  const auto holds_it = [&](std::string_view name) {
    return contains(name, likeliest) && name[0] != likeliest && name.back() != likeliest;
  };
  const auto has_it_twice = [&](const auto& row) {
    return holds_it(row.field(0)) && holds_it(row.field(1));
  };
  // As in "gi|1 pp gi|2".
  const auto is_triple = [&](const auto& row) { return row.width == 3 && !holds_it(row.field(1)); };
  for (const char rival : {'\t', kWhiteSpace}) {
    const std::vector<TableRow> other = divided_by(rows, rival, true);
    if (other.empty()) continue;
    const std::vector<TableRow> own = divided_by(rows, likeliest, false);
    const bool meets =
        shared(other, 1) > 0 || (std::ranges::all_of(other, is_triple) && shared(other, 2) > 0);
    if (shared(own, 1) == 0 && meets) return rival;
    const bool is_open = shared(own, 1) == 0 && std::ranges::all_of(other, has_it_twice) &&
                         !Column(own, own[0].fields.size() - 1).is_numeric();
    if (shared(other, 1) > shared(own, 1) || is_open) refuse_delimiters(input, likeliest, rival);
  }
  return likeliest;
}

}  // namespace

char detect_delimiter(const TextInput& input, Rows all_rows, bool is_sif) {
  // Cytoscape's rule: tabs if there is one anywhere, and otherwise spaces.
  for (const char delimiter : {'\t', kWhiteSpace}) {
    const auto has_it = [&](const TableRow& row) { return contains(trimmed(row.text), delimiter); };
    if (is_sif && std::ranges::any_of(all_rows, has_it)) return delimiter;
  }
  // A lone vertex says nothing about the delimiter.
  std::vector<TableRow> rows;
  for (const TableRow& row : all_rows) {
    if (contains_any(row.text, " \t,;|")) rows.push_back(row);
    if (rows.size() == kRowsForDelimiter) break;
  }
  const char likeliest = likeliest_delimiter(input, rows);
  if (likeliest == '\t' || likeliest == kWhiteSpace) return likeliest;
  return unless_it_splits_names(input, rows, likeliest);
}

}  // namespace menger
