#pragma once

#include "core/check.hpp"
#include "search/oracle.hpp"

namespace menger {

/// The neighbourhoods fetched so far. None is fetched twice.
class KnownNeighbourhoods {
 public:
  KnownNeighbourhoods(Oracle& oracle, Vertex n, Memory memory)
      : oracle_(oracle), known_(n, memory), slots_(n, 0, memory), batches_(memory) {}

  void fetch(const VertexSet& wanted) {
    const VertexSet fresh = wanted - known_;
    if (fresh.empty()) return;
    auto next = static_cast<ShortVertex>(known_.size());
    for_each_member(fresh, [&](Vertex v) { slots_[v] = next++; });
    batches_.push_back(oracle_.neighbourhoods(fresh));
    known_ |= fresh;
  }

  const VertexSet& vertices() const { return known_; }
  /// Requires that v was fetched.
  Row row(Vertex v) const {
    MENGER_CHECK(known_.contains(v));
    Vertex slot = slots_[v];
    const BitMatrix* batch = batches_.data();
    for (; slot >= batch->row_count(); ++batch) slot -= batch->row_count();
    return batch->row(slot);
  }
  VertexSet copy(Vertex v) const { return {known_.universe(), row(v), known_.memory()}; }

  VertexSet closed_row(Vertex v) const {
    VertexSet closed = copy(v);
    closed.insert(v);
    return closed;
  }

 private:
  Oracle& oracle_;
  VertexSet known_;
  Vec<ShortVertex> slots_;
  Vec<BitMatrix> batches_;
};

}  // namespace menger
