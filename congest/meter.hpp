// The counts of a run, and its trace.
#pragma once

#include <map>

#include "congest/simulate.hpp"

namespace menger::congest {

class Meter {
 public:
  Meter(const Simulation& simulation, std::uint32_t link_bits);

  /// The place of the phase among the costs.
  std::uint32_t phase_named(std::string_view name);
  /// From `now` on the rounds belong to `phase`, unless some node has begun as many before.
  void begin_phase(std::uint32_t phase, std::uint32_t phases_begun, Round now);
  const std::string& name_of(std::uint32_t phase) const { return costs_.phases[phase].name; }
  const std::string& current_phase() const { return name_of(current_); }

  void count(std::uint32_t phase, std::uint32_t bits, std::uint64_t link_total, Round arrival) {
    ++costs_.messages;
    costs_.phases[phase].bits += bits;
    costs_.congestion = std::max(costs_.congestion, link_total);
    costs_.rounds = std::max(costs_.rounds, arrival);
  }
  std::uint64_t messages() const { return costs_.messages; }

  bool is_tracing() const { return static_cast<bool>(simulation_.trace); }
  /// A message that starts in `message.round`, of which earlier ones have `used` some bits.
  void trace(TraceRow message, std::uint32_t used);
  /// Hands out the rows up to that round, which can no longer change.
  void flush_trace(Round round);

  /// Throws LimitError if that time is past the limit.
  void check_limit(Round round) const;
  Costs finish(Round now);

 private:
  const Simulation& simulation_;
  Costs costs_;
  std::uint32_t current_ = 0;
  std::uint32_t most_begun_ = 0;
  Round current_since_ = 0;
  std::map<Round, std::vector<TraceRow>> rows_;
};

}  // namespace menger::congest
