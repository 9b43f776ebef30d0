// The first passes of `absorb`: cuts of 0 or 1 vertices, and the degrees.
#pragma once

#include "core/cut.hpp"
#include "streaming/absorb/settlement.hpp"
#include "streaming/methods.hpp"

namespace menger {

struct Census {
  /// No cut is smaller than this.
  Vertex proved = 0;
  /// Only cuts under this are of interest. At `proved` or less, the question is answered.
  Vertex below = 0;
  /// The best so far, of size `below`.
  std::optional<Cut> cut;
  /// If set, the best cut is instead around this vertex, whose neighbours are not yet known.
  Vertex lightest = kNoVertex;
  /// These two are missing if the forest of blocks has answered the question.
  std::optional<PackedArray> degrees;
  /// The sink and its neighbours; without a sink, nothing.
  std::optional<VertexSet> around_sink;
  std::uint64_t edges = 0;
  Vertex largest_degree = 0;
};

/// Takes one or two passes.
Census take_census(const StreamTask& task, const StreamSettings& settings);

}  // namespace menger
