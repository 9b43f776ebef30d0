// What the cells and the names of a matrix mean.
#include <cmath>

#include "formats/tables/matrix_frame.hpp"

namespace menger {
namespace {

constexpr auto kMarksOfNoTie = std::to_array<std::string_view>(
    {"", "-", "--", "–", "—", ".", "?", "na", "n/a", "#n/a", "null", "none", "false", "no"});
constexpr auto kMarksOfATie = std::to_array<std::string_view>({"x", "✓", "✔", "true", "yes"});

/// What is left of a name after R has made a column name of it.
std::string as_r_keeps_it(std::string_view name) {
  std::string key = lower_case(name);
  std::erase_if(key, [](char c) { return !is_digit(c) && !is_small_letter(c) && (c & 0x80) == 0; });
  if (key.size() > 1 && (key[0] == 'x' || key[0] == 'v') && is_digit(key[1])) key.erase(0, 1);
  return key;
}

/// Most names are equal place by place. Each other one is missing on one side, or is a repeat that
/// pandas or R has numbered, as "Ann.1".
bool agree_but_for_gaps(const Names& rows, const Names& columns) {
  if (rows.size() != columns.size()) return false;
  std::size_t equal = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i] == columns[i]) {
      ++equal;
    } else if (!rows[i].empty() && !columns[i].empty() &&
               !columns[i].starts_with(std::string(rows[i]) + ".")) {
      return false;
    }
  }
  return 2 * equal > rows.size();
}

}  // namespace

std::optional<double> cell_value(std::string_view cell) {
  if (cell.size() == 1 && is_digit(cell[0])) return cell[0] - '0';
  // A matrix of distances has NaN or infinity where there is no edge.
  if (const std::optional<double> value = to_entry(cell)) return std::isfinite(*value) ? *value : 0;
  std::string plain = lower_case(cell);
  if (is_one_of(plain, kMarksOfNoTie)) return 0;
  if (is_one_of(plain, kMarksOfATie)) return 1;
  if (!is_number(plain)) return std::nullopt;
  // A comma is a decimal mark, or parts thousands. Either way it does not decide what is zero.
  if (contains(plain, '.')) std::erase(plain, ',');
  std::ranges::replace(plain, ',', '.');
  return to_entry(plain);
}

bool names_a_total(std::string_view name) {
  return is_one_of(lower_case(name), {"total", "totals", "grand total", "sum", "all"});
}

bool is_default_numbering(const Names& names) {
  const std::optional<std::string_view> stem = stem_of_sequence(names);
  if (!stem || !is_one_of(*stem, {"", "V", "X"})) return false;
  return to_whole(names[0].substr(stem->size())) <= 1U;
}

NameMatch match_names(const Names& rows, const Names& columns) {
  const NameSet known(columns.begin(), columns.end());
  const auto shared = static_cast<std::size_t>(
      std::ranges::count_if(rows, [&](std::string_view name) { return known.contains(name); }));
  if (shared == rows.size() && NameSet(rows.begin(), rows.end()).size() == known.size())
    return NameMatch::same;
  const auto is_respelled = [](std::string_view row, std::string_view column) {
    return as_r_keeps_it(row) == as_r_keeps_it(column);
  };
  if (rows.size() <= columns.size() &&
      std::equal(rows.begin(), rows.end(), columns.begin(), is_respelled)) {
    return rows.size() == columns.size() ? NameMatch::respelled : NameMatch::cut_short;
  }
  if (agree_but_for_gaps(rows, columns)) return NameMatch::respelled;
  return shared > 0 ? NameMatch::partial : NameMatch::disjoint;
}

}  // namespace menger
