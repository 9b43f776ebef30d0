// Results as Graphviz sources.
#pragma once

#include "core/cut.hpp"
#include "menger/io.hpp"
#include "menger/weighted.hpp"
#include "tools/draw/shown_names.hpp"

namespace menger {

struct Canvas {
  const VertexNames& names;
  const Graph& graph;
  /// Above the caption; may be empty.
  std::string title;
  /// How many vertices of a side, paths or components are shown singly.
  std::size_t most;
  /// The same graph with its directions and weights, if the question has any.
  const WeightedGraph* weighted = nullptr;
  /// A weight of 1 there stands for 10^-decimals.
  unsigned decimals = 0;
  ShownNames shown = ShownNames(names);

  bool is_directed() const { return weighted != nullptr && weighted->is_directed(); }
  std::vector<std::string> heading(std::string caption) const {
    if (title.empty()) return {std::move(caption)};
    return {title, std::move(caption)};
  }
};

/// The cut between its two sides, of which the vertices nearest to it are shown. A cut of
/// edges has no separator. `subject` begins the caption in place of the separator's size.
std::string cut_picture(const Canvas& canvas, const Cut& cut, const Query& query,
                        std::span<const Edge> cut_edges = {}, std::string subject = "");

/// The graph around the marked vertices and edges, which may be none.
std::string marked_picture(const Canvas& canvas, const VertexSet& marked, const Query& query,
                           const std::string& caption, std::span<const Edge> marked_edges = {});

/// A row for each path, with the cut as a column. Without a separator, the cut is the edges
/// that leave its side.
std::string paths_picture(const Canvas& canvas, const Cut& cut, const Query& query,
                          const std::vector<std::vector<Vertex>>& paths);

/// The tree; or for one `level`, its components and what they share.
std::string components_picture(const Canvas& canvas, const std::vector<Component>& components,
                               std::optional<Vertex> level);

}  // namespace menger
