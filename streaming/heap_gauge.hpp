// Notices memory that an algorithm took from the heap instead of from its stream.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace menger {

/// Compares the growth of the process's heap, since it was made, with a meter. The allocator's own
/// caches blur the figure by a few kilobytes, so it is good for a note and not for a count.
class HeapGauge {
 public:
  HeapGauge();
  /// Call when the algorithm holds its state, as at the end of a pass.
  void look();
  /// A sentence for the user, if the heap grew by much more than the meter shows.
  std::optional<std::string> note(std::uint64_t metered_bits) const;

 private:
  std::uint64_t start_;
  std::uint64_t peak_;
};

}  // namespace menger
