// The result of `blocks`, which is found again.
#include "menger/blocks.hpp"

#include "core/text.hpp"
#include "tools/verify/claim.hpp"

namespace menger {
namespace {

/// In any order, and each in any order.
void require_same_sets(const Claim& claim, const char* field, std::string_view noun,
                       std::vector<std::vector<Vertex>> found) {
  constexpr std::size_t kMostNames = 10;
  if (!claim.result.at(field).is_array()) {
    throw InputError(fmt::format("\"{}\" must be a list", field));
  }
  std::ranges::sort(found);
  std::vector<bool> is_listed(found.size());
  for (const Json& entry : claim.result.at(field)) {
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
