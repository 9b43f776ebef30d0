#pragma once

#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {

/// What the cheaper of `send-all` and `certificate` costs at least, as far as the leader knows
/// without the degrees. While `auto` spends less than that, it can still end within twice as much.
class SafeFloor {
 public:
  SafeFloor(const Party& party, PeerOracle& oracle);

  /// Every vertex that counts for the query has at least k neighbours.
  void learn_least_degree(Vertex k) { least_degree_ = std::max(least_degree_, k); }
  Vertex least_degree() const { return least_degree_; }
  /// The forests that a certificate takes at least, if that is the least degree. It takes none if
  /// the degrees alone could answer the query.
  Vertex forests_at(Vertex least_degree);

  /// Whether `bits` more stay under the floor. It may ask the follower.
  bool covers(std::uint64_t bits);
  /// Whether they stay under what the edges cost however they lie.
  bool edges_cover(std::uint64_t bits) const;

 private:
  std::uint64_t spent_with(std::uint64_t bits) const;
  bool could_sink_be_beside_all();

  const Party& party_;
  PeerOracle& oracle_;
  Vertex n_;
  std::uint64_t election_bits_;
  Vertex least_degree_ = 0;
  std::optional<Vertex> sink_degree_;
  /// The number of forests for which the follower last gave `bits_`.
  std::optional<Vertex> asked_for_;
  std::uint64_t bits_;
};

}  // namespace menger
