#include "core/text.hpp"
#include "solver/blocks.hpp"
#include "tools/verify/claim.hpp"

namespace menger {

std::string verify_cut_vertices(const Claim& claim) {
  VertexSet claimed = claim.distinct(claim.result.at("cut_vertices"));
  const std::vector<Vertex> found = blocks_of(claim.graph).cut_vertices;
  for (const Vertex v : found) {
    require(claimed.contains(v), "the cut vertex {} is missing", quoted_text(claim.names[v]));
    claimed.erase(v);
  }
  for (const Vertex v : claimed.members()) {
    require(false, "{} is no cut vertex", quoted_text(claim.names[v]));
  }
  return fmt::format("the graph has exactly {}, as listed",
                     counted(found.size(), "cut vertex", "cut vertices"));
}

}  // namespace menger
