// Runs the tests of Even's algorithm on several threads, with a result that does not depend on
// them.
#pragma once

#include <atomic>
#include <mutex>

#include "core/flow/terminals.hpp"
#include "solver/even_schedule.hpp"
#include "solver/exact.hpp"
#include "solver/helper_threads.hpp"

namespace menger {

class SearchRunner {
 public:
  explicit SearchRunner(const EvenSearch& search)
      : SearchRunner(search.below, search.good_enough, search.options, thread_count(search)) {}
  SearchRunner(Vertex below, Vertex good_enough, const SolveOptions& options, unsigned threads)
      : good_enough_(good_enough),
        options_(options),
        threads_(threads),
        record_(std::uint64_t{below} << 32) {}

  /// Reports to the caller, so only for the caller's thread.
  ProgressCallback callers_callback(Vertex total) const { return {options_.progress, total}; }

  /// Each thread makes a worker and calls it with increasing places and the thread's callback.
  /// The opening's tests are the long ones, so they are handed out singly. An exception on any
  /// thread stops them all.
  template <class MakeWorker>
  std::optional<Cut> run(const EvenSchedule& schedule, MakeWorker make_worker) {
    const Vertex opening = schedule.opening;
    const Vertex last = schedule.size();
    std::atomic<Vertex> next = schedule.cleared;
    const auto work = [&](ProgressCallback& on_progress) {
      auto worker = make_worker();
      for (Vertex step = 1;;) {
        const Vertex from = next.fetch_add(step);
        if (from >= last || paths_needed(from) == 0) return;
        on_progress.set_done(from);
        for (Vertex i = from; i < std::min(from + step, last); ++i) worker(i, on_progress);
        step = from < opening ? 1 : std::min<Vertex>(1 + (from - opening) / 64, 1024);
        on_progress.call();
      }
    };
    run_on_threads(threads_, callers_callback(last), std::cref(work));
    return std::move(best_);
  }

  /// The paths that search `number` must find for its cut to be of no use. Ties go to the lower
  /// number, as they would on one thread.
  Vertex paths_needed(Vertex number) const {
    const std::uint64_t record = record_.load(std::memory_order_relaxed);
    const auto size = static_cast<Vertex>(record >> 32);
    const bool is_earlier = number < static_cast<Vertex>(record);
    if (size <= good_enough_) return is_earlier ? good_enough_ + 1 : 0;
    return is_earlier ? size + 1 : size;
  }

  /// Finishes a flow from the neighbours of `source`, and records its cut if it falls short.
  template <class Flow>
  void settle(Flow& flow, Vertex source, Vertex number, ProgressCallback& on_progress) {
    const Vertex needed = paths_needed(number);
    const Vertex paths = flow.augment(needed, on_progress);
    if (paths >= needed) return;
    Cut cut = flow.minimum_cut(Nearest::starts);
    MENGER_CHECK(cut.size() == paths);
    cut.side.insert(source);
    const std::uint64_t record = std::uint64_t{std::max(paths, good_enough_)} << 32 | number;
    const std::lock_guard lock(mutex_);
    if (record >= record_) return;
    record_ = record;
    best_ = std::move(cut);
  }

 private:
  static unsigned thread_count(const EvenSearch& search) {
    // A smaller graph is solved in about the time that a thread takes to start.
    constexpr std::uint64_t kEdgesWorthAThread = 20'000;
    if (search.graph.memory().meter() != nullptr) return 1;
    return static_cast<unsigned>(std::min<std::uint64_t>(
        search.options.threads, 1 + search.graph.edge_count() / kEdgesWorthAThread));
  }

  Vertex good_enough_;
  const SolveOptions& options_;
  unsigned threads_;
  /// The best cut's size, then the number of the search that found it.
  std::atomic<std::uint64_t> record_;
  std::mutex mutex_;
  std::optional<Cut> best_;
};

/// `head`, then all other vertices in a fixed random order, which keeps the searches short.
Vec<Vertex> order_starting_with(std::span<const Vertex> head, Vertex n, Memory memory);

}  // namespace menger
