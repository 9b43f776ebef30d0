#pragma once

#include "search/difference_forest.hpp"
#include "search/known_neighbourhoods.hpp"
#include "search/lazy_flows.hpp"

namespace menger {

/// Phase 1 of Algorithm 3: flows from sampled sources whose neighbourhoods are known.
/// Neighbourhoods that the forest implies serve as free edges.
class SourceFlows : public FlowTasks {
 public:
  SourceFlows(const Opening& opening, const KnownNeighbourhoods& rows);

  /// Each eligible probe goes to the sink, or else to the next probe that it is not adjacent to.
  void add_probes(std::span<const Vertex> probes);
  /// Without a sink of the query's, `sink` must not be adjacent to `source`.
  void add_pair(Vertex source, Vertex sink) { pairs_.push_back({source, sink}); }
  /// `targets` must not hold `source`, and must outnumber every cut of interest.
  void add_fan(Vertex source, VertexSet targets) { fans_.emplace_back(source, std::move(targets)); }
  void use_forest(DifferenceForest& forest) { forest_ = &forest; }

  std::size_t count() const override { return pairs_.size() + fans_.size(); }
  Terminals terminals(std::size_t task) const override;
  bool reveal_crossing_edges(EdgePool& pool, const Terminals& terminals, Vertex most) override;

 private:
  /// Visits the known and implied neighbourhoods, of the trees that meet `relevant`, until told to
  /// stop.
  template <class Visit>
  void for_each_row(const VertexSet& relevant, Visit visit);

  const Opening& opening_;
  const KnownNeighbourhoods& rows_;
  DifferenceForest* forest_ = nullptr;
  Vec<Edge> pairs_;
  Vec<std::pair<Vertex, VertexSet>> fans_;
  bool rows_are_pooled_ = false;
};

}  // namespace menger
