#include "core/problem.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "menger/error.hpp"

namespace menger {
namespace {

constexpr double kLargestWholeValue = 0x1p53;

}  // namespace

double exact_value(const GraphProblem& problem, const Graph& graph) {
  const double value = problem.exact(graph);
  if (std::isnan(value)) throw InputError("the problem's function gave NaN");
  return value + 0.0;
}

NumericAnswer checked_answer(NumericAnswer answer) {
  if (std::isnan(answer.value)) throw InputError("the method gave NaN");
  if (!(answer.error_bound >= 0 && answer.error_bound <= 1)) {
    throw InputError(
        fmt::format("the method's error bound, {}, is no probability", answer.error_bound));
  }
  return {answer.value + 0.0, answer.error_bound};
}

bool is_acceptable(const GraphProblem& problem, double value, double expected) {
  constexpr double kRounding = 1e-9;
  if (value == expected) return true;
  if (!std::isfinite(value) || !std::isfinite(expected) || (value < 0) != (expected < 0))
    return false;
  if (problem.factor == 1 && is_whole_value(value) && is_whole_value(expected)) return false;
  const double larger = std::max(std::abs(value), std::abs(expected));
  const double smaller = std::min(std::abs(value), std::abs(expected));
  return larger <= smaller * problem.factor * (1 + kRounding);
}

bool is_whole_value(double value) {
  return std::abs(value) <= kLargestWholeValue && value == std::floor(value);
}

std::string value_text(double value) {
  return is_whole_value(value) ? fmt::format("{:.0f}", value) : fmt::format("{}", value);
}

void put_value(BitWriter& out, double value) {
  const bool is_natural = value >= 0 && is_whole_value(value);
  out.put_bit(is_natural);
  if (is_natural) return out.put_number(static_cast<std::uint64_t>(value));
  out.put(std::bit_cast<std::uint64_t>(value), 64);
}

double get_value(BitReader& in) {
  if (!in.get_bit()) return std::bit_cast<double>(in.get(64));
  return static_cast<double>(in.get_number(static_cast<std::uint64_t>(kLargestWholeValue)));
}

}  // namespace menger
