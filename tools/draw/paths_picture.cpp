#include <fmt/format.h>

#include "core/text.hpp"
#include "tools/cli/console.hpp"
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
    lines.push_back(with_commas(end.size() - kMostNames, "more vertex", "more vertices"));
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
  row.push_back(dot.box(
      {with_commas(stretch.size() - 2 * kKeptAtEachEnd, "more vertex", "more vertices")}, paint));
  add_singly(stretch.last(kKeptAtEachEnd));
}

}  // namespace

std::string paths_picture(const Canvas& canvas, const Cut& cut, const Query& query,
                          const std::vector<std::vector<Vertex>>& paths) {
  const bool cuts_edges = cut.separator.empty();
  const std::string members = cuts_edges
                                  ? counted(paths.size(), canvas.is_directed() ? "arc" : "edge")
                                  : counted(cut.size(), "vertex", "vertices");
  Dot dot(fmt::format("graph [rankdir=LR, nodesep=0.18, ranksep=0.45]\nedge [penwidth=1.5{}]",
                      canvas.is_directed() ? ", dir=forward" : ""),
          canvas.heading(fmt::format("{} through a cut of {}",
                                     counted(paths.size(), "disjoint path"), members)));
  const Dot::Node source = end_node(dot, canvas.shown, query.from, kNearPaint);
  const Dot::Node sink = end_node(dot, canvas.shown, query.to, kFarPaint);
  const std::string cut_edge = fmt::format("color=\"{}\" penwidth=3", kCutPaint.outline);
  const bool starts_in_side = cut.side.contains(query.from.front());
  std::vector<Dot::Node> column;
  const std::size_t shown = std::min(paths.size(), canvas.most);
  for (const std::vector<Vertex>& path : std::span(paths).first(shown)) {
    // As many paths as the cut has members meet it once each.
    auto crossing = std::ranges::find_if(path, [&](Vertex v) {
      return cut.separator.contains(v) || cut.side.contains(v) != starts_in_side;
    });
    std::vector<Dot::Node> row{source};
    add_stretch(dot, row, canvas.shown, {path.begin() + 1, crossing}, kNearPaint);
    const std::size_t near_nodes = row.size();
    if (!cuts_edges) {
      column.push_back(row.emplace_back(dot.vertex(canvas.shown[*crossing++], kCutPaint)));
    }
    add_stretch(dot, row, canvas.shown, {crossing, path.end() - 1}, kFarPaint);
    row.push_back(sink);
    for (std::size_t i = 1; i < row.size(); ++i) {
      dot.edge(row[i - 1], row[i], cuts_edges && i == near_nodes ? cut_edge : "");
    }
  }
  if (shown < paths.size()) {
    column.push_back(dot.box({with_commas(paths.size() - shown, "more path")}, kCutPaint));
    dot.edge(source, column.back(), "style=dashed");
    dot.edge(column.back(), sink, "style=dashed");
  }
  dot.align(column);
  return dot.source();
}

}  // namespace menger
