#include <fmt/format.h>

#include "core/file.hpp"
#include "core/text.hpp"
#include "menger/blocks.hpp"
#include "tools/draw/dot.hpp"
#include "tools/draw/outline.hpp"
#include "tools/draw/pictures.hpp"
#include "tools/draw/weighted_pictures.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/solver_flags.hpp"
#include "tools/verify/results.hpp"
#include "tools/verify/weighted_claim.hpp"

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
    const Removal remove = removal_from(call.options);
    return components_picture(canvas, components_for(canvas.graph, remove, {}, how), {});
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
    std::string caption = counted(marked.size(), "cut vertex", "cut vertices");
    if (!claim.has("blocks")) return marked_picture(canvas, marked, {}, caption);
    const std::vector<Edge> bridges = block_structure(canvas.graph).bridges;
    caption += " and " + counted(bridges.size(), "bridge");
    return marked_picture(canvas, marked, {}, caption, bridges);
  }
  const Query query = claim.query();
  if (!claim.has("cut")) return picture_of_answer(canvas, query, std::nullopt, {});
  return picture_of_answer(canvas, query, claimed_cut(claim), claim.paths());
}

/// The only graph that `for_each` reads. Its notes go to the report.
template <class Input>
Input only_input(const Options& options, Report& report,
                 void (*for_each)(const Options&, const std::function<void(Input)>&)) {
  std::vector<Input> inputs;
  for_each(options, [&](Input input) {
    if (!inputs.empty()) {
      throw InputError(options.text("graph") + " holds several graphs, and draw takes one");
    }
    inputs.push_back(std::move(input));
  });
  report.notes(inputs.front().notes);
  return std::move(inputs.front());
}

std::string picture_without_result(const Invocation& call, Report& report, Vertex most) {
  const Options& options = call.options;
  if (is_weighted_question(options) && !options.has("components")) {
    return weighted_picture_from_flags(call, only_input(options, report, for_each_weighted_input),
                                       most);
  }
  const NamedGraph input = only_input(options, report, for_each_input_graph);
  return picture_from_flags(call, {input.names, input.graph, options.text("title"), most});
}

std::string picture_of_results(const Invocation& call, Report& report, Vertex most,
                               const std::vector<Json>& results) {
  const std::string path = call.options.text("result");
  if (results.size() != 1) {
    throw InputError(
        fmt::format("{} holds {}, and draw takes one", path, counted(results.size(), "result")));
  }
  const Options options = options_for(results, call.options);
  const Json& result = results.front();
  try {
    if (needs_weighted_claim(results, options)) {
      return weighted_picture_of_result(call, only_input(options, report, for_each_weighted_input),
                                        most, result);
    }
    const NamedGraph input =
        part_for(only_input(options, report, for_each_input_graph), result, options);
    return picture_of_claim({input.names, input.graph, options.text("title"), most},
                            {input.names, input.graph, result});
  } catch (const Refuted& refuted) {
    throw InputError(fmt::format("{} does not fit the graph: {}", path, refuted.what()));
  }
}

void check_drawing_flags(const Options& options, const std::string& path) {
  require_different_files(required(options, "graph", "the graph file"), path);
  if (options.has("result")) {
    require_different_files(options.text("result"), path);
    refuse_beside(options, "a result, which has its own question",
                  {"from", "to", "sink", "paths", "components"});
  }
  if (options.has("components")) {
    refuse_beside(options, "--components",
                  {"from", "to", "sink", "paths", "directed", "vertex-weights"});
    if (removal_from(options) == Removal::edges)
      refuse_beside(options, "--components --remove edges", {"weights"});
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
  Report report(call);
  std::string source;
  if (options.has("result")) {
    with_results(options.text("result"), [&](const std::vector<Json>& results) {
      source = picture_of_results(call, report, most, results);
      return 0;
    });
  } else {
    source = picture_without_result(call, report, most);
  }
  picture.write(run_graphviz(source, format));
  picture.commit();
  report.field("output", path);
  report.line("wrote", printable(path));
  return report.print();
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
       weighted_flags(),
       part_flags(),
       file_flags()},
      draw_picture};
}

}  // namespace menger
