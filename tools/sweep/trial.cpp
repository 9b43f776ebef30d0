#include "tools/sweep/trial.hpp"

#include <fmt/ranges.h>

#include "core/diameter.hpp"
#include "core/split.hpp"
#include "formats/named_subgraph.hpp"
#include "options/own_problem.hpp"
#include "tools/flags/family_flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/sweep/graph_files.hpp"
#include "tools/sweep/grid.hpp"

namespace menger {

Trial::Trial(ResultRow run, const Extensions& extensions)
    : row_(std::move(run)),
      extensions_(extensions),
      options_(options_of(row_)),
      settings_(search_settings_from(options_)) {
  if (row_["family"].empty()) {
    read_file();
  } else {
    generate_graph();
  }
  if (row_["query"] == "st") choose_ends();
  query_ = query_from(options_, input_.names);
  set("vertices", input_.names.size());
  set("edges", input_.graph.edge_count());
}

void Trial::set_seconds(double seconds) { set("seconds", fmt::format("{:.4f}", seconds)); }

void Trial::add_phase(std::string_view phase, std::uint64_t cost) {
  const std::string earlier = row_["by_phase"];
  set("by_phase", fmt::format("{}{}{}={}", earlier, earlier.empty() ? "" : ";", phase, cost));
}

std::function<bool(Vertex, Vertex)> Trial::division() const {
  return division_of(instance_, row_["split"], settings_.seed);
}

const GraphProblem* Trial::own_problem() const {
  return own_problem_from(options_, extensions_.problems);
}

void Trial::record(const Verdict& verdict) {
  if (verdict.found != "null") set(verdict.quantity, verdict.found);
  if (verdict.expected != "null") set("expected", verdict.expected);
  set("correct", verdict.is_correct());
  set("fault", verdict.fault);
  set("error_bound", verdict.error_bound);
}

void Trial::set_stream_costs(const StreamCosts& costs) {
  set("passes", costs.passes.size());
  set("space_bits", costs.peak_space_bits);
  set("passes_times_space", costs.passes.size() * costs.peak_space_bits);
}

void Trial::describe_graph() {
  const Graph& graph = input_.graph;
  Vertex least = kMaxVertices;
  Vertex greatest = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    least = std::min(least, graph.degree(v));
    greatest = std::max(greatest, graph.degree(v));
  }
  set("least_degree", least);
  set("greatest_degree", greatest);
  // In edges looked at: some seconds' worth where the bounds are stated in the diameter, and
  // otherwise a tenth of a second, or a few searches of a large graph.
  const std::uint64_t budget =
      (row_["model"] == "congest" ? 1'000'000'000 : 20'000'000) + 16 * graph.edge_count();
  if (const std::optional<Vertex> diameter = diameter_within(graph, budget))
    set("diameter", *diameter);
}

void Trial::read_file() {
  input_ = read_graph_of(row_, read_options_from(options_));
  if (input_.names.size() == 0) throw InputError(row_["file"] + " holds no vertices");
  if (const auto core = core_from(options_)) input_ = largest_core_component(input_, *core);
  set("notes", fmt::format("{}", fmt::join(input_.notes, "; ")));
  instance_.vertices = input_.names.size();
  instance_.for_each_edge = [this](const EdgeVisitor& visit) { input_.graph.for_each_edge(visit); };
}

void Trial::generate_graph() {
  auto [family, parameters] = parse_family(row_["family"]);
  parameters.set("n", row_["size"]);
  const Instance instance = generate(family, parameters, settings_.seed);
  instance_ = relabelled(instance, shuffled_labels(instance.vertices, settings_.seed));
  input_ = {VertexNames(instance_.vertices), instance_.graph(), {}};
}

/// Without a pair from the family: the first vertex that has a non-neighbour, and its last one.
void Trial::choose_ends() {
  std::optional<Edge> ends = instance_.ends;
  const Vertex n = input_.names.size();
  for (Vertex u = 0; u < n && !ends; ++u) {
    for (Vertex v = n - 1; v > u && !ends; --v) {
      if (!input_.graph.has_edge(u, v)) ends = Edge{u, v};
    }
  }
  if (!ends) throw InputError("all vertices are adjacent, so there is no s-t cut to look for");
  options_.set("from", input_.names[ends->u]);
  options_.set("to", input_.names[ends->v]);
  set("from", input_.names[ends->u]);
  set("to", input_.names[ends->v]);
}

}  // namespace menger
