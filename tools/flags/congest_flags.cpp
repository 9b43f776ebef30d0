#include <fmt/format.h>

#include "congest/own_problem.hpp"
#include "options/method_options.hpp"
#include "options/own_problem.hpp"
#include "tools/flags/congest_run.hpp"
#include "tools/flags/flags.hpp"
#include "tools/reports/matching_report.hpp"

namespace menger {
namespace {

struct CongestProblem {
  std::string_view name;
  Problem problem;
  congest::Goal goal;
  /// The flags that go with this problem alone.
  std::vector<std::string_view> flags;
};

CongestProblem congest_problem_from(const Options& options, const GraphProblems& own) {
  using congest::Goal;
  std::vector<CongestProblem> problems{
      {"connectivity",
       cut_problem_from(options),
       Goal::global_cut,
       {"from", "to", "sink", "at-least"}},
      {"cut-vertices", Problem::cut_vertices, Goal::cut_vertices, {}},
      {"cut-pairs", Problem::cut_pairs, Goal::cut_pairs, {"list"}},
      {"matching", Problem::matching, Goal::matching, {}}};
  for (const auto& entry : own)
    problems.push_back({entry.first, Problem::global_cut, Goal::number, {}});
  std::vector<std::string_view> names(problems.size());
  std::ranges::transform(problems, names.begin(), &CongestProblem::name);
  const std::string chosen = options.choice("problem", names);
  for (const CongestProblem& other : problems) {
    for (const std::string_view flag : other.flags) {
      if (other.name == chosen || !options.has(flag)) continue;
      throw InputError(fmt::format("--{} is for --problem {} only", flag, other.name));
    }
  }
  return *std::ranges::find(problems, chosen, &CongestProblem::name);
}

}  // namespace

std::vector<Flag> congest_setting_flags() {
  return {{"link-bits", "B", "What an edge carries in a round, each way (4 ⌈log2 n⌉)"},
          {"max-rounds", "N", "Stop with exit 4 past this many rounds"},
          epsilon_flag(),
          {"constants", "tuned|paper",
           "mirror-prox: our constants (tuned), or those of Blikstad et al."},
          {"repetitions", "N", "local-flows, reduction: repeat N times, whatever --error needs"},
          {"hub-rate", "P", "local-flows: the chance that a vertex is a hub"},
          {"no-hosting", "", "reduction: let no node simulate another in a flow"}};
}

CongestRequest congest_settings_from(const Options& options) {
  constexpr double kLeastHubRate = 1e-9;
  constexpr std::array<std::string_view, 2> kWhoseConstants{"tuned", "paper"};
  CongestRequest request;
  request.settings = {
      .uses_paper_constants = options.choice("constants", kWhoseConstants) == "paper",
      .repetitions = options.count("repetitions", 1),
      .hub_rate = options.real("hub-rate", kLeastHubRate, 1),
      .uses_hosting = !options.has("no-hosting")};
  congest::Simulation& simulation = request.simulation;
  simulation.epsilon = epsilon_from(options);
  simulation.link_bits = options.count("link-bits", 1, congest::kMostLinkBits);
  simulation.max_rounds = options.whole("max-rounds", 0, congest::kNever).value_or(congest::kNever);
  return request;
}

congest::CongestTable congest_table_from(const Options& options, const Extensions& extensions) {
  const GraphProblem* own = own_problem_from(options, extensions.problems);
  return own != nullptr ? congest::congest_table_for(*own)
                        : congest::congest_table(extensions.node_programs);
}

CongestRequest congest_request_from(const Options& options, const Extensions& extensions) {
  const CongestProblem problem = congest_problem_from(options, extensions.problems);
  const congest::CongestTable table = congest_table_from(options, extensions);
  CongestRequest request = congest_settings_from(options);
  request.problem = problem.name;
  request.algorithm = method_from(table, options, "algorithm", problem.problem).name;
  request.simulation.goal = problem.goal;
  request.simulation.wants_list = options.has("list");
  request.simulation.error = search_settings_from(options).error;
  request.simulation.seed = seed_from(options);
  check_epsilon(options, problem.problem);
  request.simulation.epsilon = epsilon_from(options);
  return request;
}

}  // namespace menger
