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

std::size_t heads_reached(const std::vector<Names>& lists, const NameSet& heads,
                          std::size_t columns) {
  NameSet reached;
  for (const Names& list : lists) {
    for (std::size_t i = 1; i < std::min(list.size(), columns); ++i) {
      if (heads.contains(list[i])) reached.insert(list[i]);
    }
  }
  return reached.size();
}

/// The words of rows that are read as SIF.
struct SifWords {
  /// False if the row cannot be SIF.
  bool add(const TableRow& row) {
    const std::size_t width = row.width();
    if (width == 2 || is_number(row.field(1)) || is_arrow(row.field(1))) return false;
    widths.insert(width);
    sources.insert(row.field(0));
    if (width > 2) relations.insert(row.field(1));
    for (std::size_t i = 2; i < width; ++i) targets.insert(row.field(i));
    return true;
  }

  bool has_relations() const {
    return !relations.empty() && std::ranges::none_of(relations, [&](std::string_view name) {
      return name.empty() || sources.contains(name) || targets.contains(name);
    });
  }
  bool has_usual_relations() const {
    return std::ranges::all_of(relations, [](std::string_view relation) {
      return std::ranges::find(kUsualRelations, relation) != kUsualRelations.end();
    });
  }
  /// A relation seldom has a capital, and the second word of a name mostly does.
  bool has_capital_relations() const {
    return std::ranges::any_of(
        relations, [](std::string_view name) { return name[0] >= 'A' && name[0] <= 'Z'; });
  }
  std::size_t names_at_both_ends() const {
    return static_cast<std::size_t>(std::ranges::count_if(
        targets, [&](std::string_view name) { return sources.contains(name); }));
  }
  /// What follows the first target could be its weight, or its source in the literature.
  bool may_have_extras() const {
    const auto is_whole = [](std::string_view name) { return to_whole(name).has_value(); };
    const bool is_mixed =
        std::ranges::any_of(targets, is_number) && !std::ranges::all_of(targets, is_whole);
    return *widths.rbegin() > 3 && (widths.size() == 1 || is_mixed);
  }

  NameSet relations;
  NameSet sources;
  NameSet targets;
  std::set<std::size_t> widths;
};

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
  const std::size_t reached = heads_reached(lists, heads, widest);
  needs_later_columns =
      reached + 1 >= heads.size() && 2 * heads_reached(lists, heads, 2) < heads.size();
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
  SifWords words;
  for (const TableRow& row : rows) {
    if (!words.add(row)) return Likeness::no;
  }
  if (!words.has_relations()) return Likeness::no;
  const Likeness at_best = words.may_have_extras() ? Likeness::ambiguous : Likeness::yes;
  if (words.has_usual_relations()) return at_best;

  const std::size_t shared = words.names_at_both_ends();
  const std::size_t relations = words.relations.size();
  const bool is_uneven = words.widths.size() > 1;
  if (std::ranges::any_of(words.targets, is_number)) {
    // Numbered users, named items and ratings look much the same.
    const std::size_t names = std::max(words.sources.size(), words.targets.size());
    const bool shares_names =
        shared > 0 && (relations == 1 || (2 * shared >= names && relations < names));
    return shares_names || (is_uneven && relations == 1) ? Likeness::ambiguous : Likeness::no;
  }
  if (shared == 0)
    return relations == 1 && (rows.size() > 2 || *words.widths.rbegin() > 3) ? Likeness::ambiguous
                                                                             : Likeness::no;
  return 2 * relations <= rows.size() && !words.has_capital_relations() ? at_best
                                                                        : Likeness::ambiguous;
}

}  // namespace menger
