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

  const auto shared = static_cast<std::size_t>(std::ranges::count_if(
      targets, [&](std::string_view name) { return sources.contains(name); }));
  const std::size_t names = std::max(sources.size(), targets.size());
  const bool has_one_relation = relations.size() == 1;
  const bool is_wide = *widths.rbegin() > 3;
  const bool has_numbers = std::ranges::any_of(targets, is_number);
  const bool is_mixed = has_numbers && !std::ranges::all_of(targets, [](std::string_view name) {
                          return to_whole(name).has_value();
                        });
  // What follows the first target could be its weight, or its source in the literature.
  const Score at_best = (is_wide && (widths.size() == 1 || is_mixed)) || sources.contains("")
                            ? Score::plausible
                            : Score::evident;
  const bool are_usual = std::ranges::all_of(relations, [](std::string_view name) {
    return std::ranges::count(kUsualRelations, name) > 0;
  });
  // A relation seldom has a capital, and the second word of a name mostly does.
  const bool has_capitals = std::ranges::any_of(
      relations, [](std::string_view name) { return name[0] >= 'A' && name[0] <= 'Z'; });
  constexpr std::string_view kNoVertices = "the words of the second column are never vertices";
  return first_that_holds({
      {are_usual, at_best, "the second column holds Cytoscape's relations"},
      {has_one_relation && (shared > 0    ? has_numbers
                            : has_numbers ? widths.size() > 1
                                          : rows.size() > 2 || is_wide),
       Score::plausible, kNoVertices},
      {shared == 0},
      // Numbered users, named items and ratings look much the same.
      {has_numbers,
       2 * shared >= names && relations.size() < names ? Score::plausible : Score::none,
       kNoVertices},
      {2 * relations.size() <= rows.size() && !has_capitals, at_best,
       "the second column holds a few words, which are never vertices"},
      {true, Score::plausible, kNoVertices},
  });
}

}  // namespace

void score_sif(const Evidence& evidence, Readings& readings) {
  const auto& [table, header, columns] = evidence;
  if (header.body.empty() || !header.ends.empty()) return;
  Rule rule = header.names ? Rule() : as_sif(header.body);
  if (has_ending(table.input.content().name, {".sif"}))
    rule = {true, Score::marked, "the name ends in .sif"};
  if (rule.score == Score::none) return;
  readings.push_back(as_lists(evidence, true, rule));
  if (rule.score > Score::plausible) return;
  readings.push_back({{"an edge with a relation between its ends", {"--columns", "1,3"}}, rule});
}

}  // namespace menger
