#include "tools/draw/outline.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tools/cli/console.hpp"

namespace menger {
namespace {

/// A branch begins at a root or at a child other than the first, and goes on through first
/// children. It is larger than those that leave it, so the largest branches form a forest.
std::vector<bool> on_largest_branches(const std::vector<Component>& hierarchy, std::size_t most) {
  std::vector<std::size_t> branch_of(hierarchy.size());
  std::vector<std::size_t> branches;
  std::vector<bool> has_child(hierarchy.size());
  for (std::size_t i = 0; i < hierarchy.size(); ++i) {
    const std::optional<std::size_t> parent = hierarchy[i].parent;
    branch_of[i] = parent && !has_child[*parent] ? branch_of[*parent] : i;
    if (parent) has_child[*parent] = true;
    if (branch_of[i] == i) branches.push_back(i);
  }
  std::ranges::stable_sort(branches, std::greater(),
                           [&](std::size_t i) { return hierarchy[i].vertices.size(); });
  branches.resize(std::min(branches.size(), most));
  std::vector<bool> is_kept(hierarchy.size());
  for (const std::size_t i : branches) is_kept[i] = true;
  for (std::size_t i = 0; i < hierarchy.size(); ++i) is_kept[i] = is_kept[branch_of[i]];
  return is_kept;
}

}  // namespace

Outline outline_of(const std::vector<Component>& hierarchy, std::size_t most) {
  const bool fits = hierarchy.size() <= most;
  // A forest of b branches has under 2 b runs.
  const std::vector<bool> is_kept = on_largest_branches(hierarchy, fits ? most : (most + 1) / 2);
  std::vector<std::size_t> kept_children(hierarchy.size());
  for (std::size_t i = 0; i < hierarchy.size(); ++i) {
    const std::optional<std::size_t> parent = hierarchy[i].parent;
    if (is_kept[i] && parent) ++kept_children[*parent];
  }

  Outline outline;
  std::vector<std::optional<std::size_t>> entry_of(hierarchy.size());
  for (std::size_t i = 0; i < hierarchy.size(); ++i) {
    const std::optional<std::size_t> parent = hierarchy[i].parent;
    const std::optional<std::size_t> around = parent ? entry_of[*parent] : std::nullopt;
    entry_of[i] = around;
    if (!is_kept[i]) {
      ++(around ? outline.entries[*around].left_out : outline.left_out);
    } else if (!fits && parent && around && kept_children[*parent] == 1) {
      outline.entries[*around].innermost = i;
    } else {
      entry_of[i] = outline.entries.size();
      outline.entries.push_back({i, i, around});
    }
  }
  return outline;
}

std::string levels_in_words(const std::vector<Component>& hierarchy, const OutlineEntry& entry) {
  const Vertex k = hierarchy[entry.outermost].k;
  if (entry.outermost == entry.innermost) return fmt::format("k = {}", k);
  return fmt::format("k = {} to {}", k, hierarchy[entry.innermost].k);
}

std::string sizes_in_words(const std::vector<Component>& hierarchy, const OutlineEntry& entry) {
  const std::string size = with_commas(hierarchy[entry.outermost].vertices.size());
  if (entry.outermost == entry.innermost) return size + " vertices";
  return fmt::format("{} down to {} vertices", size,
                     with_commas(hierarchy[entry.innermost].vertices.size()));
}

std::string left_out_in_words(std::size_t count) { return with_commas(count, "smaller component"); }

std::vector<Component> components_for(const Graph& graph, Removal remove,
                                      std::optional<Vertex> level, const SolveOptions& how) {
  const bool by_edges = remove == Removal::edges;
  if (!level)
    return by_edges ? edge_component_hierarchy(graph, how) : component_hierarchy(graph, how);
  std::vector<std::vector<Vertex>> sets =
      by_edges ? k_edge_components(graph, *level, how) : k_components(graph, *level, how);
  std::vector<Component> roots;
  roots.reserve(sets.size());
  for (std::vector<Vertex>& vertices : sets) roots.push_back({*level, std::move(vertices), {}});
  return roots;
}

}  // namespace menger
