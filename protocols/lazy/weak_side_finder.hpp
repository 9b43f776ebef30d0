#pragma once

#include "core/flow/sparse_flow.hpp"
#include "protocols/exchanges/sent_so_far.hpp"
#include "protocols/lazy/growing_pool.hpp"
#include "solver/even_schedule.hpp"

namespace menger {

/// Even's algorithm on a pool that grows. A test that has passed stays passed, so only the first
/// call runs them all; later ones repeat the failures.
class WeakSideFinder {
 public:
  /// Every vertex that could be on a side must have a degree of at least k < n.
  WeakSideFinder(const GrowingPool& pool, std::optional<Vertex> sink, Vertex k, Random& random);

  /// Disjoint sides of cuts below k, the likeliest to be real first; none only if the pool has no
  /// such cut. k may fall from call to call.
  std::vector<WeakSide> find(Vertex k);

 private:
  void choose_opening(Vertex k);
  void test_pairs(Vertex k);
  void test_fans(Vertex k);
  bool has_neighbours_in(const VertexSet& targets, Vertex v, Vertex k) const;
  void ask_solver(Vertex k);
  void keep(const Cut& cut);

  const GrowingPool& pool_;
  Vertex n_;
  std::optional<Vertex> sink_;
  SparseFlow flow_;
  EvenSchedule schedule_{Vec<Vertex>(unmetered()), 0, 0};
  bool leaves_pairs_to_solver_ = false;
  /// The tests that have not passed: pairs of the opening, and places in the order.
  std::vector<Edge> open_pairs_;
  std::vector<Vertex> open_places_;
  std::vector<WeakSide> found_;
};

}  // namespace menger
