#include "protocols/cutting_plane/cutting_plane.hpp"

#include <fmt/format.h>

#include "core/codes/graph_codes.hpp"
#include "menger/error.hpp"

namespace menger {

void check_cutting_plane_size(Vertex n) {
  if (n <= kMaxCuttingPlaneVertices) return;
  throw LimitError(fmt::format(
      "cutting-plane takes up to {} vertices, not {}; add --guarantee, or use --protocol lazy",
      kMaxCuttingPlaneVertices, n));
}

void put_cover_problem(BitWriter& out, const CoverProblem& problem) {
  put_set(out, problem.starts);
  put_set(out, problem.ends);
  out.put_below(problem.allowance, kMaxEdges + 1);
}

CoverProblem get_cover_problem(BitReader& in, Vertex n, bool guarantee) {
  if (!guarantee && n > kMaxCuttingPlaneVertices)
    throw PeerError("the peer asks for too large a cutting plane");
  VertexSet starts = get_set(in, n);
  VertexSet ends = get_set(in, n);
  return {std::move(starts), std::move(ends), in.get_below(kMaxEdges + 1)};
}

CoverResult run_cutting_plane(const Party& party, const CoverProblem& problem, bool guarantee) {
  if (!guarantee) return cover_one_edge_a_round(party, problem);
  // 2 n ⌊log2 n⌋² bits, in whole numbers so that both parties agree.
  const std::uint64_t n = party.edges.vertex_count();
  const auto log = static_cast<std::uint64_t>(std::bit_width(n)) - 1;
  return cover_in_batches(party, problem, 2 * n * log * log);
}

}  // namespace menger
