#include "solver/helper_threads.hpp"

#include <atomic>
#include <future>
#include <vector>

namespace menger {
namespace {

struct Abandoned : std::exception {};

}  // namespace

void run_on_threads(unsigned threads, ProgressCallback callers_callback,
                    const std::function<void(ProgressCallback&)>& work) {
  if (threads <= 1) return work(callers_callback);
  constexpr std::chrono::milliseconds kWaitPerCall(50);
  std::atomic<bool> has_failed = false;
  const auto run_beating = [&](const ProgressCallback::Function& on_beat) {
    const ProgressCallback::Function check = [&](std::uint64_t done, std::uint64_t total) {
      if (has_failed) throw Abandoned();
      if (on_beat) on_beat(done, total);
    };
    try {
      ProgressCallback on_progress(check, 0);
      work(on_progress);
    } catch (const Abandoned&) {
      // The thread that failed has the cause.
      return;
    } catch (...) {
      has_failed = true;
      throw;
    }
  };
  // Destroying a future waits for its thread.
  std::vector<std::future<void>> helpers;
  try {
    for (unsigned i = 1; i < threads; ++i) {
      helpers.push_back(std::async(std::launch::async, run_beating, ProgressCallback::Function()));
    }
    run_beating([&](std::uint64_t done, std::uint64_t /*total*/) {
      callers_callback.set_done(done);
      callers_callback.call();
    });
    for (std::future<void>& helper : helpers) {
      while (helper.wait_for(kWaitPerCall) != std::future_status::ready) callers_callback.call();
      helper.get();
    }
  } catch (...) {
    has_failed = true;
    throw;
  }
}

}  // namespace menger
