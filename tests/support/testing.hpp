#pragma once

#if MENGER_CATCH_VERSION >= 3
#include <catch2/catch_all.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include "menger/error.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/reference.hpp"

namespace menger::testing {

#if MENGER_CATCH_VERSION >= 3
using Catch::Approx;
inline auto Contains(const std::string& text) { return Catch::Matchers::ContainsSubstring(text); }
#else
using Catch::Contains;
#endif

/// What a published connectivity means for fault_in: a complete graph has no cut.
inline std::optional<Vertex> as_cut_size(Vertex connectivity, const Graph& graph) {
  return connectivity + 1 == graph.vertex_count() ? std::nullopt : std::optional(connectivity);
}

}  // namespace menger::testing
