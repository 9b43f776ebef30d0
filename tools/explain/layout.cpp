#include <fmt/format.h>

#include "core/random.hpp"
#include "core/text.hpp"
#include "menger/error.hpp"
#include "tools/draw/dot.hpp"
#include "tools/explain/drawn_part.hpp"

namespace menger {
namespace {

/// The sides start left and right of the cut, and its edges are longer, which keeps them apart.
std::string layout_source(const DrawnPart& part) {
  constexpr double kColumnDistance = 3;
  std::string source =
      "graph { layout=neato; overlap=prism; overlap_scaling=1; sep=\"+4\"; splines=none; start=1\n"
      "node [label=\"\", shape=circle, fixedsize=true, width=0.4]\n";
  Random scatter(0, "page");
  for (std::size_t node = 0; node < part.columns.size(); ++node) {
    const bool is_box = node >= part.vertices.size();
    const double x = (is_box ? 2 : 1) * kColumnDistance * part.columns[node] + scatter.unit();
    source += fmt::format("{} [pos=\"{:.2f},{:.2f}\"{}]\n", node, x,
                          kColumnDistance * scatter.unit(), is_box ? ", width=1.5" : "");
  }
  for (const Edge edge : part.edges) {
    const Vertex u = part.node_of(edge.u);
    const Vertex v = part.node_of(edge.v);
    source += fmt::format("{}--{} [len={}]\n", u, v,
                          part.columns[u] == 0 || part.columns[v] == 0 ? 2 : 1.2);
  }
  for (const auto [u, box] : part.box_edges) source += fmt::format("{}--{} [len=3]\n", u, box);
  return source + "}\n";
}

}  // namespace

std::vector<NodePosition> lay_out(const DrawnPart& part) {
  std::vector<NodePosition> positions(part.columns.size());
  for (const std::string& line : split_at(run_graphviz(layout_source(part), "plain"), '\n')) {
    if (!line.starts_with("node ")) continue;
    const std::vector<std::string_view> words = words_of(line);
    const std::uint64_t node = to_whole(words.at(1)).value_or(positions.size());
    if (node >= positions.size()) throw InputError("Graphviz gave a layout of another graph");
    positions[node] = {to_real(words.at(2)).value_or(0), to_real(words.at(3)).value_or(0)};
  }
  return positions;
}

}  // namespace menger
