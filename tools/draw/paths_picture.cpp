#include <fmt/format.h>

#include "core/text.hpp"
#include "tools/draw/dot.hpp"
#include "tools/draw/pictures.hpp"

namespace menger {
namespace {

/// A node for one end of the question, which may be a set.
Dot::Node end_node(Dot& dot, const ShownNames& names, std::span<const Vertex> end, Paint paint) {
  constexpr std::size_t kMostNames = 6;
  if (end.size() == 1) return dot.vertex(names[end.front()], paint, "penwidth=3");
  std::vector<std::string> lines;
  for (const Vertex v : end.first(std::min(end.size(), kMostNames))) {
    lines.push_back(names[v]);
  }
  if (end.size() > kMostNames) {
    lines.push_back(more_in_words(end.size() - kMostNames, "vertex", "vertices"));
  }
  return dot.box(lines, paint, "penwidth=3");
}

/// Adds the nodes for one side's stretch of a path to its row. A long one loses its middle.
void add_stretch(Dot& dot, std::vector<Dot::Node>& row, const ShownNames& names,
                 std::span<const Vertex> stretch, Paint paint) {
  constexpr std::size_t kKeptAtEachEnd = 2;
  const auto add_singly = [&](std::span<const Vertex> vertices) {
    for (const Vertex v : vertices) row.push_back(dot.vertex(names[v], paint));
  };
  if (stretch.size() <= 2 * kKeptAtEachEnd + 2) return add_singly(stretch);
  add_singly(stretch.first(kKeptAtEachEnd));
  row.push_back(
      dot.box({more_in_words(stretch.size() - 2 * kKeptAtEachEnd, "vertex", "vertices")}, paint));
  add_singly(stretch.last(kKeptAtEachEnd));
}

}  // namespace

std::string paths_picture(const Canvas& canvas, const Cut& cut, const Query& query,
                          const std::vector<std::vector<Vertex>>& paths) {
  Dot dot(
      "graph [rankdir=LR, nodesep=0.18, ranksep=0.45]\nedge [penwidth=1.5]",
      canvas.heading(fmt::format("{} through a cut of {}", counted(paths.size(), "disjoint path"),
                                 counted(cut.size(), "vertex", "vertices"))));
  const Dot::Node source = end_node(dot, canvas.shown, query.from, kNearPaint);
  const Dot::Node sink = end_node(dot, canvas.shown, query.to, kFarPaint);
  std::vector<Dot::Node> column;
  const std::size_t shown = std::min(paths.size(), canvas.most);
  for (const std::vector<Vertex>& path : std::span(paths).first(shown)) {
    // As many paths as the cut has vertices meet it once each.
    const auto crossing =
        std::ranges::find_if(path, [&](Vertex v) { return cut.separator.contains(v); });
    std::vector<Dot::Node> row{source};
    add_stretch(dot, row, canvas.shown, {path.begin() + 1, crossing}, kNearPaint);
    column.push_back(row.emplace_back(dot.vertex(canvas.shown[*crossing], kCutPaint)));
    add_stretch(dot, row, canvas.shown, {crossing + 1, path.end() - 1}, kFarPaint);
    row.push_back(sink);
    for (std::size_t i = 1; i < row.size(); ++i) dot.edge(row[i - 1], row[i]);
  }
  if (shown < paths.size()) {
    column.push_back(dot.box({more_in_words(paths.size() - shown, "path", "paths")}, kCutPaint));
    dot.edge(source, column.back(), "style=dashed");
    dot.edge(column.back(), sink, "style=dashed");
  }
  dot.align(column);
  return dot.source();
}

}  // namespace menger
