#pragma once

#include "streaming/methods.hpp"
#include "streaming/stream_oracle.hpp"

namespace menger {

/// Certificates for a growing k, a pass each, until one has a cut under its k or the whole graph
/// would take no more space. Each k is a small multiple of the connectivity that is proved so far.
class Growth {
 public:
  /// Takes the first pass, for the degrees. It may be known that no cut is under `proved`, and that
  /// cuts under `below` answer the query.
  explicit Growth(const StreamTask& task, Vertex proved = 0, Vertex below = kNoVertex);

  bool is_done() const { return is_done_; }
  /// A lower bound on the connectivity.
  Vertex proved() const { return proved_; }
  Vertex below() const { return below_; }
  std::uint64_t edge_count() const { return edges_; }
  /// The most space that the steps to come can take.
  double worst_space_bits() const;
  /// Requires !is_done().
  void step();
  /// Frees the oracle and the opening, and takes the remaining steps.
  Answer finish();
  bool has_stored() const { return has_stored_; }

  StreamOracle& oracle() { return oracle_.value(); }
  const Opening& opening() const { return opening_.value(); }

 private:
  void settle_by_degrees();

  const StreamTask& task_;
  Vertex n_;
  std::optional<StreamOracle> oracle_;
  std::optional<Opening> opening_;
  std::uint64_t edges_ = 0;
  Vertex proved_ = 0;
  /// Only cuts under this are of interest.
  Vertex below_ = 0;
  bool is_done_ = false;
  bool has_stored_ = false;
  std::optional<Cut> cut_;
};

/// The first k of a growth from 0 that is above `proved`.
Vertex next_certificate_after(Vertex proved);

/// Whether the query's bound is so low that its certificate needs no pass before it.
inline bool has_cheap_bound(const Query& query) {
  constexpr Vertex kLargestCheapBound = 4;
  return query.at_least.value_or(kNoVertex) <= kLargestCheapBound;
}

}  // namespace menger
