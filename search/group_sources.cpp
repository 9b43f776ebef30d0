#include "search/group_sources.hpp"

#include <cmath>

#include "search/linker.hpp"

namespace menger {

GroupSources::GroupSources(const Opening& opening, SideFilter& filter, DifferenceForest& forest,
                           KnownNeighbourhoods& rows, Vertex sketched_side)
    : opening_(opening),
      filter_(filter),
      forest_(forest),
      rows_(rows),
      sketched_side_(sketched_side),
      n_(opening.vertex_count()),
      candidates_(filter.candidates().members()),
      anchorings_(n_, {}, opening.memory()),
      anchor_distances_(opening.memory()) {
  std::erase_if(candidates_, [&](Vertex v) { return filter.largest_side(v) <= sketched_side; });
  const auto is_in_first_tree = [&](Vertex v) {
    return forest.root(v) == forest.root(candidates_[0]);
  };
  if (std::ranges::all_of(candidates_, is_in_first_tree)) candidates_.clear();
}

// By the triangle inequality through the two anchors.
bool GroupSources::are_far_apart(Vertex u, Vertex v) {
  const auto [a, from_a] = anchorings_[u];
  const auto [b, from_b] = anchorings_[v];
  if (a == kNoVertex || b == kNoVertex) return false;
  Vertex& between = anchor_distances_[b];
  if (between == kNoVertex) between = (rows_.closed_row(a) ^ rows_.closed_row(b)).size();
  return between > from_a + from_b + filter_.distance_allowed(u, v);
}

// Such a side gives each of its vertices a partner in another tree that nothing has ruled out.
Vertex GroupSources::smallest_open_side(Vertex u, VertexSet& outsiders) {
  anchor_distances_.assign(n_, kNoVertex);
  Vertex side = kNoVertex;
  filter_.for_each_partner(u, candidates_, [&](const SideFilter::Partner& partner) {
    const Vertex v = partner.vertex;
    const bool was_tried = partner.smallest_side <= sketched_side_ &&
                           filter_.distance_allowed(u, v) <= capacity_for(sketched_side_, n_);
    if (forest_.root(u) != forest_.root(v)) {
      if (was_tried || are_far_apart(u, v)) return;
      side = std::min(side, std::max(partner.smallest_side, sketched_side_ + 1));
    }
    outsiders.erase(v);
  });
  return side;
}

// One neighbourhood places a whole tree, so a tree that would be sampled more than once gets it
// first.
void GroupSources::anchor_large_trees(double tries) {
  Vec<float> expected_sources(n_, 0, opening_.memory());
  VertexSet scratch(n_, opening_.memory());
  for (const Vertex u : candidates_) {
    if (forest_.subtree(forest_.root(u)).size() == 1) continue;
    expected_sources[forest_.root(u)] += static_cast<float>(tries / smallest_open_side(u, scratch));
  }
  for_each_member(rows_.vertices(), [&](Vertex v) { expected_sources[forest_.root(v)] = 0; });
  VertexSet roots(n_, opening_.memory());
  for (Vertex v = 0; v < n_; ++v) {
    if (expected_sources[v] > 1) roots.insert(v);
  }
  rows_.fetch(roots);

  for_each_member(rows_.vertices(), [&](Vertex anchor) {
    if (anchorings_[anchor].anchor != kNoVertex) return;
    scratch.clear();
    forest_.tour(
        anchor, forest_.subtree(forest_.root(anchor)),
        [&](Vertex x, int /*sign*/) { flip_bit(scratch.words(), x); },
        [&](Vertex v) {
          anchorings_[v] = {anchor, scratch.size()};
        });
  });
}

void GroupSources::sample(Vertex below, double error, Random& random, const VertexSet& also_wanted,
                          SourceFlows& flows) {
  const double tries = -std::log(error);
  anchor_large_trees(tries);
  VertexSet sources = also_wanted;
  Vec<Vertex> sinkless(opening_.memory());
  for (const Vertex u : candidates_) {
    VertexSet outsiders = ~VertexSet::of(n_, {&u, 1}, opening_.memory());
    const Vertex side = smallest_open_side(u, outsiders);
    if (side == kNoVertex) continue;
    if (opening_.query.sink || outsiders.size() >= below) {
      if (!random.chance(tries / side)) continue;
      opening_.query.sink ? flows.add_pair(u, *opening_.query.sink)
                          : flows.add_fan(u, std::move(outsiders));
      sources.insert(u);
    } else if (const auto count = static_cast<Vertex>(2 * tries / side + random.unit());
               count > 0) {
      // A random non-neighbour is in R only more often than not, so it takes twice the tries.
      sinkless.insert(sinkless.end(), count, u);
      sources.insert(u);
    }
  }
  rows_.fetch(sources);
  draw_sinks(sinkless, random, flows);
}

void GroupSources::draw_sinks(std::span<const Vertex> sources, Random& random, SourceFlows& flows) {
  VertexSet sinks(n_, opening_.memory());
  for (const Vertex u : sources) {
    const Vec<Vertex> choices = (~rows_.closed_row(u)).members();
    if (choices.empty()) continue;
    const Vertex sink = choices[random.below(choices.size())];
    sinks.insert(sink);
    flows.add_pair(u, sink);
  }
  rows_.fetch(sinks);
}

}  // namespace menger
