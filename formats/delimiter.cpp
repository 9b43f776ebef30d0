#include "formats/fields.hpp"
#include "formats/table_layout.hpp"
#include "formats/table_rows.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::size_t kRowsForDelimiter = 200;

/// Whether a delimiter only occurs in the extra columns of a row that white space divides, as in
/// "1 2<tab>5", "a b 0,5" or "a b {'x': 1, 'y': 2}".
bool only_divides_extras(const std::vector<std::string>& fields) {
  const std::vector<std::string_view> words = words_of(fields[0]);
  if (words.size() < 2) return false;
  if (to_whole(words[0]) && to_whole(words[1]) && words[1].size() != 3) return true;
  return words.size() > 2 && (words[2].starts_with('{') || is_comment(words[2]) ||
                              (is_number(words[2]) && to_whole(fields[1])));
}

/// Counts the rows that `delimiter` divides, and those among them whose names then hold no `rival`.
std::pair<std::size_t, std::size_t> rows_divided(Rows rows, char delimiter, char rival) {
  std::pair<std::size_t, std::size_t> divided;
  std::vector<std::string> fields;
  for (const TableRow& row : rows) {
    if (!split_fields(row.text, delimiter, fields, 2) || fields.size() < 2) continue;
    if (only_divides_extras(fields) && !trimmed(row.text).starts_with('"')) continue;
    if (delimiter == '\t' && (fields[0].empty() || fields[1].empty())) continue;
    ++divided.first;
    if ((fields[0] + fields[1]).find(rival) == std::string::npos) ++divided.second;
  }
  return divided;
}

}  // namespace

char detect_delimiter(const TextInput& input, Rows rows) {
  rows = rows.first(std::min(rows.size(), kRowsForDelimiter));
  const auto is_usual = [&](std::size_t count) { return count > 0 && 2 * count >= rows.size(); };
  const auto commas = rows_divided(rows, ',', ';');
  const auto semicolons = rows_divided(rows, ';', ',');
  const auto tabs = rows_divided(rows, '\t', ',');
  const bool tab_follows_comma = rows_divided(rows, ',', '\t').second == rows.size();
  if (is_usual(tabs.first) && !tab_follows_comma) return '\t';
  if (is_usual(commas.first) && is_usual(semicolons.first)) {
    if (commas == semicolons) {
      throw InputError(input.name() +
                       ": both commas and semicolons could divide the columns; give --delimiter");
    }
    return commas > semicolons ? ',' : ';';
  }
  if (is_usual(semicolons.first)) return ';';
  if (is_usual(commas.first)) return ',';
  return is_usual(rows_divided(rows, '|', 0).first) ? '|' : kWhiteSpace;
}

}  // namespace menger
