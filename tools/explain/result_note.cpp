#include <fmt/format.h>

#include "tools/explain/narrator.hpp"

namespace menger {
namespace {

void collect_named_vertices(const Json& value, const VertexNames& names,
                            std::vector<Vertex>& found) {
  if (value.is_array()) {
    for (const Json& item : value) collect_named_vertices(item, names, found);
  } else if (value.is_string()) {
    if (const std::optional<Vertex> v = names.find(value.get<std::string>())) found.push_back(*v);
  }
}

/// With ends or a sink, the graph may well have other cuts.
Note no_cut_note(const Json& result, const VertexNames& names) {
  const std::vector<Vertex> from = vertices_in(result, "from", names);
  const std::vector<Vertex> to = vertices_in(result, "to", names);
  const std::vector<Vertex> sink = vertices_in(result, "sink", names);
  // Without a cut, a bound fails only if the graph has too few vertices for it.
  if (has_field(result, "holds") && !result.at("holds").get<bool>()) {
    return composed("No cut is below the bound, but a graph of {} is too small to reach it.",
                    how_many(names.size(), "vertex", "vertices"));
  }
  if (has_field(result, "at_least")) {
    const NotePart bound =
        how_many(result.at("at_least").get<std::uint64_t>(), "vertex", "vertices");
    if (!from.empty())
      return composed("No cut of fewer than {} separates {} from {}.", bound, named(from),
                      named(to));
    if (!sink.empty())
      return composed("No cut of fewer than {} separates a vertex from {}.", bound, named(sink));
    return composed("No cut has fewer than {}.", bound);
  }
  if (!from.empty())
    return composed("No cut separates {} from {}, since an edge joins them.", named(from),
                    named(to));
  if (!sink.empty())
    return composed("No cut separates a vertex from {}, which is adjacent to all others.",
                    named(sink));
  return composed("The graph is complete, so it has no cut.");
}

Note answer_note(const Json& result, const VertexNames& names) {
  const auto listed = [&](const char* field) { return vertices_in(result, field, names); };
  if (has_field(result, "value")) return composed("The value is {}.", result.at("value").dump());
  if (has_field(result, "cut")) {
    const std::vector<Vertex> cut = listed("cut");
    const std::vector<Vertex> side = listed("side");
    const NotePart side_size = how_many(side.size(), "vertex", "vertices");
    if (cut.empty()) {
      return composed("No path joins the two sides, so the cut is empty. The smaller side has {}.",
                      side_size, as_best_cut(cut, side));
    }
    return composed(
        result.contains("at_least") ? "A cut of {} is below the bound: {}. Its smaller side has {}."
                                    : "The cut has {}: {}. Its smaller side has {}.",
        how_many(cut.size(), "vertex", "vertices"), named(cut), side_size, as_best_cut(cut, side));
  }
  if (has_field(result, "matching")) {
    const std::vector<Vertex> ends = listed("matching");
    std::vector<Edge> pairs;
    for (std::size_t i = 0; i + 1 < ends.size(); i += 2) pairs.push_back({ends[i], ends[i + 1]});
    const std::vector<Vertex> cover = listed("cover");
    return composed("The matching has {}. None is larger than the vertex cover, of {}.",
                    how_many(pairs.size(), "edge"), how_many(cover.size(), "vertex", "vertices"),
                    highlighted(cover), highlighted_edges(pairs));
  }
  if (has_field(result, "cut_vertices")) {
    const std::vector<Vertex> found = listed("cut_vertices");
    if (found.empty()) return composed("The graph has no cut vertex.");
    return composed("The graph has {}: {}.", how_many(found.size(), "cut vertex", "cut vertices"),
                    named(found));
  }
  if (has_field(result, "cut_pairs")) {
    return composed("The graph has {}.",
                    how_many(result.at("cut_pairs").get<std::uint64_t>(), "cut pair"),
                    highlighted(listed("pairs")));
  }
  return no_cut_note(result, names);
}

}  // namespace

std::vector<Vertex> vertices_in(const Json& result, const char* field, const VertexNames& names) {
  std::vector<Vertex> found;
  if (result.contains(field)) collect_named_vertices(result.at(field), names, found);
  return found;
}

Note result_note(const Json& result, const VertexNames& names) {
  Note note = answer_note(result, names);
  if (has_field(result, "correct") && !result.at("correct").get<bool>()) {
    note.text +=
        fmt::format(" That is wrong: {} was expected.", result.value("expected", Json()).dump());
  }
  return note;
}

}  // namespace menger
