// Vertices in coloured groups, laid out by their distances.
#include <fmt/format.h>

#include <map>

#include "core/random.hpp"
#include "core/text.hpp"
#include "tools/cli/console.hpp"
#include "tools/draw/dot.hpp"
#include "tools/draw/pictures.hpp"
#include "tools/reports/weighted_report.hpp"

namespace menger {
namespace {

struct VertexGroup {
  VertexSet members;
  Paint paint;
  /// Where the layout starts it: -1 is left, 0 the middle and 1 right.
  int column;
};

/// All vertices: the question's own, the centre, and then the others breadth first from the centre.
std::vector<Vertex> by_nearness(const Graph& graph, const VertexSet& asked,
                                const VertexSet& centre) {
  const Vec<Vertex> first = centre.members();
  std::vector<Vertex> order(first.begin(), first.end());
  VertexSet is_reached = centre;
  const auto reach = [&](Vertex v) {
    if (!is_reached.contains(v)) order.push_back(v);
    is_reached.insert(v);
  };
  for (Vertex done = 0, root = 0; done < graph.vertex_count(); ++done) {
    while (done == order.size()) reach(root++);
    for (const Vertex v : graph.neighbours(order[done])) reach(v);
  }
  std::stable_partition(order.begin(), order.end(), [&](Vertex v) { return asked.contains(v); });
  return order;
}

VertexSet asked_about(const Query& query, Vertex n) {
  VertexSet asked = VertexSet::of(n, query.from, unmetered());
  for (const Vertex v : query.to) asked.insert(v);
  if (query.sink) asked.insert(*query.sink);
  return asked;
}

VertexSet with_ends_of(std::span<const Edge> edges, VertexSet vertices) {
  for (const auto [u, v] : edges) {
    vertices.insert(u);
    vertices.insert(v);
  }
  return vertices;
}

class GroupedPicture {
 public:
  GroupedPicture(const Canvas& canvas, const VertexSet& centre, std::span<const Edge> marked_edges,
                 const Query& query, const std::string& caption)
      : canvas_(canvas),
        centre_(centre),
        marked_edges_(marked_edges),
        asked_(asked_about(query, centre.universe())),
        order_(by_nearness(canvas.graph, asked_, with_ends_of(marked_edges, centre))),
        node_of_(centre.universe()),
        dot_("graph [layout=neato, overlap=vpsc, sep=\"+5\", start=1]", canvas.heading(caption)) {}

  void add(const VertexGroup& group) {
    std::vector<Vertex> members;
    std::ranges::copy_if(order_, std::back_inserter(members),
                         [&](Vertex v) { return group.members.contains(v); });
    // A box for a single vertex would save nothing.
    const std::size_t shown = members.size() <= canvas_.most + 1 ? members.size() : canvas_.most;
    Random scatter(0, "picture");
    const auto position = [&](double distance) {
      return fmt::format("pos=\"{:.2f},{:.2f}\"", group.column * distance + scatter.unit(),
                         kStartingDistance * scatter.unit());
    };
    for (const Vertex v : std::span(members).first(shown)) {
      const std::string_view border = asked_.contains(v) ? " penwidth=3" : "";
      node_of_[v] =
          dot_.vertex(label_of(v), group.paint, position(kStartingDistance).append(border));
    }
    if (shown == members.size()) return;
    const Dot::Node box =
        dot_.box({with_commas(members.size() - shown, "more vertex", "more vertices")}, group.paint,
                 position(2 * kStartingDistance));
    for (const Vertex v : std::span(members).subspan(shown)) node_of_[v] = box;
  }

  std::string finish() {
    // Edges fade as they multiply, and those at the centre are longer, to pull the sides apart.
    constexpr double kEdgesAtFullStrength = 120;
    constexpr double kFaintest = 0.12;
    const Lines lines = lines_between_nodes();
    const auto edges = static_cast<double>(lines.size());
    const double strength = std::clamp(kEdgesAtFullStrength / (edges + 1), kFaintest, 1.0);
    const auto opacity = static_cast<unsigned>(strength * 0xC0);
    for (const auto& [ends, line] : lines) {
      const Paint paint = line.touches_centre ? kCutPaint : kPlainPaint;
      const std::string look = line.marked_weight > 0
                                   ? look_of_marked(line.marked_weight)
                                   : fmt::format("color=\"{}{:02X}\" len={}", paint.outline,
                                                 opacity, line.touches_centre ? "1.7" : "1.1");
      dot_.edge(ends.first, ends.second,
                look + (canvas_.is_directed() ? " dir=forward arrowsize=0.6" : ""));
    }
    return dot_.source();
  }

