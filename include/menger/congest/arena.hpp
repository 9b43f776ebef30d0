// Memory for nodes. The simulator visits nodes in the order of their ids, so state that lies in
// that order is several times quicker to reach than state that the heap has scattered.
#pragma once

#include <array>
#include <cstddef>
#include <new>
#include <type_traits>
#include <utility>
#include <vector>

namespace menger::congest {

class Slabs;

/// Serves some nodes with consecutive ids, from a free list for each size.
class Arena {
 public:
  explicit Arena(Slabs& slabs) : slabs_(&slabs) {}

  void* allocate(std::size_t bytes) {
    if (bytes > kLargest) return ::operator new(bytes);
    Free*& first = free_[size_class(bytes)];
    return first == nullptr ? carve(size_class(bytes) * kGrain) : std::exchange(first, first->next);
  }
  void deallocate(void* block, std::size_t bytes) {
    if (bytes > kLargest) return ::operator delete(block);
    Free*& first = free_[size_class(bytes)];
    first = new (block) Free{first};
  }

 private:
  struct Free {
    Free* next;
  };
  static constexpr std::size_t kGrain = 16;
#ifdef __SANITIZE_ADDRESS__
  static constexpr std::size_t kLargest = 0;
#else
  static constexpr std::size_t kLargest = 2048;
#endif

  static std::size_t size_class(std::size_t bytes) {
    return bytes == 0 ? 1 : (bytes - 1) / kGrain + 1;
  }
  void* carve(std::size_t bytes);

  Slabs* slabs_;
  std::byte* next_ = nullptr;
  std::size_t left_ = 0;
  std::array<Free*, kLargest / kGrain + 2> free_{};
};

/// Without an arena, it uses the heap.
template <class T>
struct ArenaAllocator {
  using value_type = T;
  using propagate_on_container_move_assignment = std::true_type;
  using propagate_on_container_swap = std::true_type;

  ArenaAllocator() = default;
  ArenaAllocator(Arena& source) : arena(&source) {}
  template <class U>
  ArenaAllocator(const ArenaAllocator<U>& other) : arena(other.arena) {}

  T* allocate(std::size_t count) {
    const std::size_t bytes = count * sizeof(T);
    return static_cast<T*>(arena != nullptr ? arena->allocate(bytes) : ::operator new(bytes));
  }
  void deallocate(T* items, std::size_t count) {
    if (arena == nullptr) return ::operator delete(items);
    arena->deallocate(items, count * sizeof(T));
  }
  friend bool operator==(const ArenaAllocator&, const ArenaAllocator&) = default;

  Arena* arena = nullptr;
};

/// Made from `node.arena()`. It must not outlive the run.
template <class T>
using NodeVector = std::vector<T, ArenaAllocator<T>>;

}  // namespace menger::congest
