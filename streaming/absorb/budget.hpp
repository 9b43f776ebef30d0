// How much space `absorb` gives its buffer, and when it gives more.
#pragma once

#include "streaming/absorb/absorb.hpp"
#include "streaming/absorb/census.hpp"

namespace menger {

/// What one round has done to a settlement.
struct RoundGain {
  Vertex settled_before;
  Vertex settled_after;
  /// Of the unsettled vertices.
  std::uint64_t volume_before;
  std::uint64_t volume_after;
  std::uint64_t buffer_edges;
};

class AbsorbBudget {
 public:
  /// It follows later changes to the census's bounds.
  AbsorbBudget(const StreamTask& task, const StreamSettings& settings, AbsorbRole role,
               const Census& census);

  /// For the next round, beside what is allocated now.
  double buffer_bits(Vertex k) const {
    return std::min(wanted_bits_, room_bits(k, ceiling_bits()));
  }
  /// False if the buffer is as large as it may be.
  bool enlarge(Vertex k);
  /// Whether rounds like this one end within the passes that are allowed or aimed at. Call it once
  /// a round.
  bool keeps_pace(const RoundGain& gain);

  /// The rounds that the limit on passes leaves before the last pass.
  std::uint64_t spare_rounds() const;
  /// Whether a last round with this buffer is smaller than the one pass that could replace it.
  bool prefers_last_round(double bits, Vertex k) const;
  /// Whether a seed with this buffer is the last round before that pass, and would still be smaller
  /// than the pass with a SmallCertificate beside it.
  bool has_room_for_certificate(double bits) const;
  /// Whether that one pass fits the limit on space.
  bool can_fall_back() const { return fallback_bits(census_.below + 1) <= limit_bits_; }

 private:
  double fallback_bits(Vertex below) const;
  double ceiling_bits() const;
  double room_bits(Vertex k, double total) const;

  const StreamTask& task_;
  const StreamSettings& settings_;
  AbsorbRole role_;
  const Census& census_;
  Vertex n_;
  double limit_bits_;
  double wanted_bits_;
  std::uint64_t rounds_ = 0;
};

}  // namespace menger
