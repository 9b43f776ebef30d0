#include "streaming/heap_gauge.hpp"

#include <fmt/format.h>
#include <malloc.h>

#include <algorithm>
#include <array>
#include <cstdlib>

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
  // glibc counts the freed blocks in a thread's cache as in use: up to 7 of each size to 1 KiB, or
  // 230 KB in all. Filling that cache makes it the same in every measurement.
  for (std::size_t size = 24; size <= 1032; size += 16) {
    std::array<void* volatile, 10> blocks{};
    for (void* volatile& block : blocks) block = std::malloc(size);
    for (void* const block : blocks) std::free(block);
  }
  const struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
#endif
}

}  // namespace

HeapGauge::HeapGauge() : start_(heap_bytes_in_use()) {}

void HeapGauge::look(const detail::Pass& pass) {
  const auto* own = dynamic_cast<const MeasuresItself*>(&pass);
  is_self_measured_ = own != nullptr;
  if (own != nullptr) {
    growth_ = std::max<std::uint64_t>(growth_, own->unmetered_bytes());
    return;
  }
  // Thousands of short passes would notice the time that looking takes.
  constexpr std::uint64_t kEvery = 16;
  // The simulator's own record of a pass.
  constexpr std::uint64_t kRecordBytes = 160;
  start_ += kRecordBytes;
  if (++looks_ > kEvery && looks_ % kEvery != 0) return;
  const std::uint64_t used = heap_bytes_in_use();
  growth_ = std::max(growth_, used - std::min(used, start_));
}

std::optional<std::string> HeapGauge::note(std::uint64_t metered_bits) const {
  // The allocator's headers can double small metered blocks.
  constexpr std::uint64_t kOverheadFactor = 3;
  constexpr std::uint64_t kNoiseBits = std::uint64_t{8} * 6144;
  // A pass that measures itself sees no caches, only a few loose variables.
  constexpr std::uint64_t kLooseBits = std::uint64_t{8} * 512;
  const std::uint64_t slack_bits = is_self_measured_ ? kLooseBits : kNoiseBits;
  const std::uint64_t grown_bits = 8 * growth_;
  if (grown_bits <= kOverheadFactor * metered_bits + slack_bits) return std::nullopt;
  return fmt::format(
      "the heap grew by about {} bits, but only {} were metered, so the space is understated; keep "
      "the algorithm's state in the stream's memory",
      grown_bits, metered_bits);
}

}  // namespace menger
