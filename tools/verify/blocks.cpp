// Cut vertices, cut pairs and the result of `blocks`, all of which are found again.
#include "menger/blocks.hpp"

#include "core/random.hpp"
#include "core/text.hpp"
#include "solver/blocks.hpp"
#include "solver/cut_pairs.hpp"
#include "tools/verify/claim.hpp"

namespace menger {
namespace {

/// In any order, and each in any order.
void require_same_sets(const Claim& claim, const char* field, std::string_view noun,
                       std::vector<std::vector<Vertex>> found) {
  constexpr std::size_t kMostNames = 10;
  std::ranges::sort(found);
  std::vector<bool> is_listed(found.size());
  for (const Json& entry : claim.list(field)) {
    std::vector<Vertex> set = claim.vertices(entry);
    std::ranges::sort(set);
    const auto match = std::ranges::lower_bound(found, set);
    const auto place = static_cast<std::size_t>(match - found.begin());
    if (match == found.end() || *match != set || is_listed[place]) {
      throw Refuted(fmt::format("{} is no {}, or is listed twice",
                                listing(claim.names, set, kMostNames), noun));
    }
    is_listed[place] = true;
  }
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (is_listed[i]) continue;
    throw Refuted(
        fmt::format("the {} {} is missing", noun, listing(claim.names, found[i], kMostNames)));
  }
}

void require_cut_off(const Claim& claim, const BlockStructure& found) {
  std::vector<Vertex> cut_off(claim.names.size());
  for (std::size_t i = 0; i < found.cut_off.size(); ++i) {
    cut_off[found.cut_vertices[i]] = found.cut_off[i];
  }
  const std::vector<Vertex> listed = claim.vertices(claim.result.at("cut_vertices"));
  const Json& stated = claim.result.at("cut_off");
  require(stated.size() == listed.size(), "\"cut_off\" needs a number for each cut vertex");
  for (std::size_t i = 0; i < listed.size(); ++i) {
    require(stated.at(i) == cut_off[listed[i]], "{} cuts off {}",
            quoted_text(claim.names[listed[i]]), cut_off[listed[i]]);
  }
}

}  // namespace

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

std::string verify_cut_pairs(const Claim& claim) {
  const std::uint64_t count = count_cut_pairs(claim.graph);
  std::string fact = "the graph has exactly " + counted(count, "cut pair");
  require(claim.number("cut_pairs") == count, "{}, not {}", fact, claim.number("cut_pairs"));
  if (!claim.has("pairs")) return fact;

  const Json& listed = claim.list("pairs");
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

std::string verify_blocks(const Claim& claim) {
  verify_cut_vertices(claim);
  const BlockStructure found = block_structure(claim.graph);
  require_cut_off(claim, found);
  std::vector<std::vector<Vertex>> bridges;
  bridges.reserve(found.bridges.size());
  for (const auto [u, v] : found.bridges) bridges.push_back({u, v});
  require_same_sets(claim, "bridges", "bridge", std::move(bridges));
  require_same_sets(claim, "blocks", "block", found.blocks);
  const std::string fact =
      fmt::format("the graph has exactly {}, {} and {}, as listed",
                  counted(found.cut_vertices.size(), "cut vertex", "cut vertices"),
                  counted(found.bridges.size(), "bridge"), counted(found.blocks.size(), "block"));
  return claim.has("cut_pairs") ? fact + "; " + verify_cut_pairs(claim) : fact;
}

}  // namespace menger
