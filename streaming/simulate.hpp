#pragma once

#include "streaming/methods.hpp"
#include "streaming/replay.hpp"

namespace menger {

struct Simulation {
  std::string algorithm = "auto";
  Query query;
  SearchSettings settings;
  StreamLimits limits;
  /// Hears the pass's number and purpose, and the edges that have gone by.
  std::function<void(std::size_t, std::string_view, std::uint64_t)> progress;
  /// If set, the problem is a matching.
  std::optional<MatchingGoal> matching = std::nullopt;
  /// If set, the problem is a user's, and `algorithm` is from its table.
  const GraphProblem* problem = nullptr;
  Notes note = {};
  std::function<void(const PassRecord&)> on_pass = {};
};

struct SimulationResult {
  StreamResult result;
  StreamCosts costs;
};

/// Runs an algorithm over the graph under the meter. The simulator then checks the cut or the
/// matching against the edges, which is no pass of the algorithm's; a false one is an InputError.
SimulationResult simulate(SpooledGraph& graph, const Simulation& simulation,
                          const StreamAlgorithms& extra = {});

}  // namespace menger
