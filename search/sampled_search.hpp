#pragma once

#include "search/linker.hpp"
#include "search/source_flows.hpp"

namespace menger {

/// What Algorithm 3 and its adaptive form both keep, and the steps that they share.
class SampledSearch {
 public:
  /// Throws LimitError past kMaxSketchVertices.
  SampledSearch(Oracle& oracle, const Opening& opening, std::uint64_t seed);

  /// Whether no side of two or more vertices could beat the opening's cut.
  bool is_settled_by_degrees() const;
  /// Draws with replacement, fetches the neighbourhoods, and queues a flow from each probe.
  void draw_probes(const VertexSet& population, Vertex count);
  /// Starts `forest`, whose neighbourhoods then serve the flows too.
  Linker start_forest(SideFilter& filter, Vertex sketched_side);
  /// Searches the forest's trees for small sides. The citations are for the notes on the pairs and
  /// on the sides.
  void search_forest(SideFilter& filter, std::string_view of_pairs = {},
                     std::string_view of_sides = {});
  /// Runs the queued flows, and completes the best cut.
  Finding run_flows(double error_bound);

  const Vertex n;
  Incumbent best;
  Random random;
  KnownNeighbourhoods rows;
  Vec<Vertex> probes;
  std::optional<DifferenceForest> forest;
  SourceFlows flows;

 private:
  void fetch_with_incumbent(const VertexSet& wanted);

  Oracle& oracle_;
  const Opening& opening_;
  std::uint64_t seed_;
};

/// Steps 3 to 5 of the adaptive search: finds or queues a flow for every side that passed `filter`.
void search_candidates(SampledSearch& search, Oracle& oracle, const Opening& opening,
                       SideFilter& filter, Vertex sketched_side, double error);

}  // namespace menger
