// Making a failing case small, by delta debugging (Zeller and Hildebrandt, 2002).
#pragma once

#include <functional>

#include "tools/check/test_case.hpp"

namespace menger {

/// Whether a smaller case still fails. It may change the case's seed.
using StillFails = std::function<bool(TestCase&)>;

/// Removes vertices and edges, merges vertices and simplifies the question, until no single such
/// step keeps the failure. Each edge that stays keeps its owner and its place in the stream.
TestCase shrink_case(TestCase input, const StillFails& still_fails);

}  // namespace menger
