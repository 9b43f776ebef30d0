#include "protocols/choice/fallback_bound.hpp"

#include "core/codes/edge_floor.hpp"

namespace menger {

FallbackBound::FallbackBound(const Party& party, PeerOracle& oracle)
    : party_(party),
      oracle_(oracle),
      n_(party.edges.vertex_count()),
      election_bits_(party.channel.bits_so_far()),
      // A certificate starts with the degrees, which take at least a bit each.
      bits_(std::min<std::uint64_t>(
          n_, least_edge_bits(oracle.follower_edges(), oracle.follower_edges(), n_))) {}

std::uint64_t FallbackBound::spent_with(std::uint64_t bits) const {
  return party_.channel.bits_so_far() - election_bits_ + bits;
}

bool FallbackBound::edges_cover(std::uint64_t bits) const {
  const std::uint64_t edges = oracle_.follower_edges();
  return spent_with(bits) <= least_edge_bits(edges, edges, n_);
}

bool FallbackBound::covers(std::uint64_t bits) {
  if (spent_with(bits) <= bits_) return true;
  if (const Vertex forests = forests_at(least_degree_); asked_for_ != forests) {
    asked_for_ = forests;
    bits_ = std::max(bits_, oracle_.fallback_bound(forests));
  }
  return spent_with(bits) <= bits_;
}

Vertex FallbackBound::forests_at(Vertex least_degree) {
  const Vertex wanted = party_.query.at_least.value_or(least_degree);
  return least_degree < wanted || could_sink_be_beside_all() ? 0 : wanted;
}

bool FallbackBound::could_sink_be_beside_all() {
  const std::optional<Vertex> sink = party_.query.sink;
  if (!sink) return false;
  if (!sink_degree_) {
    sink_degree_ = party_.edges.degree(*sink) +
                   oracle_.lightest(VertexSet::of(n_, {&*sink, 1}, unmetered())).follower_degree;
  }
  return *sink_degree_ + 1 >= n_;
}

}  // namespace menger
