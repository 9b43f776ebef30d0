#include <array>

#include "congest/methods.hpp"

namespace menger::congest {
namespace {

constexpr Problems kEveryProblem{Problem::global_cut, Problem::sink_cut,     Problem::st_cut,
                                 Problem::matching,   Problem::cut_vertices, Problem::cut_pairs};
constexpr Problems kVerticesAndPairs{Problem::cut_vertices, Problem::cut_pairs};

}  // namespace

CongestTable congest_table(const NodePrograms& own) {
  CongestTable table{
      {{"auto", "the one that should take the fewest rounds", kEveryProblem}, run_auto},
      {{"gather", "send the graph to the root", kEveryProblem}, run_gather},
      {{"slots", "deterministic, with a few words for each tree ancestor", kVerticesAndPairs},
       run_slots},
      {{"cycle-space", "Pritchard and Thurimella's edge labels", {Problem::cut_vertices}},
       run_labels},
      {{"span", "cycle space labels, for small degrees", {Problem::cut_pairs}}, run_labels},
      {{"fans", "Even's algorithm, from all vertices at once"}, run_fans},
      {{"absorb", "gather only the edges outside a well connected core", {Problem::global_cut}},
       run_absorb},
      {{"local-flows",
        "Jiang and Mukhopadhyay's algorithm",
        kAllCuts,
        {},
        {"repetitions", "hub-rate"}},
       run_local_flows},
      {{"reduction",
        "the reduction to s-t cuts of Blikstad et al.",
        kAllCuts,
        {},
        {"repetitions", "no-hosting"}},
       run_reduction},
      {{"sketch", "Parter and Petruschka's algorithm", kVerticesAndPairs}, run_sketch},
      {{"mirror-prox",
        "mirror prox, then augmenting paths",
        {Problem::matching},
        {},
        {"constants"}},
       run_mirror_prox}};
  constexpr std::array<std::string_view, 10> kReserved{
      "auto", "gather",      "slots",     "cycle-space", "span",
      "fans", "local-flows", "reduction", "sketch",      "mirror-prox"};
  for (const auto& entry : own) {
    MethodInfo info = own_method(entry.first);
    info.answers = kEveryProblem;
    table.add_own(
        {info, [&entry](Node& node, const Settings& /*settings*/) { return entry.second(node); }},
        kReserved);
  }
  return table;
}

}  // namespace menger::congest
