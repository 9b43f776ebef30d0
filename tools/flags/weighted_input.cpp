#include "tools/flags/weighted_input.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/named_subgraph.hpp"
#include "formats/vertex_weights.hpp"
#include "solver/weighted/strong_core.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/solver_flags.hpp"

namespace menger {
namespace {

static_assert(kInfiniteWeight == kIrremovable);

WeightedInput with_chosen_weights(NamedArcs arcs, const Options& options) {
  const Removal remove = removal_from(options);
  ScaledWeights of_vertices;
  if (options.has("vertex-weights")) {
    of_vertices = read_vertex_weights(options.text("vertex-weights"), options.text("encoding"),
                                      arcs.names, arcs.notes);
  }
  if (remove == Removal::vertices) {
    arcs.weights.clear();
    arcs.decimals = of_vertices.decimals;
  }
  using Kind = WeightedGraph::Kind;
  WeightedGraph graph(arcs.names.size(), std::move(arcs.arcs),
                      arcs.directed ? Kind::directed : Kind::undirected, std::move(arcs.weights),
                      std::move(of_vertices.weights));
  return {std::move(arcs.names), std::move(graph), remove, arcs.decimals, std::move(arcs.notes)};
}

void keep_largest_core(WeightedInput& input, Vertex k) {
  const std::vector<std::vector<Vertex>> cores = weighted::strong_cores(input.graph, k);
  if (cores.empty()) throw empty_core_error(k);
  const std::vector<Vertex>& kept = cores.front();
  input.notes.push_back(fmt::format("kept the largest {}component{}: {} of {}",
                                    input.graph.is_directed() ? "strong " : "",
                                    k > 0 ? fmt::format(" of the {}-core", k) : "", kept.size(),
                                    counted(input.names.size(), "vertex", "vertices")));
  std::vector<std::string> listed;
  listed.reserve(kept.size());
  for (const Vertex v : kept) listed.push_back(input.names[v]);
  VertexNames names(std::move(listed));
  names.add_labels(input.names.labels());
  input.names = std::move(names);
  input.graph = std::move(weighted::induced_by(input.graph, {&kept, 1}).front());
}

}  // namespace

Flag remove_flag() { return {"remove", "vertices|edges", "What a cut consists of (vertices)"}; }

std::vector<Flag> weighted_flags() {
  return {remove_flag(),
          {"directed", "", "Arcs keep their direction, and a cut ends strong connectivity"},
          {"vertex-weights", "FILE",
           "Rows of a name and a weight, or inf if it cannot be removed. Others weigh 1"}};
}

std::vector<Flag> weighted_flags_missing_from(const Command& command) {
  std::vector<Flag> missing = weighted_flags();
  std::erase_if(missing, [&](const Flag& flag) { return command.takes(flag.name); });
  for (Flag& flag : missing) flag.help.clear();
  return missing;
}

void refuse_weighted_flags(const Command& command, const Options& options) {
  for (const Flag& flag : weighted_flags_missing_from(command)) {
    if (!options.has(flag.name)) continue;
    if (flag.name == "remove" && removal_from(options) == Removal::vertices) continue;
    const std::string_view limit = flag.name == "remove"     ? "cuts of edges"
                                   : flag.name == "directed" ? "directed graphs"
                                                             : "weighted vertices";
    throw InputError(fmt::format("{} does not take --{}{}; for {}, use menger solve", command.name,
                                 flag.name, flag.name == "remove" ? " edges" : "", limit));
  }
}

Removal removal_from(const Options& options) {
  constexpr std::array<std::string_view, 2> kRemovals{"vertices", "edges"};
  return options.choice("remove", kRemovals) == "edges" ? Removal::edges : Removal::vertices;
}

bool is_weighted_question(const Options& options) {
  return removal_from(options) == Removal::edges || options.has("directed") ||
         options.has("vertex-weights");
}

WeightedInput weighted_input_of(NamedArcs arcs, const Options& options) {
  WeightedInput input = with_chosen_weights(std::move(arcs), options);
  if (const std::optional<Vertex> core = core_from(options)) keep_largest_core(input, *core);
  return input;
}

void for_each_weighted_input(const Options& options,
                             const std::function<void(WeightedInput)>& use) {
  if (removal_from(options) == Removal::edges) {
    refuse_beside(options, "--remove edges, whose capacities come from --weights",
                  {"vertex-weights"});
  }
  const std::string path = required(options, "graph", "the graph file");
  if (path == "-" && options.text("vertex-weights") == "-") {
    throw InputError("the graph and --vertex-weights cannot both be standard input");
  }
  bool found = false;
  read_arcs(path, read_options_from(options), options.has("directed"), [&](NamedArcs arcs) {
    if (arcs.names.size() == 0) throw InputError(path + " holds no vertices");
    found = true;
    use(weighted_input_of(std::move(arcs), options));
  });
  if (!found) throw InputError(path + " holds no graph");
}

std::optional<Weight> weight_not_below(std::string_view number, unsigned decimals) {
  const std::optional<Decimal> parsed = to_decimal(number);
  if (!parsed) return std::nullopt;
  Weight weight = parsed->digits;
  int shift = parsed->exponent + static_cast<int>(decimals);
  for (; shift > 0; --shift) weight = weight > kIrremovable / 10 ? kIrremovable : 10 * weight;
  for (; shift < 0; ++shift) weight = (weight + 9) / 10;
  return weight;
}

WeightedQuery weighted_query_from(const Options& options, const WeightedInput& input) {
  constexpr std::array<std::string_view, 3> kEnds{"from", "to", "sink"};
  Query ends = query_from(options.only(kEnds), input.names);
  WeightedQuery query{input.remove, std::move(ends.from), std::move(ends.to), ends.sink};
  if (!options.has("at-least")) return query;
  const std::string bound = options.text("at-least");
  if (to_real(bound)) query.at_least = weight_not_below(bound, input.decimals);
  if (query.at_least) return query;
  throw InputError("--at-least must be a number that is not negative, unlike " +
                   quoted_text(bound));
}

std::vector<std::vector<Vertex>> proving_paths(const WeightedInput& input,
                                               const WeightedQuery& query,
                                               const SolveOptions& how) {
  if (!input.has_weights()) return disjoint_paths(input.graph, query, how);
  throw InputError(
      fmt::format("--paths does not go with --{}: disjoint paths prove only a cut of "
                  "unit weights",
                  input.remove == Removal::edges ? "weights" : "vertex-weights"));
}

}  // namespace menger
