// Which character divides a table's columns: the one that most rows have, unless it splits names.
#include "formats/tables/columns.hpp"

namespace menger {
namespace {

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
    if ((fields[0] + fields[1]).find(rival) == std::string::npos) ++divided.second;
  }
  return divided;
}

/// A spreadsheet's rows have the same number of tabs, however many cells are empty.
bool is_grid_of_tabs(Rows rows) {
  const auto tabs = [](const TableRow& row) { return std::ranges::count(row.text, '\t'); };
  return rows.size() > 1 && tabs(rows[0]) > 1 && !rows.back().text.starts_with('\t') &&
         rows[0].text.find("\t\t") == std::string_view::npos &&
         std::ranges::any_of(
             rows,
             [](const TableRow& row) { return row.text.find("\t\t") != std::string_view::npos; }) &&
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
  if (is_usual(commas.first) && is_usual(semicolons.first)) {
    if (commas == semicolons) refuse_delimiters(input, ',', ';');
    return commas > semicolons ? ',' : ';';
  }
  if (is_usual(semicolons.first)) return ';';
  if (is_usual(commas.first)) return ',';
  return is_usual(rows_divided(rows, '|', 0).first) ? '|' : kWhiteSpace;
}

/// The first two columns under one delimiter.
struct Division {
  Division(Rows undivided, char delimiter) : rows(undivided.begin(), undivided.end()) {
    for (TableRow& row : rows) is_sound = row.split(row.text, delimiter, Comments::all) && is_sound;
    is_sound = is_sound && rows[0].width > 1 && is_even(rows);
    shared = Pairing(Column(rows, 0), Column(rows, 1)).shared;
  }

  /// The names that recur at both ends of rows such as "gi|1 pp gi|2".
  std::size_t shared_across_relation(char mark) const {
    const auto is_triple = [&](const TableRow& row) {
      return row.width == 3 && row.field(1).find(mark) == std::string_view::npos;
    };
    return std::ranges::all_of(rows, is_triple) ? Pairing(Column(rows, 0), Column(rows, 2)).shared
                                                : 0;
  }

  /// Whether both names of every row have `mark` inside them.
  bool names_hold(char mark) const {
    const auto holds = [&](std::string_view name) {
      return name.find(mark) != std::string_view::npos && name[0] != mark && name.back() != mark;
    };
    return std::ranges::all_of(
        rows, [&](const TableRow& row) { return holds(row.field(0)) && holds(row.field(1)); });
  }
  bool has_column_of_numbers() const {
    return Column(rows, rows[0].fields.size() - 1).is_numeric();
  }

  std::vector<TableRow> rows;
  bool is_sound = true;
  std::size_t shared = 0;
};

/// Names may hold the likeliest delimiter, as in "Alton,+IL1 Cary,+NC5 2". The right one lets the
/// same names appear at both ends.
char unless_it_splits_names(const TextInput& input, Rows rows, char likeliest) {
  for (const char rival : {'\t', kWhiteSpace}) {
    const Division other(rows, rival);
    if (!other.is_sound) continue;
    const Division own(rows, likeliest);
    if (own.shared == 0 && other.shared + other.shared_across_relation(likeliest) > 0) return rival;
    const bool is_open =
        own.shared == 0 && !own.has_column_of_numbers() && other.names_hold(likeliest);
    if (other.shared > own.shared || is_open) refuse_delimiters(input, likeliest, rival);
  }
  return likeliest;
}

}  // namespace

char detect_delimiter(const TextInput& input, Rows all_rows) {
  // A lone vertex says nothing about the delimiter.
  std::vector<TableRow> rows;
  for (const TableRow& row : all_rows) {
    if (row.text.find_first_of(" \t,;|") != std::string_view::npos) rows.push_back(row);
    if (rows.size() == kRowsForDelimiter) break;
  }
  const char likeliest = likeliest_delimiter(input, rows);
  if (likeliest == '\t' || likeliest == kWhiteSpace) return likeliest;
  return unless_it_splits_names(input, rows, likeliest);
}

char delimiter_of_sif(const TextInput& input, Rows rows) {
  for (const char delimiter : {'\t', kWhiteSpace}) {
    const auto has_it = [&](const TableRow& row) {
      return trimmed(row.text).find(delimiter) != std::string_view::npos;
    };
    if (std::ranges::any_of(rows, has_it)) return delimiter;
  }
  return detect_delimiter(input, rows);
}

}  // namespace menger
