#include "tests/support/heap_watch.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>
#include <utility>

namespace menger::testing {
namespace {

thread_local HeapWatch* active_watch = nullptr;

void* tracked(void* block, std::size_t bytes) {
  // The watch must not see its own table.
  if (HeapWatch* watch = std::exchange(active_watch, nullptr)) {
    watch->record(block, bytes);
    active_watch = watch;
  }
  return block;
}

}  // namespace

HeapWatch::HeapWatch() { active_watch = this; }
HeapWatch::~HeapWatch() { active_watch = nullptr; }

void HeapWatch::record(void* block, std::size_t bytes) {
  const std::size_t before = std::exchange(sizes_[block], bytes);
  used_ += static_cast<std::int64_t>(bytes) - static_cast<std::int64_t>(before);
  peak_ = std::max(peak_, used_);
}

}  // namespace menger::testing

void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  return menger::testing::tracked(std::malloc(std::max<std::size_t>(bytes, 1)), bytes);
}
void* operator new(std::size_t bytes) {
  if (void* block = operator new(bytes, std::nothrow)) return block;
  throw std::bad_alloc();
}
void operator delete(void* block) noexcept { std::free(menger::testing::tracked(block, 0)); }
void operator delete(void* block, std::size_t /*bytes*/) noexcept { operator delete(block); }
