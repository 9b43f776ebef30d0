// The bits on each link over time. Time is cut into periods of one round, which double in length
// whenever they become too many or too large.
#pragma once

#include <unordered_map>

#include "congest/simulate.hpp"

namespace menger {

class LinkLoads {
 public:
  /// One direction of an edge.
  struct Load {
    Vertex from;
    Vertex to;
    std::uint64_t bits;
  };
  /// In order of `from` and `to`.
  using Period = std::vector<Load>;

  /// Rows must come in order of round.
  void add(const congest::TraceRow& row);
  /// Ends the trace. `periods` then reach up to that round.
  void close(congest::Round last);
  void double_the_periods();

  const std::vector<Period>& periods() const { return periods_; }
  congest::Round rounds_a_period() const { return rounds_a_period_; }
  /// The link that carried most in all.
  std::optional<Load> busiest() const;

 private:
  void close_period();
  void reach(congest::Round round);

  std::vector<Period> periods_;
  congest::Round rounds_a_period_ = 1;
  std::size_t load_count_ = 0;
  /// What the last period has yet to take in, by link.
  std::unordered_map<std::uint64_t, std::uint64_t> open_;
};

}  // namespace menger
