#pragma once

#include <cstdint>
#include <functional>

namespace menger {

/// Calls a progress callback after each fixed amount of work. The callback may throw to end the
/// work. For one thread.
class ProgressCallback {
 public:
  using Function = std::function<void(std::uint64_t, std::uint64_t)>;

  ProgressCallback() = default;
  /// `callback` must outlive this, and may be empty.
  ProgressCallback(const Function& callback, std::uint64_t total)
      : callback_(&callback), total_(total) {}

  void set_done(std::uint64_t done) { done_ = done; }
  /// Counts rows of the graph that were read.
  void tick(std::uint64_t rows = 1) {
    rows_ += rows;
    if (rows_ >= kRowsPerCall) call();
  }
  void call() {
    rows_ = 0;
    if (callback_ != nullptr && *callback_) (*callback_)(done_, total_);
  }

 private:
  static constexpr std::uint64_t kRowsPerCall = 2048;

  const Function* callback_ = nullptr;
  std::uint64_t done_ = 0;
  std::uint64_t total_ = 0;
  std::uint64_t rows_ = 0;
};

}  // namespace menger
