// Judging an answer against the exact one, for --check, `check` and sweeps alike. Each kind of
// answer has a function here, and all that follows sees only the Verdict.
#pragma once

#include <optional>
#include <string>

#include "menger/query.hpp"

namespace menger {

struct GraphProblem;
struct Outcome;
struct Simulation;
struct StreamResult;
namespace congest {
struct Run;
struct Simulation;
}  // namespace congest

struct Verdict {
  /// The sweep's column for `found`, which also names it in messages.
  std::string quantity;
  /// Both as text: a number, true or false, or null where no cut exists.
  std::string found;
  std::string expected;
  /// What is wrong with the answer. Empty if it is correct.
  std::string fault;
  /// The chance of a wrong answer that the method itself stated.
  double error_bound = 0;

  bool is_correct() const { return fault.empty(); }
};

/// Checks the cut against the edges, and its size against the exact solver's, or against the
/// graph's connectivity if that is `known`.
Verdict judge_cut(const Graph& graph, const Query& query, const Answer& answer,
                  std::optional<Vertex> known = {});

/// Whatever two parties were asked. `problem` is the user's, or null.
Verdict judge_parties(const Graph& graph, const Query& query, const GraphProblem* problem,
                      const Outcome& outcome, std::optional<Vertex> known = {});

/// Whatever a streaming algorithm was asked. A matching is correct if its cover proves it within
/// 1 - epsilon of the largest.
Verdict judge_stream(const Graph& graph, const Simulation& asked, const StreamResult& result,
                     std::optional<Vertex> known = {});

/// Whatever the nodes were asked. Throws PeerError if their outputs contradict each other.
Verdict judge_nodes(const Graph& graph, const congest::Simulation& asked,
                    const GraphProblem* problem, const congest::Run& run,
                    std::optional<Vertex> known = {});

}  // namespace menger
