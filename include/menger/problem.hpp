// A graph problem of your own, whose answer is a number (docs/how-to/problems.md).
#pragma once

#include <functional>
#include <map>
#include <string>
#include <type_traits>

#include "menger/graph.hpp"

namespace menger {

// <menger/protocol.hpp>, <menger/stream.hpp> and <menger/congest.hpp> define these.
struct Party;
struct StreamTask;
namespace congest {
class Node;
template <class Result>
class Task;
}  // namespace congest

/// What a method for your problem returns. A plain number converts to it.
struct NumericAnswer {
  template <class Number, std::enable_if_t<std::is_arithmetic_v<Number>, int> = 0>
  NumericAnswer(Number number, double bound = 0)
      : value(static_cast<double>(number)), error_bound(bound) {}

  /// Whole numbers are exact up to 2^53. It may be infinite, but not NaN.
  double value;
  /// The method's own bound on the chance that the value is wrong.
  double error_bound;
};

/// The keys become values of --protocol and --algorithm under this problem. `send-all`, `stream`,
/// `store` and `gather` are there already, and cannot be taken.
struct GraphProblem {
  /// The right answer. It must depend on the graph alone.
  std::function<double(const Graph&)> exact = {};
  /// An answer from exact / factor to exact * factor is right. At least 1.
  double factor = 1;

  /// Both parties must return the same number.
  std::map<std::string, std::function<NumericAnswer(const Party&)>> protocols = {};
  /// Each also runs as a protocol.
  std::map<std::string, std::function<NumericAnswer(const StreamTask&)>> algorithms = {};
  /// All nodes must return the same number.
  std::map<std::string, std::function<congest::Task<NumericAnswer>(congest::Node&)>> node_programs =
      {};
};

}  // namespace menger
