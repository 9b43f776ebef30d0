// Runs numbered flow searches on several threads, with a result that does not depend on them.
#pragma once

#include <atomic>
#include <future>
#include <mutex>

#include "core/flow/terminals.hpp"
#include "solver/exact.hpp"

namespace menger {

class SearchRunner {
 public:
  explicit SearchRunner(const EvenSearch& search)
      : search_(search), record_(std::uint64_t{search.below} << 32) {}

  /// Each thread makes a worker and calls it with increasing numbers from [first, last). The first
  /// `opening` searches are the long ones, so they are handed out singly.
  template <class MakeWorker>
  std::optional<Cut> run(Vertex first, Vertex last, Vertex opening, MakeWorker make_worker) {
    std::atomic<Vertex> next = first;
    const auto work = [&](bool reports) {
      auto worker = make_worker();
      for (Vertex step = 1;;) {
        const Vertex from = next.fetch_add(step);
        if (from >= last || paths_needed(from) == 0) return;
        for (Vertex i = from; i < std::min(from + step, last); ++i) worker(i);
        step = from < opening ? 1 : std::min<Vertex>(1 + (from - opening) / 64, 1024);
        if (reports && search_.options.progress) search_.options.progress(from, last);
      }
    };
    std::vector<std::future<void>> helpers;
    for (unsigned i = 1; i < thread_count(); ++i) {
      helpers.push_back(std::async(std::launch::async, work, false));
    }
    work(true);
    for (auto& helper : helpers) helper.get();
    return std::move(best_);
  }

  /// The paths that search `number` must find for its cut to be of no use. Ties go to the lower
  /// number, as they would on one thread.
  Vertex paths_needed(Vertex number) const {
    const std::uint64_t record = record_.load(std::memory_order_relaxed);
    const auto size = static_cast<Vertex>(record >> 32);
    const bool is_earlier = number < static_cast<Vertex>(record);
    if (size <= search_.good_enough) return is_earlier ? search_.good_enough + 1 : 0;
    return is_earlier ? size + 1 : size;
  }

  /// Finishes a flow from the neighbours of `source`, and records its cut if it falls short.
  template <class Flow>
  void settle(Flow& flow, Vertex source, Vertex number) {
    const Vertex needed = paths_needed(number);
    const Vertex paths = flow.augment(needed);
    if (paths >= needed) return;
    Cut cut = flow.minimum_cut(Nearest::starts);
    cut.side.insert(source);
    const std::uint64_t record = std::uint64_t{std::max(paths, search_.good_enough)} << 32 | number;
    const std::lock_guard lock(mutex_);
    if (record >= record_) return;
    record_ = record;
    best_ = std::move(cut);
  }

 private:
  unsigned thread_count() const {
    constexpr std::uint64_t kEdgesWorthAThread = 20'000;
    if (search_.graph.memory().meter() != nullptr) return 1;
    return static_cast<unsigned>(std::min<std::uint64_t>(
        search_.options.threads, 1 + search_.graph.edge_count() / kEdgesWorthAThread));
  }

  const EvenSearch& search_;
  /// The best cut's size, then the number of the search that found it.
  std::atomic<std::uint64_t> record_;
  std::mutex mutex_;
  std::optional<Cut> best_;
};

/// The vertices before a given place in an order, for places that only grow.
class Prefix {
 public:
  Prefix(std::span<const Vertex> order, Memory memory)
      : order_(order), set_(static_cast<Vertex>(order.size()), memory) {}
  const VertexSet& before(Vertex place) {
    for (; size_ < place; ++size_) set_.insert(order_[size_]);
    return set_;
  }

 private:
  std::span<const Vertex> order_;
  VertexSet set_;
  Vertex size_ = 0;
};

/// `head`, then all other vertices in a fixed random order, which keeps the searches short.
Vec<Vertex> order_starting_with(std::span<const Vertex> head, Vertex n, Memory memory);

}  // namespace menger
