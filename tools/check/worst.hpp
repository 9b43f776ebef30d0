// The search for the input that costs a method most.
#pragma once

#include "tools/check/checker.hpp"

namespace menger {

struct WorstCase {
  TestCase input;
  double cost = 0;
  /// The largest among the shaped graphs, before any local change.
  double starting_cost = 0;
  /// The search may have found what is bad for one seed only. This is the median over others.
  double median_cost = 0;
};

/// Hill climbing on graphs of n vertices, from the costliest shaped graphs, for the checker's first
/// question and within its limits. Every answer is judged as well. Nothing if no run had an answer.
std::optional<WorstCase> find_worst_case(Checker& checker, Vertex n, std::uint64_t seed);

}  // namespace menger
