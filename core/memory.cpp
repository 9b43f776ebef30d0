#include "menger/memory.hpp"

#include <fmt/format.h>
#include <sys/mman.h>

#include <algorithm>
#include <utility>

#include "menger/error.hpp"

namespace menger {

void detail::prefer_huge_pages(void* block, std::size_t bytes) {
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  if (std::align(kHugePage, kHugePage, block, bytes) != nullptr) {
    madvise(block, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);
  }
}

void SpaceMeter::charge(std::size_t bytes) {
  const std::uint64_t wanted = used_bits_ + std::uint64_t{8} * bytes;
  if (wanted > limit_bits_) {
    throw LimitError(fmt::format("the algorithm needs {} bits of space, over the limit of {}",
                                 wanted, limit_bits_));
  }
  used_bits_ = wanted;
  peak_bits_ = std::max(peak_bits_, wanted);
  recent_peak_bits_ = std::max(recent_peak_bits_, wanted);
}

std::uint64_t SpaceMeter::take_recent_peak_bits() {
  return std::exchange(recent_peak_bits_, used_bits_);
}

}  // namespace menger
