// The memory behind the nodes' arenas.
#include <sys/mman.h>

#include <cstdlib>

#include "congest/network.hpp"

namespace menger::congest {
namespace {

constexpr std::size_t kChunkBytes = std::size_t{1} << 15;
constexpr std::size_t kHugePageBytes = std::size_t{1} << 21;
constexpr std::size_t kSlabBytes = 8 * kHugePageBytes;
/// A small run should not have to clear a huge page.
constexpr std::size_t kLooseChunks = 128;

}  // namespace

void Slabs::Release::operator()(std::byte* slab) const { std::free(slab); }

std::span<std::byte> Slabs::take_chunk() {
  if (rest_.empty()) {
    const bool is_large = slabs_.size() >= kLooseChunks;
    const std::size_t bytes = is_large ? kSlabBytes : kChunkBytes;
    auto& slab = slabs_.emplace_back();
    slab.reset(static_cast<std::byte*>(is_large ? std::aligned_alloc(kHugePageBytes, bytes)
                                                : std::malloc(bytes)));
    if (!slab) throw std::bad_alloc();
    if (is_large) madvise(slab.get(), bytes, MADV_HUGEPAGE);
    rest_ = {slab.get(), bytes};
  }
  return std::exchange(rest_, rest_.subspan(kChunkBytes)).first(kChunkBytes);
}

void* Arena::carve(std::size_t bytes) {
  if (bytes > left_) {
    const std::span<std::byte> chunk = slabs_->take_chunk();
    next_ = chunk.data();
    left_ = chunk.size();
  }
  left_ -= bytes;
  return std::exchange(next_, next_ + bytes);
}

}  // namespace menger::congest
