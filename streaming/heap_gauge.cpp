#include "streaming/heap_gauge.hpp"

#include <fmt/format.h>
#include <malloc.h>

#include <algorithm>

#include "streaming/measures_itself.hpp"

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#include <sanitizer/allocator_interface.h>
#define MENGER_SANITIZED_HEAP
#endif
#endif

namespace menger {
namespace {

std::uint64_t heap_bytes_in_use() {
#ifdef MENGER_SANITIZED_HEAP
  return __sanitizer_get_current_allocated_bytes();
#else
  const struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
#endif
}

}  // namespace

HeapGauge::HeapGauge() : start_(heap_bytes_in_use()), peak_(start_) {}

void HeapGauge::look(const detail::Pass& pass) {
  const auto* own = dynamic_cast<const MeasuresItself*>(&pass);
  is_self_measured_ = own != nullptr;
  peak_ = std::max(peak_, own != nullptr ? start_ + own->unmetered_bytes() : heap_bytes_in_use());
}

std::optional<std::string> HeapGauge::note(std::uint64_t metered_bits) const {
  // The allocator's headers can double small metered blocks, and it keeps some freed ones.
  constexpr std::uint64_t kOverheadFactor = 3;
  constexpr std::uint64_t kCachedBits = std::uint64_t{8} * 6144;
  // A pass that measures itself sees no caches, only a few loose variables.
  constexpr std::uint64_t kLooseBits = std::uint64_t{8} * 512;
  const std::uint64_t slack_bits = is_self_measured_ ? kLooseBits : kCachedBits;
  const std::uint64_t grown_bits = 8 * (peak_ - start_);
  if (grown_bits <= kOverheadFactor * metered_bits + slack_bits) return std::nullopt;
  return fmt::format(
      "the heap grew by about {} bits, but only {} were metered, so the space is understated; keep "
      "the algorithm's state in the stream's memory",
      grown_bits, metered_bits);
}

}  // namespace menger
