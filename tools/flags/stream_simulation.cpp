#include "tools/flags/stream_simulation.hpp"

#include "core/graph_taking.hpp"
#include "options/own_problem.hpp"
#include "tools/reports/matching_report.hpp"

namespace menger {

StreamLimits stream_limits_from(const Options& options) {
  const StreamLimits none;
  return {options.whole("max-space", 0, none.space_bits).value_or(none.space_bits),
          options.whole("max-passes", 0, none.passes).value_or(none.passes)};
}

Simulation stream_simulation_from(const Options& options, const Extensions& extensions) {
  Simulation simulation{options.text("algorithm"),
                        {},
                        search_settings_from(options),
                        stream_limits_from(options),
                        {}};
  simulation.problem = own_problem_from(options, extensions.problems);
  if (options.text("problem") == "matching") simulation.matching = {epsilon_from(options)};
  return simulation;
}

Graph loaded_graph(SpooledGraph& spooled) {
  Vec<Edge> edges(unmetered());
  edges.reserve(spooled.edges.size());
  spooled.edges.for_each_edge([&](Edge edge) { edges.push_back(edge); });
  return graph_taking(spooled.names.size(), std::move(edges));
}

}  // namespace menger
