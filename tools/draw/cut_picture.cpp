// Vertices in coloured groups, laid out by their distances.
#include <fmt/format.h>

#include <map>

#include "core/random.hpp"
#include "core/text.hpp"
#include "tools/cli/console.hpp"
#include "tools/draw/dot.hpp"
#include "tools/draw/pictures.hpp"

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

class GroupedPicture {
 public:
  GroupedPicture(const Canvas& canvas, const VertexSet& centre, const Query& query,
                 const std::string& caption)
      : canvas_(canvas),
        centre_(centre),
        asked_(asked_about(query, centre.universe())),
        order_(by_nearness(canvas.graph, asked_, centre)),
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
          dot_.vertex(canvas_.shown[v], group.paint, position(kStartingDistance).append(border));
    }
    if (shown == members.size()) return;
    const Dot::Node box = dot_.box({more_in_words(members.size() - shown, "vertex", "vertices")},
                                   group.paint, position(2 * kStartingDistance));
    for (const Vertex v : std::span(members).subspan(shown)) node_of_[v] = box;
  }

  std::string finish() {
    // Edges fade as they multiply, and those at the centre are longer, to pull the sides apart.
    constexpr double kEdgesAtFullStrength = 120;
    constexpr double kFaintest = 0.12;
    std::map<std::pair<Dot::Node, Dot::Node>, bool> touches_centre;
    canvas_.graph.for_each_edge([&](Vertex u, Vertex v) {
      if (node_of_[u] == node_of_[v]) return;
      touches_centre[std::minmax(node_of_[u], node_of_[v])] =
          centre_.contains(u) || centre_.contains(v);
    });
    const auto edges = static_cast<double>(touches_centre.size());
    const double strength = std::clamp(kEdgesAtFullStrength / (edges + 1), kFaintest, 1.0);
    const auto opacity = static_cast<unsigned>(strength * 0xC0);
    for (const auto& [ends, is_central] : touches_centre) {
      const Paint paint = is_central ? kCutPaint : kPlainPaint;
      dot_.edge(ends.first, ends.second,
                fmt::format("color=\"{}{:02X}\" len={}", paint.outline, opacity,
                            is_central ? "1.7" : "1.1"));
    }
    return dot_.source();
  }

 private:
  static constexpr double kStartingDistance = 3;

  const Canvas& canvas_;
  const VertexSet& centre_;
  VertexSet asked_;
  std::vector<Vertex> order_;
  std::vector<Dot::Node> node_of_;
  Dot dot_;
};

}  // namespace

std::string cut_picture(const Canvas& canvas, const Cut& cut, const Query& query) {
  const VertexSet far = cut.far_side();
  const std::string sides =
      fmt::format("sides of {} and {}", with_commas(cut.side.size()), with_commas(far.size()));
  GroupedPicture picture(canvas, cut.separator, query,
                         cut.size() == 0
                             ? "No path joins the " + sides
                             : fmt::format("A cut of {} between {}",
                                           counted(cut.size(), "vertex", "vertices"), sides));
  picture.add({cut.side, kNearPaint, -1});
  picture.add({cut.separator, kCutPaint, 0});
  picture.add({far, kFarPaint, 1});
  return picture.finish();
}

std::string marked_picture(const Canvas& canvas, const VertexSet& marked, const Query& query,
                           const std::string& caption) {
  GroupedPicture picture(canvas, marked, query, caption);
  picture.add({marked, kCutPaint, 0});
  picture.add({~marked, kNearPaint, 1});
  return picture.finish();
}

}  // namespace menger
