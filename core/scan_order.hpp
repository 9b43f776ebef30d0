#pragma once

#include <algorithm>

#include "menger/graph.hpp"

namespace menger {

/// Nagamochi and Ibaraki's order: next comes a vertex with the most scanned neighbours. Every step
/// takes constant time. `Array` is any array of vertices.
template <class Array>
class ScanOrder {
 public:
  /// `zeros(size)` makes an array that can hold numbers up to n.
  template <class Zeros>
  ScanOrder(Vertex n, Zeros zeros)
      : unscanned_(n),
        scanned_neighbours_(zeros(n)),
        order_(zeros(n)),
        place_(zeros(n)),
        start_(zeros(std::size_t{n} + 1)) {
    for (Vertex v = 0; v < n; ++v) {
      order_[v] = v;
      place_[v] = v;
      start_[v + 1] = n;
    }
  }

  bool is_done() const { return unscanned_ == 0; }
  Vertex scan_next() { return order_[--unscanned_]; }
  bool is_scanned(Vertex v) const { return place_[v] >= unscanned_; }

  /// Notes the edge from the vertex just scanned to the unscanned v, and returns the number of the
  /// edge's forest, from 1 on.
  Vertex add_edge_to(Vertex v) {
    const Vertex forest = scanned_neighbours_[v] + 1;
    scanned_neighbours_[v] = forest;
    const Vertex target = std::min<Vertex>(start_[forest], unscanned_) - 1;
    start_[forest] = target;
    const Vertex displaced = order_[target];
    const Vertex vacated = place_[v];
    order_[vacated] = displaced;
    place_[displaced] = vacated;
    order_[target] = v;
    place_[v] = target;
    return forest;
  }

 private:
  Vertex unscanned_;
  Array scanned_neighbours_;
  /// Stays sorted by the number of scanned neighbours; start_[r] is the first place with r.
  Array order_;
  Array place_;
  Array start_;
};

}  // namespace menger
