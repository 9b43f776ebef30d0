#include "tools/check/verdict.hpp"

#include <fmt/format.h>

#include "congest/answers.hpp"
#include "congest/own_problem.hpp"
#include "core/cut.hpp"
#include "core/problem.hpp"
#include "core/text.hpp"
#include "menger/solve.hpp"
#include "protocols/party.hpp"
#include "search/matching/matching.hpp"
#include "solver/blocks.hpp"
#include "streaming/simulate.hpp"
#include "tools/check/cut_pairs.hpp"

namespace menger {
namespace {

std::string size_or_null(std::optional<Vertex> size) {
  return size ? std::to_string(*size) : "null";
}

std::string fault_of_cut(const Graph& graph, const Query& query, const Separation& separation) {
  const Cut cut = to_cut(separation, graph.vertex_count());
  if (crossing_edge(graph, cut)) return "an edge crosses the cut";
  return shape_fault(cut.flipped(), query).empty() ? "" : shape_fault(cut, query);
}

/// `are_same` tells whether the two lists that were counted are equal.
Verdict judge_list(std::string_view thing, std::string_view things, std::uint64_t found,
                   std::uint64_t expected, bool are_same) {
  Verdict verdict{"count", std::to_string(found), std::to_string(expected), ""};
  if (found != expected) {
    verdict.fault = fmt::format("it found {}, and there {} {}", counted(found, thing, things),
                                expected == 1 ? "is" : "are", expected);
  } else if (!are_same) {
    verdict.fault = fmt::format("it found the right number of {}, but not the right ones", things);
  }
  return verdict;
}

Verdict judge_matching(const Graph& graph, const Matching& matching, double epsilon) {
  Verdict verdict{"count", std::to_string(matching.pairs.size()),
                  std::to_string(largest_matching(graph).pairs.size()), ""};
  if (!is_true_matching(graph, matching)) {
    verdict.fault = "its matching or its cover is false";
  } else if (!is_within(matching.pairs.size(), matching.cover.size(), epsilon)) {
    verdict.fault = fmt::format("it matched {} of {}, with a cover of {}",
                                counted(matching.pairs.size(), "pair"), verdict.expected,
                                counted(matching.cover.size(), "vertex", "vertices"));
  }
  return verdict;
}

Verdict judge_value(const GraphProblem& problem, const Graph& graph, NumericAnswer answer) {
  const double exact = exact_value(problem, graph);
  Verdict verdict{"value", value_text(answer.value), value_text(exact), "", answer.error_bound};
  if (!is_acceptable(problem, answer.value, exact)) {
    verdict.fault =
        fmt::format("it returned {}, and the exact value is {}", verdict.found, verdict.expected);
    if (problem.factor > 1)
      verdict.fault += fmt::format(", not within a factor of {}", problem.factor);
  }
  return verdict;
}

}  // namespace

Verdict judge_cut(const Graph& graph, const Query& query, const Answer& answer,
                  std::optional<Vertex> known) {
  const Vertex n = graph.vertex_count();
  if (query.between_sets() || query.sink) known.reset();
  Verdict verdict;
  verdict.error_bound = answer.error_bound;
  if (query.at_least) {
    const bool holds = bound_holds(answer, query, n);
    const bool truth =
        known ? *known >= *query.at_least : bound_holds(solve(graph, query), query, n);
    verdict.quantity = "holds";
    verdict.found = fmt::format("{}", holds);
    verdict.expected = fmt::format("{}", truth);
    if (holds && !truth)
      verdict.fault = fmt::format("it found no cut below {}, and there is one", *query.at_least);
  } else {
    const std::optional<Vertex> found = connectivity(answer, query, n);
    const std::optional<Vertex> truth = known ? known : connectivity(solve(graph, query), query, n);
    verdict.quantity = "connectivity";
    verdict.found = size_or_null(found);
    verdict.expected = size_or_null(truth);
    if (found != truth) {
      verdict.fault = fmt::format("it found {}, and the smallest has size {}",
                                  answer.separation ? "a cut of size " + verdict.found : "no cut",
                                  verdict.expected);
    }
  }
  if (answer.separation) {
    if (std::string fault = fault_of_cut(graph, query, *answer.separation); !fault.empty())
      verdict.fault = std::move(fault);
  }
  return verdict;
}

Verdict judge_parties(const Graph& graph, const Query& query, const GraphProblem* problem,
                      const Outcome& outcome, std::optional<Vertex> known) {
  if (problem == nullptr) return judge_cut(graph, query, outcome.answer, known);
  return judge_value(*problem, graph, {outcome.value.value(), outcome.answer.error_bound});
}

Verdict judge_stream(const Graph& graph, const Simulation& asked, const StreamResult& result,
                     std::optional<Vertex> known) {
  if (asked.problem != nullptr)
    return judge_value(*asked.problem, graph, {result.value.value(), result.answer.error_bound});
  if (asked.matching)
    return judge_matching(graph, result.matching.value(), asked.matching->epsilon);
  return judge_cut(graph, asked.query, result.answer, known);
}

Verdict judge_nodes(const Graph& graph, const congest::Simulation& asked,
                    const GraphProblem* problem, const congest::Run& run,
                    std::optional<Vertex> known) {
  if (problem != nullptr) return judge_value(*problem, graph, congest::value_of(run));
  Verdict verdict;
  if (asked.goal == congest::Goal::cut_vertices) {
    const std::vector<Vertex> found = congest::cut_vertices_of(run);
    const std::vector<Vertex> expected = blocks_of(graph).cut_vertices;
    verdict =
        judge_list("cut vertex", "cut vertices", found.size(), expected.size(), found == expected);
  } else if (asked.goal == congest::Goal::cut_pairs) {
    const std::uint64_t found = congest::pair_count_of(run);
    const CutPairs expected = expected_cut_pairs(graph, run, asked.wants_list);
    verdict = judge_list(
        "cut pair", "cut pairs", found, expected.count,
        found != expected.count || !asked.wants_list || congest::pairs_of(run) == expected.list);
  } else if (asked.goal == congest::Goal::matching) {
    verdict = judge_matching(
        graph, {congest::matching_of(run, graph), congest::cover_of(run, graph)}, asked.epsilon);
  } else {
    verdict = judge_cut(graph, asked.query, congest::cut_of(run, graph, asked.query), known);
  }
  verdict.error_bound = congest::error_bound_of(run);
  return verdict;
}

}  // namespace menger
