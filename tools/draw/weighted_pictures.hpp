// Pictures of results about edges, directed graphs and weights.
#pragma once

#include "tools/flags/weighted_input.hpp"

namespace menger {

/// Answers the question of the flags, and returns Graphviz source.
std::string weighted_picture_from_flags(const Invocation& call, const WeightedInput& input,
                                        std::size_t most);

/// The same for a result, which is verified first. Throws Refuted.
std::string weighted_picture_of_result(const Invocation& call, const WeightedInput& input,
                                       std::size_t most, const Json& result);

}  // namespace menger
