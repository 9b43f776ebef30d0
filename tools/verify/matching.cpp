#include "search/matching/matching.hpp"

#include "core/text.hpp"
#include "tools/verify/claim.hpp"

namespace menger {
namespace {

std::size_t verify_matched_pairs(const Claim& claim) {
  const Json& pairs = claim.result.at("matching");
  if (!pairs.is_array()) throw InputError("\"matching\" must be a list of pairs");
  VertexSet matched(claim.names.size(), unmetered());
  for (const Json& pair : pairs) {
    const std::vector<Vertex> ends = claim.vertices(pair);
    if (ends.size() != 2) throw InputError("\"matching\" must be a list of pairs");
    require(claim.graph.has_edge(ends[0], ends[1]), "the pair {} {} is not an edge",
            quoted_text(claim.names[ends[0]]), quoted_text(claim.names[ends[1]]));
    for (const Vertex v : ends) {
      require(!matched.contains(v), "{} is matched twice", quoted_text(claim.names[v]));
      matched.insert(v);
    }
  }
  require(!claim.has("matching_size") || claim.number("matching_size") == pairs.size(),
          "the matching has {}, and \"matching_size\" another number",
          counted(pairs.size(), "pair"));
  return pairs.size();
}

std::size_t verify_vertex_cover(const Claim& claim) {
  require(claim.has("cover"), "the result has no cover to bound the matching");
  const VertexSet cover = claim.distinct(claim.result.at("cover"));
  claim.graph.for_each_edge([&](Vertex u, Vertex v) {
    if (cover.contains(u) || cover.contains(v)) return;
    throw Refuted(fmt::format("the cover misses the edge {} {}", quoted_text(claim.names[u]),
                              quoted_text(claim.names[v])));
  });
  require(!claim.has("cover_size") || claim.number("cover_size") == cover.size(),
          "the cover has {}, and \"cover_size\" another number",
          counted(cover.size(), "vertex", "vertices"));
  return cover.size();
}

}  // namespace

std::string verify_matching(const Claim& claim) {
  const double epsilon = claim.has("epsilon") ? claim.result.at("epsilon").get<double>() : 0;
  if (epsilon < 0 || epsilon > 1) throw InputError("\"epsilon\" must be from 0 to 1");
  const std::size_t pairs = verify_matched_pairs(claim);
  const std::size_t cover = verify_vertex_cover(claim);
  require(is_within(pairs, cover, epsilon),
          "a cover of {} does not prove a matching of {} to be {}", cover, pairs,
          epsilon > 0 ? fmt::format("within {} of the largest", epsilon) : "the largest");
  return fmt::format(
      "a matching of {}, and a cover that shows {}", counted(pairs, "pair"),
      pairs == cover ? "it to be the largest" : fmt::format("that none has more than {}", cover));
}

}  // namespace menger
