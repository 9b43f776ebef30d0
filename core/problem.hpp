// The numbers that answer users' problems: how they are judged, shown and sent.
#pragma once

#include <string>

#include "menger/bits.hpp"
#include "menger/problem.hpp"

namespace menger {

/// The problem's function on the graph. Throws InputError if that is NaN.
double exact_value(const GraphProblem& problem, const Graph& graph);

/// Throws InputError for NaN, or an error bound that is no probability. Turns -0 into 0.
NumericAnswer checked_answer(NumericAnswer answer);

/// Whether `value` is within the problem's factor of `expected`. Fractions may also differ by the
/// rounding of a sum taken in another order.
bool is_acceptable(const GraphProblem& problem, double value, double expected);

/// Whether it is an integer that a double holds exactly.
bool is_whole_value(double value);
/// "200", "0.25" or "inf": the shortest text that reads back as the same number.
std::string value_text(double value);

/// 2 log2(value + 1) + 2 bits for a natural number, and 65 for any other.
void put_value(BitWriter& out, double value);
double get_value(BitReader& in);

}  // namespace menger
