#include "solver/helper_threads.hpp"

#include <atomic>
#include <future>
#include <vector>

namespace menger {
namespace {

struct Abandoned : std::exception {};

}  // namespace

void run_on_threads(unsigned threads, Pulse callers_pulse,
                    const std::function<void(Pulse&)>& work) {
  if (threads <= 1) return work(callers_pulse);
  constexpr std::chrono::milliseconds kWaitPerBeat(50);
  std::atomic<bool> has_failed = false;
  const auto run_beating = [&](const Pulse::Callback& on_beat) {
    const Pulse::Callback check = [&](std::uint64_t done, std::uint64_t total) {
      if (has_failed) throw Abandoned();
      if (on_beat) on_beat(done, total);
    };
    try {
      Pulse pulse(check, 0);
      work(pulse);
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
      helpers.push_back(std::async(std::launch::async, run_beating, Pulse::Callback()));
    }
    run_beating([&](std::uint64_t done, std::uint64_t /*total*/) {
      callers_pulse.set_done(done);
      callers_pulse.beat();
    });
    for (std::future<void>& helper : helpers) {
      while (helper.wait_for(kWaitPerBeat) != std::future_status::ready) callers_pulse.beat();
      helper.get();
    }
  } catch (...) {
    has_failed = true;
    throw;
  }
}

}  // namespace menger
