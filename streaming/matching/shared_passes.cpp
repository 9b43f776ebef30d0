// An algorithm asks for its passes by ordinary calls, so each one needs a stack of its own on which
// to wait for the others. Threads serve as those stacks, and take turns in a fixed order.
#include "streaming/matching/shared_passes.hpp"

#include <fmt/format.h>

#include <condition_variable>
#include <list>
#include <mutex>
#include <thread>

namespace menger {
namespace {

/// Unwinds an algorithm whose pass will never come.
struct PassCancelled {};

/// One algorithm, and the stream that it sees.
class WaitingAlgorithm final : public EdgeStream {
 public:
  WaitingAlgorithm(EdgeStream& real, const std::function<void(EdgeStream&)>& run) : real_(real) {
    thread_ = std::thread([this, run] {
      wait_for_turn(true);
      try {
        if (!is_cancelled_) run(*this);
      } catch (...) {
        failure_ = std::current_exception();
      }
      has_ended_ = true;
      give_turn(false);
    });
  }
  WaitingAlgorithm(const WaitingAlgorithm&) = delete;
  WaitingAlgorithm& operator=(const WaitingAlgorithm&) = delete;
  ~WaitingAlgorithm() override {
    is_cancelled_ = true;
    if (!has_ended_) take_a_turn();
    thread_.join();
  }

  Vertex vertex_count() const override { return real_.vertex_count(); }
  Memory memory() override { return real_.memory(); }

  /// Lets it compute until it wants a pass. False if it returned instead.
  bool advance() {
    take_a_turn();
    if (failure_) std::rethrow_exception(failure_);
    return !has_ended_;
  }
  detail::Pass& wanted_pass() const { return *pass_; }
  std::size_t stack_bytes() const { return stack_bytes_; }

 private:
  void run_pass(std::string_view /*purpose*/, detail::Pass& pass,
                std::size_t stack_bytes) override {
    if (is_cancelled_) throw PassCancelled();
    pass_ = &pass;
    stack_bytes_ = stack_bytes;
    give_turn(false);
    wait_for_turn(true);
    if (is_cancelled_) throw PassCancelled();
  }

  void take_a_turn() {
    give_turn(true);
    wait_for_turn(false);
  }
  void give_turn(bool to_algorithm) {
    const std::lock_guard lock(mutex_);
    is_algorithms_turn_ = to_algorithm;
    turn_changed_.notify_one();
  }
  void wait_for_turn(bool of_algorithm) {
    std::unique_lock lock(mutex_);
    turn_changed_.wait(lock, [&] { return is_algorithms_turn_ == of_algorithm; });
  }

  EdgeStream& real_;
  detail::Pass* pass_ = nullptr;
  std::size_t stack_bytes_ = 0;
  bool has_ended_ = false;
  bool is_cancelled_ = false;
  std::exception_ptr failure_;
  std::mutex mutex_;
  std::condition_variable turn_changed_;
  bool is_algorithms_turn_ = false;
  std::thread thread_;
};

/// The passes that the algorithms are waiting for, as one.
struct SharedPass final : detail::Pass {
  void feed(std::span<const Edge> edges) override {
    for (detail::Pass* pass : passes) pass->feed(edges);
  }
  void save_state(BitWriter& out) const override {
    for (const detail::Pass* pass : passes) pass->save_state(out);
  }
  void load_state(BitReader& in) override {
    for (detail::Pass* pass : passes) pass->load_state(in);
  }

  std::vector<detail::Pass*> passes;
};

}  // namespace

void run_in_shared_passes(EdgeStream& stream, std::size_t count,
                          const std::function<void(std::size_t, EdgeStream&)>& run) {
  std::list<WaitingAlgorithm> running;
  try {
    for (std::size_t i = 0; i < count; ++i) {
      running.emplace_back(stream, [&run, i](EdgeStream& own) { run(i, own); });
    }
  } catch (const std::system_error&) {
    throw LimitError(fmt::format("the system refused a thread for each of {} matchers", count));
  }
  while (true) {
    running.remove_if([](WaitingAlgorithm& algorithm) { return !algorithm.advance(); });
    if (running.empty()) return;
    SharedPass shared;
    std::size_t stack_bytes = 0;
    for (const WaitingAlgorithm& algorithm : running) {
      shared.passes.push_back(&algorithm.wanted_pass());
      stack_bytes += algorithm.stack_bytes();
    }
    detail::run_pass(stream, "matchers", shared, stack_bytes);
  }
}

}  // namespace menger
