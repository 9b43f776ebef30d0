#include "formats/tables/columns.hpp"

#include <cmath>

namespace menger {
namespace {

/// Fewer rows would miss the repeats and shared values that show the ends; more take longer.
constexpr std::size_t kRowsOfEvidence = 1000;

Column::Kind kind_of(std::string_view cell) {
  if (!is_number(cell)) return Column::Kind::text;
  const std::optional<double> value = to_whole(cell) ? 0 : to_real(cell);
  return value && *value == std::floor(*value) ? Column::Kind::whole : Column::Kind::real;
}

/// "2020-02-01", "1/2/2020 09:00", or the seconds or milliseconds of the years 1989 to 2039.
bool is_time(std::string_view cell) {
  if (const std::optional<std::uint64_t> count = to_whole(cell)) {
    const std::uint64_t seconds = cell.size() > 10 ? *count / 1000 : *count;
    return seconds > 600'000'000 && seconds < 2'200'000'000;
  }
  return cell.size() > 4 && is_digit(cell[0]) && consists_of(cell, "0123456789-/:.+ TZ") &&
         (cell.find(':') <= 2 || std::ranges::count(cell, '-') > 1 ||
          std::ranges::count(cell, '/') > 1);
}

}  // namespace

Column::Column(Rows rows, std::size_t place, std::string_view heading) : name(heading) {
  for (const TableRow& row : first_few(rows, kRowsOfEvidence)) {
    const std::string_view cell = cells.emplace_back(row.field(place));
    if (cell.empty()) ++blanks;
    if (cell.empty() || count_of[cell]++ > 0) continue;
    const Kind own = kind_of(cell);
    if (kind == Kind::empty) kind = own;
    if (kind != own) kind = is_numeric() && own != Kind::text ? Kind::real : Kind::mixed;
  }
  is_sorted = std::ranges::is_sorted(cells, [&](std::string_view a, std::string_view b) {
    return is_numeric() ? to_real(a) < to_real(b) : a < b;
  });
  counts_up = stem_of_sequence(cells).has_value();
  holds_times = names_a_time(name) || (!cells.empty() && std::ranges::all_of(cells, is_time));
}

Pairing::Pairing(const Column& first, const Column& second)
    : is_alike(first.is_numeric() ? first.kind == Column::Kind::whole && second.kind == first.kind
                                  : !second.is_numeric()),
      fewest_values(std::min(first.distinct(), second.distinct())),
      most_values(std::max(first.distinct(), second.distinct())) {
  for (const auto& [value, count] : first.count_of) {
    const auto other = second.count_of.find(value);
    if (other == second.count_of.end()) continue;
    ++shared;
    loops_by_chance +=
        static_cast<double>(count * other->second) / static_cast<double>(first.cells.size());
  }
  std::vector<std::pair<std::string_view, std::string_view>> pairs;
  for (std::size_t i = 0; i < first.cells.size(); ++i) {
    if (first.cells[i] == second.cells[i]) ++loops;
    pairs.emplace_back(std::minmax(first.cells[i], second.cells[i]));
  }
  std::ranges::sort(pairs);
  repeats = static_cast<std::size_t>(pairs.end() - std::unique(pairs.begin(), pairs.end()));
}

bool determines(const Column& key, const Column& other) {
  std::unordered_map<std::string_view, std::string_view> value_of;
  for (std::size_t i = 0; i < key.cells.size(); ++i) {
    if (value_of.emplace(key.cells[i], other.cells[i]).first->second != other.cells[i])
      return false;
  }
  return true;
}

std::string_view without_number(std::string_view name) {
  while (!name.empty() && is_digit(name.back())) name.remove_suffix(1);
  return name;
}

std::optional<std::string_view> stem_of_sequence(const Names& names) {
  if (names.empty()) return std::nullopt;
  const std::string_view stem = without_number(names[0]);
  const std::optional<std::uint64_t> first = to_whole(names[0].substr(stem.size()));
  if (!first) return std::nullopt;
  for (std::size_t i = 1; i < names.size(); ++i) {
    if (!names[i].starts_with(stem) || to_whole(names[i].substr(stem.size())) != *first + i) {
      return std::nullopt;
    }
  }
  return stem;
}

}  // namespace menger
