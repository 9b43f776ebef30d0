#pragma once

#include "core/cut.hpp"
#include "streaming/methods.hpp"

namespace menger {

/// How far absorbing came.
struct Absorbed {
  /// Nothing if it stopped where another algorithm takes less space, or fits the limits better.
  std::optional<Answer> answer;
  /// No cut is smaller than this.
  Vertex proved = 0;
  /// A search for cuts under this answers the query.
  Vertex below = 0;
  std::uint64_t edges = 0;
  /// The chance that the two bounds are wrong.
  double error_bound = 0;
};

enum class AbsorbRole {
  /// It ends only where one pass of `store` or of a certificate is smaller, and uses all of a limit
  /// on space to save passes.
  alone,
  /// For `auto`: it also stays under what `grow` and `adaptive` would take.
  first_choice
};

/// For a global or a sink cut, if no edge repeats.
Absorbed absorb(const StreamTask& task, const StreamSettings& settings, AbsorbRole role);

/// Runs the algorithm that goes on where absorbing stopped. If that passes the limit on space, the
/// error says that absorbing may need only a little more.
StreamResult after_absorbing(const std::function<StreamResult()>& go_on);

}  // namespace menger
