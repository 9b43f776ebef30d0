#include "solver/cut_pairs.hpp"

#include "core/random.hpp"
#include "core/text.hpp"
#include "tools/verify/claim.hpp"

namespace menger {

std::string verify_cut_pairs(const Claim& claim) {
  const std::uint64_t count = count_cut_pairs(claim.graph);
  std::string fact = "the graph has exactly " + counted(count, "cut pair");
  require(claim.number("cut_pairs") == count, "{}, not {}", fact, claim.number("cut_pairs"));
  if (!claim.has("pairs")) return fact;

  const Json& listed = claim.result.at("pairs");
  if (!listed.is_array()) throw InputError("\"pairs\" must be a list");
  require(listed.size() == count, "{}, but the result lists {}", fact, listed.size());
  const std::vector<Edge> pairs = list_cut_pairs(claim.graph);
  const auto key_of = [](Edge pair) { return edge_key(pair.u, pair.v); };
  std::vector<bool> is_seen(pairs.size(), false);
  for (const Json& entry : listed) {
    const std::vector<Vertex> ends = claim.vertices(entry);
    require(ends.size() == 2, "a pair has {}", counted(ends.size(), "vertex", "vertices"));
    const std::string names = fmt::format("{} and {}", quoted_text(claim.names[ends[0]]),
                                          quoted_text(claim.names[ends[1]]));
    const std::uint64_t key = edge_key(ends[0], ends[1]);
    const auto pair = std::ranges::lower_bound(pairs, key, {}, key_of);
    require(pair != pairs.end() && key_of(*pair) == key, "{} are no cut pair", names);
    const auto place = static_cast<std::size_t>(pair - pairs.begin());
    require(!is_seen[place], "{} are listed twice", names);
    is_seen[place] = true;
  }
  return fact + ", as listed";
}

}  // namespace menger
