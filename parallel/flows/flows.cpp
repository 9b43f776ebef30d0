#include "parallel/flows/flows.hpp"

#include "core/check.hpp"

namespace menger::parallel {
namespace {

std::variant<SparseFlow, DenseFlow> engine_for(const Adjacency& adjacency) {
  if (const auto& rows = adjacency.bit_rows()) return DenseFlow(*rows);
  if (const auto& rows = adjacency.packed_rows()) return SparseFlow(adjacency.graph(), *rows);
  return SparseFlow(adjacency.graph());
}

/// Searching from the ends too costs a tree for each. Without it a start looks at about n / |ends|
/// vertices before it meets one.
bool is_worth_searching_back(std::uint64_t starts, std::uint64_t ends, Vertex n) {
  return ends * ends <= starts * n;
}

}  // namespace

std::uint64_t instance_edges(const Adjacency& adjacency, const VertexSet& sources,
                             const Region& region) {
  const VertexSet starts = adjacency.closed_neighbourhood(sources) - sources;
  return region.volume - adjacency.edges_within(starts & region.inside) -
         adjacency.pairs_between(starts - region.inside, region.inside - sources);
}

Flows::Flows(const Adjacency& adjacency)
    : adjacency_(adjacency), ends_(adjacency.set_of()), engine_(engine_for(adjacency)) {}

std::optional<Side> Flows::best_side(const VertexSet& sources, const Region& region, Vertex below,
                                     Meter& meter) {
  MENGER_CHECK(count_common(sources, region.inside) == sources.size());
  meter.count_flow(instance_edges(adjacency_, sources, region));
  ends_.assign(region.inside);
  ends_.invert();
  const std::optional<Cut> cut =
      cut_from(adjacency_.closed_neighbourhood(sources) - sources, below);
  if (!cut) return std::nullopt;
  return Side{cut->size(), members_of(cut->side | sources)};
}

VertexSet Flows::separator(const VertexSet& first, const VertexSet& second, Meter& meter) {
  meter.count_flow(adjacency_.graph().edge_count());
  ends_ = adjacency_.closed_neighbourhood(second) - second;
  const VertexSet starts = adjacency_.closed_neighbourhood(first) - first;
  return cut_from(starts, starts.size() + 1).value().separator;
}

std::optional<Cut> Flows::cut_from(const VertexSet& starts, Vertex enough) {
  if (auto* const dense = std::get_if<DenseFlow>(&engine_)) {
    dense->start(starts, ends_);
  } else {
    const bool both_ways = is_worth_searching_back(starts.size(), ends_.size(), adjacency_.size());
    std::get<SparseFlow>(engine_).start(members_of(starts), ends_,
                                        both_ways ? members_of(ends_) : Members());
  }
  return std::visit(
      [&](auto& engine) -> std::optional<Cut> {
        if (engine.augment(enough) >= enough) return std::nullopt;
        return engine.minimum_cut(Nearest::starts);
      },
      engine_);
}

}  // namespace menger::parallel
