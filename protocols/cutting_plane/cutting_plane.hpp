// The cutting-plane protocol of Blikstad, van den Brand, Efron, Mukhopadhyay and Nanongkai
// (FOCS 2022) for a minimum A-B cut, as a bipartite vertex cover. See docs/algorithms/st-cuts.md.
#pragma once

#include "core/cut.hpp"
#include "menger/protocol.hpp"

namespace menger {

inline constexpr std::string_view kCuttingPlanePhase = "cutting-plane";

/// Without --guarantee. One edge a round takes time near n³.
inline constexpr Vertex kMaxCuttingPlaneVertices = 1000;

/// Throws LimitError past that.
void check_cutting_plane_size(Vertex n);

struct CoverProblem {
  VertexSet starts;
  VertexSet ends;
  /// Both parties give up rather than spend more bits than this.
  std::uint64_t allowance;
};

void put_cover_problem(BitWriter& out, const CoverProblem& problem);
CoverProblem get_cover_problem(BitReader& in, Vertex n, bool guarantee);

struct CoverResult {
  /// Empty only if the allowance ran out.
  std::optional<Cut> cut;
  /// They hold as many disjoint paths as the cut has vertices.
  std::vector<Edge> published;
};

/// Both parties call it. Should their arithmetic ever differ, it throws PeerError.
CoverResult run_cutting_plane(const Party& party, const CoverProblem& problem, bool guarantee);

/// Its two forms. The second is that of --guarantee, and spends up to `batch_bits` on rounds that
/// publish many edges.
CoverResult cover_one_edge_a_round(const Party& party, const CoverProblem& problem);
CoverResult cover_in_batches(const Party& party, const CoverProblem& problem,
                             std::uint64_t batch_bits);

}  // namespace menger
