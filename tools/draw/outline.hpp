// A hierarchy of components, condensed to what a person can take in.
#pragma once

#include <string>

#include "menger/weighted.hpp"

namespace menger {

/// One component, or a run of nested ones.
struct OutlineEntry {
  /// Places in the hierarchy.
  std::size_t outermost;
  std::size_t innermost;
  /// A place in the outline.
  std::optional<std::size_t> parent;
  /// The components inside that no entry shows.
  std::size_t left_out = 0;
};

struct Outline {
  /// A parent comes before its children, in the hierarchy's order.
  std::vector<OutlineEntry> entries;
  /// The components that are inside no entry.
  std::size_t left_out = 0;
};

/// An entry for each component, if they are at most `most`. Otherwise only the largest branches
/// stay, and each run without a fork becomes one entry. Parents must come before their children.
Outline outline_of(const std::vector<Component>& hierarchy, std::size_t most);

/// "k = 3" and "40 vertices", or "k = 3 to 7" and "40 down to 12 vertices".
std::string levels_in_words(const std::vector<Component>& hierarchy, const OutlineEntry& entry);
std::string sizes_in_words(const std::vector<Component>& hierarchy, const OutlineEntry& entry);
/// "12 smaller components".
std::string left_out_in_words(std::size_t count);

/// The hierarchy, or the components of one level as a hierarchy without parents.
std::vector<Component> components_for(const Graph& graph, Removal remove,
                                      std::optional<Vertex> level, const SolveOptions& how = {});

}  // namespace menger
