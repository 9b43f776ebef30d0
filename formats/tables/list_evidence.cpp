#include "formats/tables/list_evidence.hpp"

#include <set>

#include "formats/tables/lists.hpp"

namespace menger {
namespace {

/// Cytoscape's manual lists these.
constexpr auto kUsualRelations =
    std::to_array<std::string_view>({"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts",
                                     "interacts with", "interacts-with"});

Names names_in(const TableRow& row, std::size_t first_column, bool is_punctuated) {
  if (is_punctuated) return punctuated_names(row.text);
  Names names;
  for (std::size_t i = first_column, width = row.width(); i < width; ++i) {
    if (!row.fields[i].empty()) names.push_back(row.fields[i]);
  }
  return names;
}

bool is_listed_from_both_ends(const std::vector<Names>& lists, const NameSet& heads) {
  std::vector<std::pair<std::string_view, std::string_view>> arcs;
  for (const Names& list : lists) {
    for (const std::string_view name : std::span(list).subspan(1)) {
      if (heads.contains(name) && name != list[0]) arcs.emplace_back(list[0], name);
    }
  }
  std::ranges::sort(arcs);
  return !arcs.empty() && std::ranges::all_of(arcs, [&](const auto& arc) {
    return std::ranges::binary_search(arcs, std::pair(arc.second, arc.first));
  });
}

}  // namespace

AdjacencyEvidence::AdjacencyEvidence(Rows rows, std::size_t first_column, bool is_punctuated) {
  std::vector<Names> lists;
  NameSet heads;
  for (const TableRow& row : rows) {
    lists.push_back(names_in(row, first_column, is_punctuated));
    if (lists.back().empty() || !heads.insert(lists.back()[0]).second) return;
  }
  if (lists.empty()) return;
  has_distinct_heads = is_closed = has_distinct_names = is_numbered = true;
  std::set<std::size_t> widths;
  for (Names list : lists) {
    widths.insert(list.size());
    if (++rows_read > 2 && list.size() == 1) has_lone_heads = true;
    for (const std::string_view name : list) {
      is_closed = is_closed && heads.contains(name);
      is_numbered = is_numbered && to_whole(name);
    }
    std::ranges::sort(list);
    has_distinct_names = has_distinct_names && std::ranges::adjacent_find(list) == list.end();
  }
  starts_with_count = lists[0].size() == 1 && to_whole(lists[0][0]);
  widest = *widths.rbegin();
  different_widths = widths.size();
  is_mutual = has_distinct_names && is_listed_from_both_ends(lists, heads);
}

bool AdjacencyEvidence::is_sure(bool is_whole_file) const {
  if (!has_distinct_heads || widest < 2) return false;
  if (!is_whole_file) {
    return widest > 2 && has_distinct_names && is_numbered && different_widths > 2 &&
           !starts_with_count;
  }
  if (!is_closed || (starts_with_count && !has_lone_heads)) return false;
  if (widest == 2) return has_lone_heads;
  return has_lone_heads || is_mutual ||
         (has_distinct_names && different_widths > 1 && !is_numbered);
}

Likeness likeness_to_sif(Rows rows) {
  NameSet relations;
  NameSet sources;
  NameSet targets;
  std::set<std::size_t> widths;
  for (const TableRow& row : rows) {
    const std::size_t width = row.width();
    if (width == 2 || is_number(row.field(1)) || is_arrow(row.field(1))) return Likeness::no;
    widths.insert(width);
    sources.insert(row.field(0));
    if (width > 2) relations.insert(row.field(1));
    for (std::size_t i = 2; i < width; ++i) targets.insert(row.field(i));
  }
  const auto is_source = [&](std::string_view name) { return sources.contains(name); };
  const auto is_vertex = [&](std::string_view name) {
    return is_source(name) || targets.contains(name);
  };
  if (relations.empty() || relations.contains("") || std::ranges::any_of(relations, is_vertex))
    return Likeness::no;

  const bool is_usual = std::ranges::all_of(relations, [](std::string_view relation) {
    return std::ranges::find(kUsualRelations, relation) != kUsualRelations.end();
  });
  const bool meets = std::ranges::any_of(targets, is_source);
  const bool has_numbers = std::ranges::any_of(targets, is_number);
  const bool has_one_relation = relations.size() == 1 && rows.size() > 2;
  if (!is_usual && !meets)
    return has_one_relation && !has_numbers ? Likeness::ambiguous : Likeness::no;

  // What follows the first target could be its weight or its source in the literature.
  const bool may_have_extras =
      (widths.size() == 1 && *widths.begin() > 3) ||
      (has_numbers && *widths.rbegin() > 3 &&
       !std::ranges::all_of(targets, [](auto name) { return to_whole(name).has_value(); }));
  if (may_have_extras) return Likeness::ambiguous;
  if (is_usual) return Likeness::yes;
  const std::size_t names = std::max(sources.size(), targets.size());
  if (has_numbers) {
    // Numbered users, named items and ratings look much the same.
    const auto shared = static_cast<std::size_t>(std::ranges::count_if(targets, is_source));
    return 2 * shared >= names && relations.size() < names ? Likeness::ambiguous : Likeness::no;
  }
  // A relation has no capital, and the second word of a name mostly has.
  const bool looks_like_names = std::ranges::any_of(relations, [](std::string_view relation) {
    return relation[0] >= 'A' && relation[0] <= 'Z';
  });
  return 2 * relations.size() <= rows.size() && !looks_like_names ? Likeness::yes
                                                                  : Likeness::ambiguous;
}

}  // namespace menger
