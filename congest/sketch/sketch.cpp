#include "congest/sketch/sketch.hpp"

#include <fmt/format.h>

#include "congest/sketch/channels.hpp"
#include "menger/error.hpp"

namespace menger::congest::sketch {
namespace {

/// Lemma 4.26: a unit of Ĉ(x, y) ∪ H_y in the graph without x and y, where y is above r(x).
Unit heavy_side(const Block& block, const ConnectivityTree& own, const Waypoint& y,
                const Cancellations::mapped_type& edges_of_y, const Sampler& sampler) {
  Unit sum = y.notice.fingerprint;
  for (const Component& component : own.components) {
    if (!y.vertex.branch.contains(component.exit.far)) continue;
    sum += component.fingerprint;
    for (const std::size_t child : component.children) {
      if (edges_of_y.contains(child)) sum += edges_of_y.at(child);
    }
  }
  for (const Neighbour& neighbour : block.neighbours) {
    for (const auto& [depth, notice] : own.far_notices.at(neighbour.port)) {
      if (!notice.is_heavy || neighbour.path.at(depth).name() != y.vertex.name()) continue;
      sampler.toggle(sum, block.site.name(), neighbour.name);
    }
  }
  return sum;
}

/// Section 4.4.2: the heavy pairs that are not mutual, which one vertex decides alone.
Task<std::vector<Vertex>> find_non_mutual_mates(const Block& block, const ConnectivityTree& own,
                                                const Channels& channels) {
  const Sampler sampler = block.site.sampler(Purpose::fingerprints, 0);
  const std::function<bool(Vertex)> is_heavy_mate = [&](Vertex x) { return !channels.contains(x); };
  Cancellations cancellations = co_await send_cancellations(block, own, sampler, is_heavy_mate);

  std::vector<Vertex> mates;
  // No heavy pair with a leaf is a cut: neither vertex has a fully sensitive component.
  if (!own.heavy) co_return mates;
  for (const auto& [name, y] : own.components[*own.heavy].path) {
    // Observations 4.23 and 4.24. If y is r(x), it is for y to decide.
    if (!is_heavy_mate(name) || y.vertex.is_light || !y.label.is_strictly_above(own.reach))
      continue;
    const bool is_found_by_both = block.label.is_strictly_above(y.notice.reach);
    if (is_found_by_both && name < block.site.name()) continue;
    // Claim 4.25.
    if (heavy_side(block, own, y, cancellations[name], sampler).is_zero()) {
      mates.push_back(y.vertex.id);
    }
  }
  co_return mates;
}

}  // namespace

Task<Mates> find_mates(Node& node, const Tree& tree) {
  if (std::uint64_t{node.vertex_count()} * (tree.height + 1) > kMostVerticesTimesLayers) {
    throw LimitError(fmt::format(
        "sketch finds pairs while vertices times BFS layers is at most {}, and here it is {} x {}",
        kMostVerticesTimesLayers, node.vertex_count(), tree.height + 1));
  }
  const SketchSite site = co_await learn_site(node, tree);
  LocalBoruvka parts = co_await search_without_self(site);
  co_await barrier(node, tree);
  const Block block = co_await learn_block(site, parts);

  Mates mates;
  mates.dependent = co_await find_dependent_mates(block, parts);

  const ConnectivityTree own = co_await learn_connectivity_tree(block);
  node.begin_phase("light-and-mutual");
  root_notes(node, block.site.tree)(
      "Light and mutual pairs open a channel, and search the graph without them together.",
      cited("Parter and Petruschka, sections 4.3 and 4.4"));
  const Channels channels = co_await open_channels(block, own);
  const std::vector<Vertex> cut_mates = co_await search_jointly(block, own, channels);
  for (const Vertex name : cut_mates) {
    const Channel& channel = channels.at(name);
    if (!channel.is_first()) continue;
    (channel.is_mutual ? mates.mutual : mates.light).push_back(channel.mate.id);
  }

  node.begin_phase("non-mutual");
  root_notes(node, block.site.tree)("Tests the remaining pairs, which are heavy and not mutual.",
                                    cited("Parter and Petruschka, Claim 4.25"));
  mates.non_mutual = co_await find_non_mutual_mates(block, own, channels);
  co_return mates;
}

}  // namespace menger::congest::sketch
