// Whether a table is Cytoscape's SIF: a vertex, a relation and its targets.
#include <set>

#include "formats/detection.hpp"
#include "formats/tables/reading.hpp"

namespace menger {
namespace {

/// Cytoscape's manual lists these.
constexpr auto kUsualRelations =
    std::to_array<std::string_view>({"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts",
                                     "interacts with", "interacts-with"});

Rule as_sif(Rows rows) {
  NameSet sources;
  NameSet relations;
  NameSet targets;
  std::set<std::size_t> widths;
  for (const TableRow& row : rows) {
    if (row.width == 2 || is_number(row.field(1)) || is_arrow(row.field(1))) return {};
    widths.insert(row.width);
    sources.insert(row.field(0));
    if (row.width > 2) relations.insert(row.field(1));
    for (std::size_t i = 2; i < row.width; ++i) targets.insert(row.field(i));
  }
  const auto is_vertex = [&](std::string_view name) {
    return name.empty() || sources.contains(name) || targets.contains(name);
  };
  if (relations.empty() || std::ranges::any_of(relations, is_vertex)) return {};

  std::size_t shared = 0;
  bool has_numbers = false;
  bool are_whole = true;
  for (const std::string_view name : targets) {
    shared += sources.count(name);
    has_numbers = has_numbers || is_number(name);
    are_whole = are_whole && to_whole(name);
  }
  const std::size_t names = std::max(sources.size(), targets.size());
  const bool is_wide = *widths.rbegin() > 3;
  const bool is_long = has_numbers ? widths.size() > 1 : rows.size() > 2 || is_wide;
  // What follows the first target could be its weight, or its source in the literature.
  const bool may_have_extras = is_wide && (widths.size() == 1 || (has_numbers && !are_whole));
  const Score at_best = may_have_extras || sources.contains("") ? kPlausible : kEvident;
  const auto is_usual = [](auto name) { return is_one_of(name, kUsualRelations); };
  // A relation seldom has a capital, and the second word of a name mostly does.
  const auto is_small = [](auto name) { return !is_capital(name[0]); };
  const bool are_few =
      2 * relations.size() <= rows.size() && std::ranges::all_of(relations, is_small);
  constexpr std::string_view kWhy = "the words of the second column are never vertices";
  return first_that_holds({
      {std::ranges::all_of(relations, is_usual), at_best, "it has Cytoscape's relations"},
      {relations.size() == 1 && (shared > 0 ? has_numbers : is_long), kPlausible, kWhy},
      {shared == 0},
      // Numbered users, named items and ratings look much the same.
      {has_numbers && (2 * shared < names || relations.size() >= names)},
      {true, are_few && !has_numbers ? at_best : kPlausible, kWhy},
  });
}

}  // namespace

void score_sif(const Evidence& evidence, Readings& readings) {
  const auto& [table, header, columns] = evidence;
  if (header.body.empty() || !header.ends.empty()) return;
  Rule rule = header.names ? Rule() : as_sif(header.body);
  if (has_ending(table.input.content().name, {".sif"}))
    rule = {true, kMarked, "the name ends in .sif"};
  if (rule.score == kNone) return;
  readings.push_back(as_lists(evidence, true, rule));
  if (rule.score > kPlausible) return;
  readings.push_back({"an edge with a relation between its ends", {"--columns", "1,3"}, rule});
}

}  // namespace menger
