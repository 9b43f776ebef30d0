#pragma once

#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {

/// A lower bound on the bits of the fallback, the cheaper of `send-all` and `certificate`, for a
/// leader that does not have the degrees. While `auto` has spent less than that, it can still end
/// with the fallback and stay within twice its cost.
class FallbackBound {
 public:
  FallbackBound(const Party& party, PeerOracle& oracle);

  /// Every vertex that counts for the query has at least k neighbours. A higher least degree means
  /// more forests in a certificate, and so a higher bound.
  void learn_least_degree(Vertex k) { least_degree_ = std::max(least_degree_, k); }
  Vertex least_degree() const { return least_degree_; }
  /// The forests that a certificate takes at least, if that is the least degree. It takes none if
  /// the degrees alone could answer the query.
  Vertex forests_at(Vertex least_degree);

  /// Whether the bits so far and `bits` more stay under the bound. It may ask the follower.
  bool covers(std::uint64_t bits);
  /// Whether they stay under what `send-all` costs, however the follower's edges lie.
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
