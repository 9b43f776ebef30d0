// One run of the method under test, in each model.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "options/own_problem.hpp"
#include "parallel/simulate.hpp"
#include "tools/check/subject.hpp"
#include "tools/check/verdict.hpp"
#include "tools/flags/congest_run.hpp"
#include "tools/flags/parallel_options.hpp"
#include "tools/flags/stream_simulation.hpp"
#include "tools/processes/launch.hpp"

namespace menger {
namespace {

using NamedCosts = std::vector<std::pair<std::string_view, double>>;

double as_cost(std::uint64_t count) { return static_cast<double>(count); }

/// `details` is whatever else two equal runs have in common.
Observation observation_of(const Subject& subject, const Verdict& verdict, const NamedCosts& costs,
                           std::string details) {
  Observation seen{verdict.is_correct() ? Observation::Kind::correct : Observation::Kind::wrong,
                   verdict.fault, verdict.error_bound};
  for (const auto& [name, cost] : costs) {
    if (name == subject.cost()) seen.cost = cost;
    details += fmt::format(" {}", cost);
  }
  seen.digest = std::hash<std::string>()(details + verdict.found);
  return seen;
}

std::string details_of(const Answer& answer) {
  if (!answer.separation) return "";
  return fmt::format("{}|{}", fmt::join(answer.separation->cut, " "),
                     fmt::join(answer.separation->side, " "));
}

Observation observe_parties(const Subject& subject, const TestCase& input, bool in_processes) {
  Agreement agreement{VertexNames(input.vertices), subject.options_for(input)};
  agreement.options.set("disjoint", "yes");
  std::array shares{input.share(false), input.share(true)};
  const Conversation run =
      in_processes ? launch_parties({agreement, std::move(shares)})
                   : play_in_process(shares[0], shares[1], agreement, subject.extensions());
  const GraphProblem* own = own_problem_from(agreement.options, subject.extensions().problems);
  return observation_of(subject, judge_parties(input.graph(), input.query, own, run.outcome),
                        {{"bits", as_cost(run.tally.total())},
                         {"rounds", as_cost(run.tally.rounds)},
                         {"messages", as_cost(run.tally.messages)}},
                        std::to_string(digest_of(run)));
}

SpooledGraph spooled_case(const TestCase& input) {
  if (input.has_deletions()) {
    std::vector<EdgeUpdate> updates;
    updates.reserve(input.edges.size());
    for (const CaseEdge& edge : input.edges)
      updates.push_back({edge.u, edge.v, edge.deletes ? -1 : 1});
    return spool_updates(input.vertices, updates);
  }
  SpooledGraph graph{VertexNames(input.vertices), {}, {}, {}, [] {}};
  // The edges are distinct, as they are after a sort.
  graph.preparation.sorts = 1;
  for (const CaseEdge& edge : input.edges)
    graph.edges.add({std::min(edge.u, edge.v), std::max(edge.u, edge.v)});
  return graph;
}

Observation observe_stream(const Subject& subject, const TestCase& input) {
  Simulation simulation = stream_simulation_from(subject.options_for(input), subject.extensions());
  simulation.query = input.query;
  SpooledGraph graph = spooled_case(input);
  const auto [result, costs] = simulate(graph, simulation, subject.extensions().algorithms);
  return observation_of(
      subject, judge_stream(input.graph(), simulation, result),
      {{"space_bits", as_cost(costs.peak_space_bits)},
       {"passes", as_cost(costs.passes.size())},
       {"passes_times_space", as_cost(costs.passes.size() * costs.peak_space_bits)}},
      details_of(result.answer));
}

Observation observe_nodes(const Subject& subject, const TestCase& input) {
  const Options options = subject.options_for(input);
  CongestRequest request = congest_request_from(options, subject.extensions());
  request.simulation.query = input.query;
  const Graph graph = input.graph();
  const congest::CongestTable table = congest_table_from(options, subject.extensions());
  const congest::Run run =
      congest::simulate(graph, request.simulation, table[request.algorithm], request.settings);
  const GraphProblem* own = own_problem_from(options, subject.extensions().problems);
  std::string details;
  for (const congest::Output& output : run.outputs) details += output.is_in_cut ? '1' : '0';
  return observation_of(subject, judge_nodes(graph, request.simulation, own, run),
                        {{"rounds", as_cost(run.costs.rounds)},
                         {"messages", as_cost(run.costs.messages)},
                         {"bits", as_cost(run.costs.bits)},
                         {"congestion", as_cost(run.costs.congestion)}},
                        details);
}

Observation observe_parallel(const Subject& subject, const TestCase& input) {
  const Graph graph = input.graph();
  const parallel::Result run = parallel::simulate(
      graph, input.query, subject.method(), parallel_settings_from(subject.options_for(input)));
  return observation_of(subject, judge_cut(graph, input.query, run.answer),
                        {{"work", as_cost(run.work.total())},
                         {"flow_volume", run.flow_volume(graph)},
                         {"field_operations", as_cost(run.work.field_operations)},
                         {"flow_calls", as_cost(run.work.flow_calls)},
                         {"batches", as_cost(run.depth.batches)},
                         {"pivot_depth", as_cost(run.depth.pivots)}},
                        details_of(run.answer));
}

Observation observe_once(const Subject& subject, const TestCase& input, bool in_processes) {
  using Kind = Observation::Kind;
  try {
    if (subject.has_parties()) return observe_parties(subject, input, in_processes);
    if (subject.has_stream()) return observe_stream(subject, input);
    if (subject.needs_connected_graph()) return observe_nodes(subject, input);
    return observe_parallel(subject, input);
  } catch (const DeletionsRefused& error) {
    return {Kind::declined, error.what()};
  } catch (const LimitError& error) {
    return {Kind::declined, error.what()};
  } catch (const InputError& error) {
    // Streams report a false cut or matching with this type, and that is no refusal.
    const std::string_view cause = error.what();
    const bool is_false =
        cause.starts_with("the algorithm gave a false") || cause.starts_with("the matcher");
    return {is_false ? Kind::threw : Kind::rejected, error.what()};
  } catch (const std::exception& error) {
    return {Kind::threw, error.what()};
  } catch (...) {
    return {Kind::threw, "it threw something that is no std::exception"};
  }
}

}  // namespace

Observation observe(const Subject& subject, const TestCase& input, Scrutiny scrutiny) {
  Observation first = observe_once(subject, input, false);
  if (scrutiny == Scrutiny::once || !first.has_answer()) return first;
  const bool in_processes = scrutiny == Scrutiny::in_processes;
  Observation second = observe_once(subject, input, in_processes);
  if (second.kind == first.kind && second.digest == first.digest) return first;
  if (!in_processes) {
    return {Observation::Kind::unrepeatable,
            "two runs from the same seed differ: the method draws randomness from elsewhere, or "
            "keeps state from one run to the next"};
  }
  if (second.kind == Observation::Kind::correct) second.cause = "it sends other bits";
  return {Observation::Kind::unrepeatable,
          fmt::format("it runs differently as two processes than as two threads, as it would if "
                      "the parties shared a variable: {}",
                      second.cause)};
}

}  // namespace menger
