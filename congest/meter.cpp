#include "congest/meter.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace menger::congest {

Meter::Meter(const Simulation& simulation, std::uint32_t link_bits) : simulation_(simulation) {
  costs_.link_bits = link_bits;
  costs_.phases.push_back({"start"});
}

std::uint32_t Meter::phase_named(std::string_view name) {
  const auto place =
      std::ranges::find(costs_.phases, name, &PhaseCosts::name) - costs_.phases.begin();
  if (place == std::ssize(costs_.phases)) costs_.phases.push_back({std::string(name)});
  return static_cast<std::uint32_t>(place);
}

void Meter::begin_phase(std::uint32_t phase, std::uint32_t phases_begun, Round now) {
  if (phases_begun <= most_begun_) return;
  most_begun_ = phases_begun;
  costs_.phases[current_].rounds += now - std::exchange(current_since_, now);
  current_ = phase;
  if (simulation_.on_phase) simulation_.on_phase(now, current_phase());
}

void Meter::trace(TraceRow message, std::uint32_t used) {
  for (; message.bits > 0; ++message.round, used = 0) {
    const std::uint32_t bits = std::min(message.bits, costs_.link_bits - used);
    if (bits > 0) rows_[message.round].push_back({message.round, message.from, message.to, bits});
    message.bits -= bits;
  }
}

void Meter::flush_trace(Round round) {
  const auto link_of = [](const TraceRow& row) { return std::pair(row.from, row.to); };
  for (; !rows_.empty() && rows_.begin()->first <= round; rows_.erase(rows_.begin())) {
    std::vector<TraceRow>& rows = rows_.begin()->second;
    std::ranges::sort(rows, {}, link_of);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (i + 1 < rows.size() && link_of(rows[i + 1]) == link_of(rows[i])) {
        rows[i + 1].bits += rows[i].bits;
      } else {
        simulation_.trace(rows[i]);
      }
    }
  }
}

void Meter::check_limit(Round round) const {
  if (round <= simulation_.max_rounds) return;
  throw LimitError(fmt::format("the run is over --max-rounds {}, in the phase {}",
                               simulation_.max_rounds, quoted_text(current_phase())));
}

Costs Meter::finish(Round now) {
  costs_.rounds = std::max(costs_.rounds, now);
  check_limit(costs_.rounds);
  flush_trace(kNever);
  costs_.phases[current_].rounds += costs_.rounds - current_since_;
  std::erase_if(costs_.phases,
                [](const PhaseCosts& phase) { return phase.rounds == 0 && phase.bits == 0; });
  for (const PhaseCosts& phase : costs_.phases) costs_.bits += phase.bits;
  return std::move(costs_);
}

}  // namespace menger::congest
