#include "tools/explain/link_loads.hpp"

#include <algorithm>
#include <utility>

namespace menger {
namespace {

constexpr std::size_t kMostPeriods = 1024;
/// 128 MB.
constexpr std::size_t kMostLoads = 1 << 23;

std::pair<Vertex, Vertex> link_of(const LinkLoads::Load& load) { return {load.from, load.to}; }

LinkLoads::Period sum_of_periods(const LinkLoads::Period& a, const LinkLoads::Period& b) {
  LinkLoads::Period sum;
  auto next = a.begin();
  for (const LinkLoads::Load& load : b) {
    while (next != a.end() && link_of(*next) < link_of(load)) sum.push_back(*next++);
    sum.push_back(load);
    if (next != a.end() && link_of(*next) == link_of(load)) sum.back().bits += (next++)->bits;
  }
  sum.insert(sum.end(), next, a.end());
  return sum;
}

}  // namespace

void LinkLoads::add(const congest::TraceRow& row) {
  reach(row.round);
  open_[std::uint64_t{row.from} << 32 | row.to] += row.bits;
}

void LinkLoads::close(congest::Round last) {
  if (last > 0) reach(last);
  close_period();
}

void LinkLoads::reach(congest::Round round) {
  const auto period = [&] { return (round - 1) / rounds_a_period_; };
  if (period() < periods_.size()) return;
  close_period();
  while (period() >= kMostPeriods || (load_count_ > kMostLoads && periods_.size() > 1)) {
    double_the_periods();
  }
  periods_.resize(period() + 1);
}

void LinkLoads::close_period() {
  if (open_.empty()) return;
  Period fresh;
  fresh.reserve(open_.size());
  for (const auto& [link, bits] : std::exchange(open_, {})) {
    fresh.push_back({static_cast<Vertex>(link >> 32), static_cast<Vertex>(link), bits});
  }
  std::ranges::sort(fresh, {}, link_of);
  load_count_ -= periods_.back().size();
  periods_.back() = sum_of_periods(periods_.back(), fresh);
  load_count_ += periods_.back().size();
}

void LinkLoads::double_the_periods() {
  if (periods_.size() % 2 == 1) periods_.emplace_back();
  load_count_ = 0;
  for (std::size_t i = 0; 2 * i < periods_.size(); ++i) {
    periods_[i] = sum_of_periods(periods_[2 * i], periods_[2 * i + 1]);
    load_count_ += periods_[i].size();
  }
  periods_.resize(periods_.size() / 2);
  rounds_a_period_ *= 2;
}

std::optional<LinkLoads::Load> LinkLoads::busiest() const {
  LinkLoads whole_run = *this;
  while (whole_run.periods_.size() > 1) whole_run.double_the_periods();
  if (whole_run.load_count_ == 0) return std::nullopt;
  return std::ranges::max(whole_run.periods_.front(), {}, &Load::bits);
}

}  // namespace menger
