// The page: the files of web/, and the run as JSON, which web/main.js reads.
#include <cmath>

#include "core/text.hpp"
#include "tools/explain/narrator.hpp"
#include "tools/explain/web_files.hpp"

namespace menger {
namespace {

constexpr int kPageVersion = 1;

Json nodes_json(const DrawnPart& part, const VertexNames& names) {
  const std::vector<NodePosition> positions = lay_out(part);
  Json nodes = Json::array();
  for (std::size_t i = 0; i < positions.size(); ++i) {
    Json node{{"x", std::lround(100 * positions[i].x)}, {"y", std::lround(100 * positions[i].y)}};
    if (i < part.vertices.size()) {
      node["name"] = names[part.vertices[i]];
    } else {
      node["more"] = part.box_sizes[i - part.vertices.size()];
    }
    nodes.push_back(std::move(node));
  }
  return nodes;
}

/// The ends of the edges that are between drawn vertices, in one list.
std::vector<Vertex> drawn_ends(const DrawnPart& part, std::span<const Edge> edges,
                               std::size_t most) {
  std::vector<Vertex> ends;
  for (const auto [u, v] : edges) {
    if (ends.size() == 2 * most) break;
    if (part.is_drawn(u) && part.is_drawn(v)) {
      ends.insert(ends.end(), {part.node_of(u), part.node_of(v)});
    }
  }
  return ends;
}

Json graph_json(const DrawnPart& part, const Narrator& narrator) {
  std::vector<Vertex> box_ends;
  for (const auto [u, box] : part.box_edges) box_ends.insert(box_ends.end(), {u, box});
  return {{"vertexCount", narrator.graph.vertex_count()},
          {"edgeCount", narrator.graph.edge_count()},
          {"nodes", nodes_json(part, narrator.names)},
          {"edges", drawn_ends(part, part.edges, part.edges.size())},
          {"boxEdges", box_ends}};
}

/// `drawn` has a 0 or a 1 for each drawn edge.
Json held_json(const DrawnPart& part, const Note& held) {
  std::string drawn(part.edges.size(), '0');
  for (const Edge edge : held.edges) {
    if (const auto place = part.place_of(edge)) drawn[*place] = '1';
  }
  return {{"count", held.edges.size()}, {"drawn", drawn}};
}

/// A step has `cut` and `held` only where they change.
Json steps_json(const DrawnPart& part, const std::vector<StoryStep>& steps,
                const VertexNames& names) {
  constexpr std::array kTypes{"note", "message", "result", "failure"};
  // Keeps the steps under 2 MB.
  constexpr std::size_t kMostEdgesAStep = 1000;
  Json list = Json::array();
  const Note* cut = nullptr;
  const Note* held = nullptr;
  for (const StoryStep& step : steps) {
    Json fields{{"type", kTypes.at(static_cast<std::size_t>(step.type))},
                {"who", step.who},
                {"phase", step.phase},
                {"text", sentence_of(step, names)},
                {"citation", step.note.citation},
                {"time", step.time},
                {"bits", step.bits},
                {"repeats", step.repeats},
                {"totals", step.totals},
                {"nodes", part.nodes_of(step.note.vertices)},
                {"edges", drawn_ends(part, step.note.edges, kMostEdgesAStep)}};
    if (step.best_cut && std::exchange(cut, step.best_cut.get()) != step.best_cut.get()) {
      fields["cut"] = {{"size", cut->vertices.size()},
                       {"separator", part.nodes_of(cut->vertices)},
                       {"side", part.nodes_of(cut->side)}};
    }
    if (step.held_edges && std::exchange(held, step.held_edges.get()) != step.held_edges.get()) {
      fields["held"] = held_json(part, *held);
    }
    list.push_back(std::move(fields));
  }
  return list;
}

/// Around the last cut, or else around what the last steps are about.
DrawnPart part_to_draw(const Narrator& narrator, const std::vector<StoryStep>& steps,
                       const Json& result) {
  std::vector<Vertex> landmarks = narrator.landmarks();
  for (const char* field : {"sink", "from", "to"}) {
    for (const Vertex v : vertices_in(result, field, narrator.names)) landmarks.push_back(v);
  }
  if (const std::shared_ptr<const Note>& cut = steps.back().best_cut) {
    return {narrator.graph, cut->vertices, cut->side, landmarks};
  }
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    landmarks.insert(landmarks.end(), step->note.vertices.begin(), step->note.vertices.end());
    if (!step->note.vertices.empty()) break;
  }
  return {narrator.graph, {}, {}, landmarks};
}

/// Lists can be as long as the graph.
Json single_values(const Json& result) {
  Json values = Json::object();
  for (const auto& [name, value] : result.items()) {
    if (value.is_primitive()) values[name] = value;
  }
  if (result.contains("bits")) values["bits"] = result.at("bits").at("total");
  // A script would round it.
  if (result.contains("seed")) values["seed"] = result.at("seed").dump();
  return values;
}

}  // namespace

Json bar_series(const std::vector<std::uint64_t>& values) {
  constexpr std::size_t kMostBars = 500;
  const std::size_t width = std::max<std::size_t>(1, (values.size() + kMostBars - 1) / kMostBars);
  std::vector<std::uint64_t> bars((values.size() + width - 1) / width);
  for (std::size_t i = 0; i < values.size(); ++i) {
    bars[i / width] = std::max(bars[i / width], values[i]);
  }
  return {{"count", values.size()}, {"width", width}, {"bars", bars}};
}

std::string page_html(Narrator& narrator, const std::vector<StoryStep>& steps, const Json& result,
                      const std::string& title) {
  const DrawnPart part = part_to_draw(narrator, steps, result);
  const Json data{{"version", kPageVersion},
                  {"kind", narrator.kind},
                  {"title", title},
                  {"result", single_values(result)},
                  {"graph", graph_json(part, narrator)},
                  {"steps", steps_json(part, steps, narrator.names)},
                  {"model", narrator.page_fields(part)}};
  std::string html(kPageTemplate);
  // The data come last, so that no user's text is taken for a place to fill.
  const auto fill = [&](std::string_view place, std::string_view text) {
    html.replace(html.find(place), place.size(), text);
  };
  fill("/* script */", kPageScript);
  fill("/* style */", kPageStyle);
  // Without a `<`, no name can end the script element or start a comment in it.
  fill("/* data */", replaced(json_text(data), "<", "\\u003c"));
  return html;
}

}  // namespace menger
