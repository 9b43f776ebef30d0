#pragma once

#include <cstdint>
#include <unordered_map>

namespace menger::testing {

/// Follows every operator new and delete on this thread while it exists, whatever the allocator.
/// It counts the bytes asked for, since what malloc adds depends on the state of the heap.
class HeapWatch {
 public:
  HeapWatch();
  HeapWatch(const HeapWatch&) = delete;
  HeapWatch& operator=(const HeapWatch&) = delete;
  ~HeapWatch();

  std::int64_t peak_bytes() const { return peak_; }
  /// 0 bytes for a block that is freed.
  void record(void* block, std::size_t bytes);

 private:
  std::unordered_map<void*, std::size_t> sizes_;
  std::int64_t used_ = 0;
  std::int64_t peak_ = 0;
};

}  // namespace menger::testing
