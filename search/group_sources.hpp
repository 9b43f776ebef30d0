#pragma once

#include "search/side_filter.hpp"
#include "search/source_flows.hpp"

namespace menger {

/// Covers the sides that passed the filter but are too large for the sketches, by sampling sources
/// among the vertices that could still be in one.
class GroupSources {
 public:
  /// The forest must hold every side of up to `sketched_side` vertices in one tree.
  GroupSources(const Opening& opening, SideFilter& filter, DifferenceForest& forest,
               KnownNeighbourhoods& rows, Vertex sketched_side);

  /// Adds flows that find any such side under `below`, but for a chance of `error`. The
  /// neighbourhoods of `also_wanted` are fetched in the same round as the sources'.
  void sample(Vertex below, double error, Random& random, const VertexSet& also_wanted,
              SourceFlows& flows);

 private:
  /// The least size of a side that holds u and is not within one tree, or kNoVertex. Takes u's
  /// partners out of `outsiders`.
  Vertex smallest_open_side(Vertex u, VertexSet& outsiders);
  bool are_far_apart(Vertex u, Vertex v);
  void anchor_large_trees(double tries);
  void draw_sinks(std::span<const Vertex> sources, Random& random, SourceFlows& flows);

  const Opening& opening_;
  SideFilter& filter_;
  DifferenceForest& forest_;
  KnownNeighbourhoods& rows_;
  Vertex sketched_side_;
  Vertex n_;
  Vec<Vertex> candidates_;
  /// A vertex of the same tree whose neighbourhood is known, and the distance from that
  /// neighbourhood.
  struct Anchoring {
    Vertex anchor = kNoVertex;
    Vertex distance = 0;
  };
  Vec<Anchoring> anchorings_;
  /// From the anchor of the vertex in hand, by other anchor; kNoVertex until computed.
  Vec<Vertex> anchor_distances_;
};

}  // namespace menger
