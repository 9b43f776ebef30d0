#include "congest/methods.hpp"

namespace menger::congest {
namespace {

constexpr Problems kEveryProblem{Problem::global_cut, Problem::sink_cut,     Problem::st_cut,
                                 Problem::matching,   Problem::cut_vertices, Problem::cut_pairs};
constexpr Problems kVerticesAndPairs{Problem::cut_vertices, Problem::cut_pairs};

Task<> run_auto(Node& node, const Settings& settings) {
  return run_auto_connectivity(node, settings);
}

}  // namespace

CongestTable congest_table(const NodePrograms& own) {
  CongestTable table{
      {{"auto", "the one that should take the fewest rounds"}, run_auto},
      {{"gather", "send the graph to the root"}, run_gather},
      {{"fans", "Even's test, from all vertices at once"}, run_fans},
      {{"local-flows", "Jiang and Mukhopadhyay's", kAllCuts, {}, {"repetitions", "hub-rate"}},
       run_local_flows},
      {{"reduction", "the reduction to s-t cuts", kAllCuts, {}, {"repetitions", "no-hosting"}},
       run_reduction},
      {{"sketch", "Parter and Petruschka's", kVerticesAndPairs, {}, {"constants"}}, run_sketch},
      {{"mirror-prox",
        "mirror prox, then augmenting paths",
        {Problem::matching},
        {},
        {"constants"}},
       run_mirror_prox}};
  for (const auto& entry : own) {
    MethodInfo info = own_method(entry.first);
    info.answers = kEveryProblem;
    table.add(
        {info, [&entry](Node& node, const Settings& /*settings*/) { return entry.second(node); }});
  }
  return table;
}

}  // namespace menger::congest
