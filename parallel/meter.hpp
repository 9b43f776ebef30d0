// The PRAM's accounts. A step adds to the work and the depth of the meter that it is given. Steps
// that do not wait for each other get meters of their own, from `fork`.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

namespace menger::parallel {

/// The steps besides flows and field operations. Each is charged the edges that it reads.
enum class Step { scans, distances, clustering, certificates, matchings };
inline constexpr std::array kStepNames{"scans", "distances", "clustering", "certificates",
                                       "matchings"};

/// Summed over all branches.
struct Work {
  std::uint64_t flow_calls = 0;
  /// The edges of all flow instances.
  std::uint64_t flow_edges = 0;
  /// Those that thinned a boundary.
  std::uint64_t matchings = 0;
  /// Multiply-adds in the prime field.
  std::uint64_t field_operations = 0;
  /// By Step.
  std::array<std::uint64_t, kStepNames.size()> edges_read = {};

  /// All counted operations.
  std::uint64_t total() const;
  friend bool operator==(const Work&, const Work&) = default;
};

/// Each along its own longest chain.
struct Depth {
  /// The clustering's steps of breadth-first search.
  std::uint64_t search_layers = 0;
  /// Flows.
  std::uint64_t batches = 0;
  std::uint64_t pivots = 0;

  friend bool operator==(const Depth&, const Depth&) = default;
};

/// The flows that run at the same time.
struct Batch {
  std::uint64_t flows = 0;
  std::uint64_t edges = 0;
};

/// Calls `step(index, thread)` for every index below `count`, on up to `threads` threads that are
/// numbered from 0. Passes on an exception once all have stopped.
void run_on_threads(std::size_t count, unsigned threads,
                    const std::function<void(std::size_t, unsigned)>& step);

class Meter {
 public:
  Meter() = default;
  /// `on_batch`, if set, hears of each batch once all its flows are counted.
  explicit Meter(std::function<void(const Batch&)> on_batch) : on_batch_(std::move(on_batch)) {}

  void count_flow(std::uint64_t edges) {
    ++work_.flow_calls;
    work_.flow_edges += edges;
    ++depth_.batches;
    if (on_batch_) on_batch_({1, edges});
  }
  void count_edges(Step step, std::uint64_t edges) {
    work_.edges_read[static_cast<std::size_t>(step)] += edges;
  }
  void count_matching() { ++work_.matchings; }
  void count_field_operations(std::uint64_t count) { work_.field_operations += count; }
  void count_pivot() { ++depth_.pivots; }
  void count_search_layer() { ++depth_.search_layers; }

  /// Runs `branch(index, thread, meter)` as run_on_threads does. Adds the work of all branches,
  /// and the depth of the deepest.
  void fork(std::size_t count, unsigned threads,
            const std::function<void(std::size_t, unsigned, Meter&)>& branch);
  /// The same for branches that are simulated in order, on the caller's thread.
  void fork(std::size_t count, const std::function<void(std::size_t, Meter&)>& branch);

  const Work& work() const { return work_; }
  const Depth& depth() const { return depth_; }

 private:
  void add_work(const Work& more);
  void add_beside(const Meter& other);
  void add_after(const Meter& other);

  Work work_;
  Depth depth_;
  std::function<void(const Batch&)> on_batch_;
  /// Of a fork's branches, while `on_batch_` waits for them.
  std::vector<Batch> batches_;
};

}  // namespace menger::parallel
