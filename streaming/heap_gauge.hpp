// Notices memory that an algorithm took from the heap instead of from its stream.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "menger/stream.hpp"

namespace menger {

/// Compares the growth of the process's heap, since it was made, with a meter. The allocator's own
/// caches blur the figure by a few kilobytes, so it is good for a note and not for a count.
class HeapGauge {
 public:
  HeapGauge();
  /// Call at the end of a pass, when the algorithm holds its state. A pass that MeasuresItself is
  /// asked instead of the heap.
  void look(const detail::Pass& pass);
  /// A sentence for the user, if the heap grew by much more than the meter shows.
  std::optional<std::string> note(std::uint64_t metered_bits) const;

 private:
  std::uint64_t start_;
  std::uint64_t growth_ = 0;
  std::uint64_t looks_ = 0;
  bool is_self_measured_ = false;
};

}  // namespace menger
