#include "formats/tables/evidence.hpp"

#include <cmath>
#include <unordered_map>

namespace menger {
namespace {

constexpr std::size_t kRowsOfEvidence = 1000;

bool has_whole_value(std::string_view cell) {
  if (to_whole(cell)) return true;
  const std::optional<double> value = to_real(cell);
  return value && *value == std::floor(*value);
}

}  // namespace

Column::Column(Rows rows, std::size_t place) {
  for (const TableRow& row : rows.first(std::min(rows.size(), kRowsOfEvidence))) {
    const std::string_view cell = row.field(place);
    cells.push_back(cell);
    if (!values.insert(cell).second) continue;
    const bool is_a_number = is_number(cell);
    is_numeric = is_numeric && is_a_number;
    is_whole = is_whole && is_a_number && has_whole_value(cell);
    is_text = is_text && !is_a_number && !cell.empty();
  }
}

Pairing::Pairing(const Column& first, const Column& second)
    : most_values(std::max(first.values.size(), second.values.size())) {
  for (const std::string_view value : first.values) {
    if (!value.empty() && second.values.contains(value)) ++shared;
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
