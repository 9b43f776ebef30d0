#include <fmt/format.h>

#include "core/file.hpp"
#include "core/text.hpp"
#include "tools/draw/dot.hpp"
#include "tools/draw/pictures.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/solver_flags.hpp"
#include "tools/verify/results.hpp"

namespace menger {
namespace {

constexpr Vertex kDefaultShown = 40;
/// Graphviz takes minutes on dense graphs that are much larger.
constexpr Vertex kMostShown = 300;

using Paths = std::vector<std::vector<Vertex>>;

std::string picture_of_answer(const Canvas& canvas, const Query& query,
                              const std::optional<Cut>& cut, const Paths& paths) {
  if (!cut) {
    const VertexSet none(canvas.names.size(), unmetered());
    return marked_picture(
        canvas, none, query,
        query.at_least ? fmt::format("No cut is below {}", *query.at_least) : "No cut exists");
  }
  if (!paths.empty()) return paths_picture(canvas, *cut, query, paths);
  const bool is_reversed = query.between_sets() && !cut->side.contains(query.from.front());
  return cut_picture(canvas, is_reversed ? cut->flipped() : *cut, query);
}

std::string picture_from_flags(const Invocation& call, const Canvas& canvas) {
  const SolveOptions how = solve_options_from(call);
  if (call.options.has("components")) {
    return components_picture(canvas, component_hierarchy(canvas.graph, how), std::nullopt);
  }
  const Query query = query_from(call.options, canvas.names);
  const std::optional<Separation> found = solve(canvas.graph, query, how).separation;
  std::optional<Cut> cut;
  if (found) cut = to_cut(*found, canvas.names.size());
  return picture_of_answer(
      canvas, query, cut,
      call.options.has("paths") ? disjoint_paths(canvas.graph, query) : Paths());
}

std::string picture_of_cuts(const Canvas& canvas, const Claim& claim) {
  const std::vector<std::vector<Vertex>> cuts = claimed_cuts(claim);
  VertexSet marked(canvas.names.size(), unmetered());
  for (const std::vector<Vertex>& cut : cuts) {
    for (const Vertex v : cut) marked.insert(v);
  }
  return marked_picture(canvas, marked, claim.query(),
                        fmt::format("{} in {}{}", counted(marked.size(), "vertex", "vertices"),
                                    counted(cuts.size(), "minimum cut"),
                                    claim.result.at("complete").get<bool>() ? "" : ", of more"));
}

std::string picture_of_claim(const Canvas& canvas, const Claim& claim) {
  if (!claim.has("cuts") && !claim.has("components") && !claim.has("cut_vertices") &&
      !claim.result.contains("cut")) {
    throw InputError("the result has no cut, paths or components to draw");
  }
  verify_claim(claim);
  if (claim.has("components")) {
    return components_picture(canvas, claimed_components(claim), claimed_level(claim));
  }
  if (claim.has("cuts")) return picture_of_cuts(canvas, claim);
  if (claim.has("cut_vertices")) {
    const VertexSet marked = claim.distinct(claim.result.at("cut_vertices"));
    return marked_picture(canvas, marked, {}, counted(marked.size(), "cut vertex", "cut vertices"));
  }
  const Query query = claim.query();
  if (!claim.has("cut")) return picture_of_answer(canvas, query, std::nullopt, {});
  Paths paths;
  if (claim.has("paths")) {
    for (const Json& path : claim.result.at("paths")) paths.push_back(claim.vertices(path));
  }
  return picture_of_answer(canvas, query, claimed_cut(claim), paths);
}

NamedGraph only_input_graph(const Options& options) {
  std::optional<NamedGraph> only;
  for_each_input_graph(options, [&](NamedGraph input) {
    if (only) throw InputError(options.text("graph") + " holds several graphs, and draw takes one");
    only = std::move(input);
  });
  return std::move(only).value_or(NamedGraph());
}

void check_drawing_flags(const Options& options, const std::string& path) {
  require_different_files(required(options, "graph", "the graph file"), path);
  if (options.has("result")) {
    require_different_files(options.text("result"), path);
    refuse_beside(options, "a result, which has its own question",
                  {"from", "to", "sink", "paths", "components"});
  }
  if (options.has("components")) {
    refuse_beside(options, "--components", {"from", "to", "sink", "paths"});
  }
  if (options.has("paths") && !options.has("from"))
    throw InputError("--paths needs --from and --to");
}

int draw_picture(const Invocation& call) {
  const Options& options = call.options;
  const std::string path = required(options, "output", "--output FILE");
  const std::string format = drawing_format(path);
  const Vertex most = options.count("most", 1, kMostShown).value_or(kDefaultShown);
  check_drawing_flags(options, path);
  OutputFile picture(path);
  NamedGraph input = only_input_graph(options);
  Report report(call);
  report.notes(input.notes);

  const auto canvas = [&] { return Canvas{input.names, input.graph, options.text("title"), most}; };
  std::string source;
  if (options.has("result")) {
    const std::string result_path = options.text("result");
    with_results(result_path, [&](const std::vector<Json>& results) {
      if (results.size() != 1) {
        throw InputError(fmt::format("{} holds {}, and draw takes one", result_path,
                                     counted(results.size(), "result")));
      }
      input = part_for(std::move(input), results.front(), options);
      try {
        source = picture_of_claim(canvas(), {input.names, input.graph, results.front()});
      } catch (const Refuted& refuted) {
        throw InputError(fmt::format("{} does not fit the graph: {}", result_path, refuted.what()));
      }
      return 0;
    });
  } else {
    source = picture_from_flags(call, canvas());
  }
  picture.write(run_graphviz(source, format));
  picture.commit();
  report.field("output", path);
  report.line("wrote", printable(path));
  report.print();
  return 0;
}

}  // namespace

Command draw_command() {
  return {
      "draw",
      "Draw a cut, its paths or the k-components with Graphviz",
      "menger draw examples/bridge.txt --output cut.svg",
      {{graph_flag(),
        {"result", "FILE", "What --json printed; without it, a minimum cut is found",
         Flag::Kind::positional},
        {"output", "FILE", "The picture: .svg, .png or .pdf; or .dot for its source"},
        {"paths", "", "With --from and --to, draw the disjoint paths"},
        {"components", "", "Draw the hierarchy of k-components"},
        {"most", "N",
         fmt::format("Show N vertices of a side, paths or components, and collapse the rest ({})",
                     kDefaultShown)},
        {"title", "TEXT", "A line above the caption"},
        json_flag(),
        threads_flag()},
       end_flags(),
       part_flags(),
       file_flags()},
      draw_picture};
}

}  // namespace menger
