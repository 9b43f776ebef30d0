// The s-t cuts of the reduction and of Even's algorithm. Every call is counted here.
#pragma once

#include <variant>

#include "core/flow/dense_flow.hpp"
#include "core/flow/sparse_flow.hpp"
#include "parallel/meter.hpp"
#include "parallel/task.hpp"

namespace menger::parallel {

/// Where a side has to stay.
struct Region {
  Region(const Adjacency& adjacency, VertexSet vertices)
      : inside(std::move(vertices)), volume(adjacency.volume(inside)) {}
  Region(VertexSet vertices, std::uint64_t edges) : inside(std::move(vertices)), volume(edges) {}

  VertexSet inside;
  /// The edges that touch it.
  std::uint64_t volume;
};

/// The edges of H_x (section 7.1): those that touch the region, less those that no path from the
/// sources needs. Such an edge joins two neighbours of the sources, or leads from another vertex
/// to one that is outside the region.
std::uint64_t instance_edges(const Adjacency& adjacency, const VertexSet& sources,
                             const Region& region);

/// For one thread. No result depends on the calls before it.
class Flows {
 public:
  explicit Flows(const Adjacency& adjacency);

  const Adjacency& adjacency() const { return adjacency_; }

  /// The smallest L with the least |N(L)| that holds the sources and lies in the region, if that
  /// cut is under `below`.
  std::optional<Side> best_side(const VertexSet& sources, const Region& region, Vertex below,
                                Meter& meter);

  /// A least separator of two sets that no edge joins. It is charged the whole graph.
  VertexSet separator(const VertexSet& first, const VertexSet& second, Meter& meter);

 private:
  /// The cut nearest to the starts, if there are fewer than `enough` paths to ends_.
  std::optional<Cut> cut_from(const VertexSet& starts, Vertex enough);

  const Adjacency& adjacency_;
  VertexSet ends_;
  std::variant<SparseFlow, DenseFlow> engine_;
};

}  // namespace menger::parallel
