// `forest`: whether the graph is connected, from one pass with deletions.
#include "core/cut.hpp"
#include "streaming/linear/edge_table.hpp"
#include "streaming/linear/forest_sketch.hpp"
#include "streaming/methods.hpp"

namespace menger {
namespace {

/// One pass that removes all doubt: the forest's edges are there, or no edge leaves the component.
bool confirm_forest(EdgeStream& stream, SketchedForest& forest) {
  const auto in_order = [](Edge a, Edge b) { return edge_key(a.u, a.v) < edge_key(b.u, b.v); };
  std::sort(forest.edges.begin(), forest.edges.end(), in_order);
  std::uint64_t count = 0;
  const auto on_update = [&](Vertex u, Vertex v, int change) {
    const bool counts = forest.component
                            ? forest.component->contains(u) != forest.component->contains(v)
                            : std::ranges::binary_search(forest.edges, Edge{u, v}, in_order);
    if (counts) count += static_cast<std::uint64_t>(change);
  };
  stream.pass("confirm", on_update, count);
  return count == (forest.component ? 0 : forest.edges.size());
}

}  // namespace

StreamResult stream_forest(const StreamTask& task, const StreamSettings& /*settings*/) {
  if (task.query.at_least != 1) {
    throw InputError(
        "--algorithm forest decides only whether the graph is connected; "
        "give --at-least 1");
  }
  EdgeStream& stream = task.stream;
  const Vertex n = stream.vertex_count();
  Random random(task.seed, "forest");
  for (unsigned attempt = 0; attempt < kMostDecodings; ++attempt) {
    std::optional<ForestSketch> sketch(std::in_place, n, random, stream.memory());
    task.note("Each vertex sums its edges into {} samplers. A deletion cancels its insertion.",
              kForestColumns, cited("Ahn, Guha and McGregor"));
    const auto on_update = [&own = *sketch](Vertex u, Vertex v, int /*change*/) {
      own.toggle(u, v);
    };
    sketch->with_state([&](auto&&... state) { stream.pass("sketches", on_update, state...); });
    std::optional<SketchedForest> forest = sketch->decode();
    const double error = sketch->error_bound();
    sketch.reset();
    const bool confirms = error > task.error;
    if (!forest || (confirms && !confirm_forest(stream, *forest))) {
      task.note("The sketches failed to decode, so it tries again with other hashes.");
      continue;
    }
    task.note("Sums of sketches name {} between components, which join them.",
              how_many(forest->edges.size(), "edge"),
              highlighted_edges(forest->edges, Note::Kind::held_edges));
    std::optional<Cut> cut;
    if (forest->component) {
      task.note("The sketches of {} sum to zero, so no edge leaves them.",
                named(*forest->component));
      cut = Cut{std::move(*forest->component), VertexSet(n, stream.memory())};
    }
    return {"forest", to_answer(cut, confirms ? 0 : error)};
  }
  throw undecodable_stream();
}

}  // namespace menger
