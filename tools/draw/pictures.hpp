// Results as Graphviz sources.
#pragma once

#include "core/cut.hpp"
#include "menger/components.hpp"
#include "menger/io.hpp"
#include "tools/draw/shown_names.hpp"

namespace menger {

struct Canvas {
  const VertexNames& names;
  const Graph& graph;
  /// Above the caption; may be empty.
  std::string title;
  /// How many vertices of a side, paths or components are shown singly.
  std::size_t most;
  ShownNames shown = ShownNames(names);

  std::vector<std::string> heading(std::string caption) const {
    if (title.empty()) return {std::move(caption)};
    return {title, std::move(caption)};
  }
};

/// The cut between its two sides, of which the vertices nearest to it are shown.
std::string cut_picture(const Canvas& canvas, const Cut& cut, const Query& query);

/// The graph around the marked vertices, which may be none.
std::string marked_picture(const Canvas& canvas, const VertexSet& marked, const Query& query,
                           const std::string& caption);

/// A row for each path, with the cut as a column.
std::string paths_picture(const Canvas& canvas, const Cut& cut, const Query& query,
                          const std::vector<std::vector<Vertex>>& paths);

/// The tree; or for one `level`, its components and what they share.
std::string components_picture(const Canvas& canvas, const std::vector<Component>& components,
                               std::optional<Vertex> level);

}  // namespace menger
