// The size of the buffer. A larger one settles more vertices in a round, so each tuned constant
// here trades space against passes.
#include "streaming/absorb/budget.hpp"

#include <cmath>

#include "core/sketch/prime_field.hpp"
#include "streaming/absorb/small_certificate.hpp"
#include "streaming/growth.hpp"
#include "streaming/packed/packed_graph.hpp"
#include "streaming/store.hpp"

namespace menger {
namespace {

/// The first buffer has these bits for each vertex, and this share of the edge list.
constexpr double kFirstBitsAVertex = 12;    // `tuning-space`
constexpr double kFirstShareOfList = 0.04;  // `tuning-space`
constexpr double kBufferGrowth = 1.5;       // `tuning-space`
/// Without a limit on passes it aims at this many rounds, and after those at a few more.
constexpr double kAimedRounds = 16;       // `tuning-space`
constexpr double kFewestRoundsAhead = 4;  // `tuning-space`

/// A sketched edge takes about this many times the bits of a held one and its share of the search.
constexpr double kDeletionsFactor = 1.5;  // `tuning-space`
/// With deletions no vertex can be settled in the middle of a pass, so it takes more rounds.
constexpr double kDeletionsPatience = 2;  // `tuning-space`
/// The last round needs a buffer for only about one in this many of the unsettled vertices' arcs.
constexpr double kLastVolumeShare = 2;  // `tuning-space`
/// Settled vertices that multiply by this much in a round are soon many, however few they are.
constexpr double kSpreadingFactor = 1.5;  // `tuning-space`
/// Above this share of another algorithm's estimated space, absorbing is not worth its passes.
constexpr double kWorthwhileShare = 0.75;  // `tuning-space`
/// `adaptive` takes more than this on every graph of the benchmark `generated-space`.
constexpr double kLeastAdaptiveBitsAVertex = 1024;
/// The sets that a round makes beside its buffer, and the words that its arrays round up to.
constexpr double kRoundBitsAVertex = 7;
constexpr double kRoundOverheadBits = 5000;

}  // namespace

AbsorbBudget::AbsorbBudget(const StreamTask& task, const StreamSettings& settings, AbsorbRole role,
                           const Census& census)
    : task_(task),
      settings_(settings),
      role_(role),
      census_(census),
      n_(task.stream.vertex_count()),
      limit_bits_(static_cast<double>(settings.limits().space_bits)),
      wanted_bits_(kFirstBitsAVertex * n_ +
                   kFirstShareOfList * PackedEdges::bits_for(n_, census.edges)) {
  if (task.stream.has_deletions()) wanted_bits_ *= kDeletionsFactor;
  if (settings.limits().passes != StreamLimits::kNone) {
    const auto rounds = static_cast<double>(spare_rounds() + 1);
    wanted_bits_ *= std::max(0.25, 0.75 * kAimedRounds / rounds);
  }
  if (role == AbsorbRole::alone && settings.limits().space_bits != StreamLimits::kNone) {
    wanted_bits_ = limit_bits_;
  }
}

double AbsorbBudget::fallback_bits(Vertex below) const {
  return one_pass_space_bits(task_.stream, below, census_.edges);
}

double AbsorbBudget::ceiling_bits() const {
  if (!can_fall_back()) return limit_bits_;
  double other = fallback_bits(census_.below + 1);
  if (role_ == AbsorbRole::first_choice && !task_.stream.has_deletions()) {
    other = std::min(other, fallback_bits(next_certificate_after(census_.proved)));
    if (n_ <= kMaxSketchVertices) other = std::min(other, kLeastAdaptiveBitsAVertex * n_);
  }
  return kWorthwhileShare * other;
}

double AbsorbBudget::room_bits(Vertex k, double total) const {
  const double counts = PackedArray::width_for(task_.stream.has_deletions() ? n_ - 1 : k);
  const auto used = static_cast<double>(task_.stream.memory().meter()->used_bits());
  const double beside = used + (counts + kRoundBitsAVertex) * n_;
  const double room = std::min(total, limit_bits_) - beside - kRoundOverheadBits;
  if (role_ == AbsorbRole::first_choice) return room;
  // By name it runs on a small graph too, where the overhead alone is more than the graph.
  return std::max(room,
                  std::min({total, kRoundOverheadBits, limit_bits_ - beside - kRoundOverheadBits}));
}

bool AbsorbBudget::enlarge(Vertex k) {
  if (wanted_bits_ >= room_bits(k, ceiling_bits())) return false;
  wanted_bits_ *= kBufferGrowth;
  return true;
}

std::uint64_t AbsorbBudget::spare_rounds() const {
  const std::uint64_t spare = std::max<std::uint64_t>(settings_.passes_left(), 1) - 1;
  return task_.stream.has_deletions() ? spare / 2 : spare;
}

bool AbsorbBudget::keeps_pace(const RoundGain& gain) {
  const double patience = task_.stream.has_deletions() ? kDeletionsPatience : 1;
  ++rounds_;
  const double ahead = settings_.limits().passes != StreamLimits::kNone
                           ? static_cast<double>(spare_rounds())
                           : std::max(patience * kFewestRoundsAhead,
                                      patience * kAimedRounds - static_cast<double>(rounds_));
  if (gain.settled_after == gain.settled_before) return false;
  if (gain.settled_after >= kSpreadingFactor * gain.settled_before) return true;
  // The volume falls by about the same factor in every round, until the buffer holds all of it.
  const auto volume = static_cast<double>(gain.volume_after);
  return volume * std::pow(volume / static_cast<double>(gain.volume_before), ahead) <=
         kLastVolumeShare * static_cast<double>(gain.buffer_edges);
}

bool AbsorbBudget::prefers_last_round(double bits, Vertex k) const {
  return bits <= room_bits(k, fallback_bits(census_.below + 1));
}

bool AbsorbBudget::has_room_for_certificate(double bits) const {
  return spare_rounds() == 1 && !task_.stream.has_deletions() &&
         settings_.limits().space_bits == StreamLimits::kNone &&
         bits + certificate_space_bits(n_, SmallCertificate::kBound) <
             fallback_bits(census_.below + 1);
}

}  // namespace menger