 private:
  static constexpr double kStartingDistance = 3;

  /// All edges between two nodes, or all arcs from one to the other.
  struct Line {
    bool touches_centre = false;
    Weight marked_weight = 0;
  };
  using Lines = std::map<std::pair<Dot::Node, Dot::Node>, Line>;

  Lines lines_between_nodes() const {
    Lines lines;
    const auto add_edge = [&](Vertex u, Vertex v, Weight marked_weight = 0) {
      std::pair ends(node_of_[u], node_of_[v]);
      if (ends.first == ends.second) return;
      if (!canvas_.is_directed() && ends.first > ends.second) std::swap(ends.first, ends.second);
      Line& line = lines[ends];
      line.touches_centre = centre_.contains(u) || centre_.contains(v);
      line.marked_weight += marked_weight;
    };
    const WeightedGraph* const graph = canvas_.weighted;
    if (graph == nullptr) {
      canvas_.graph.for_each_edge(add_edge);
    } else {
      for (const auto [u, v] : graph->edges()) add_edge(u, v);
    }
    for (const auto [u, v] : marked_edges_) {
      add_edge(u, v, graph == nullptr ? 1 : graph->edge_weight(graph->find_edge(u, v).value()));
    }
    return lines;
  }

  std::string look_of_marked(Weight weight) const {
    const bool has_weights =
        canvas_.weighted != nullptr && !canvas_.weighted->edge_weights().empty();
    return fmt::format(R"(color="{}" penwidth=2.5 len=2.4 label="{}")", kCutPaint.outline,
                       has_weights || weight > 1 ? weight_text(weight, canvas_.decimals) : "");
  }

  /// A vertex of a weighted cut shows its weight.
  std::string label_of(Vertex v) const {
    const WeightedGraph* const graph = canvas_.weighted;
    if (graph == nullptr || graph->vertex_weights().empty() || !centre_.contains(v)) {
      return canvas_.shown[v];
    }
    return canvas_.shown[v] + ": " + weight_text(graph->vertex_weight(v), canvas_.decimals);
  }

  const Canvas& canvas_;
  const VertexSet& centre_;
  std::span<const Edge> marked_edges_;
  VertexSet asked_;
  std::vector<Vertex> order_;
  std::vector<Dot::Node> node_of_;
  Dot dot_;
};

}  // namespace

std::string cut_picture(const Canvas& canvas, const Cut& cut, const Query& query,
                        std::span<const Edge> cut_edges, std::string subject) {
  const VertexSet far = cut.far_side();
  const std::string sides =
      fmt::format("sides of {} and {}", with_commas(cut.side.size()), with_commas(far.size()));
  if (subject.empty() && cut.size() > 0) {
    subject = "A cut of " + counted(cut.size(), "vertex", "vertices");
  }
  const std::string no_path = canvas.is_directed()
                                  ? "No path leads from the first to the second of the "
                                  : "No path joins the ";
  GroupedPicture picture(canvas, cut.separator, cut_edges, query,
                         (subject.empty() ? no_path : subject + " between ") + sides);
  picture.add({cut.side, kNearPaint, -1});
  picture.add({cut.separator, kCutPaint, 0});
  picture.add({far, kFarPaint, 1});
  return picture.finish();
}

std::string marked_picture(const Canvas& canvas, const VertexSet& marked, const Query& query,
                           const std::string& caption, std::span<const Edge> marked_edges) {
  GroupedPicture picture(canvas, marked, marked_edges, query, caption);
  picture.add({marked, kCutPaint, 0});
  picture.add({~marked, kNearPaint, 1});
  return picture.finish();
}

}  // namespace menger
