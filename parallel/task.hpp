// What every parallel method is given, and what it finds.
#pragma once

#include <mutex>

#include "menger/notes.hpp"
#include "menger/query.hpp"
#include "parallel/adjacency.hpp"
#include "parallel/embedding/field.hpp"
#include "parallel/meter.hpp"

namespace menger::parallel {

/// The kinds of trial that the reduction may use. Each alone meets the error bound.
enum class TrialKinds { both, sources, isolating };

struct Settings {
  std::uint64_t seed = 0;
  double error = 1e-6;
  /// Neither the answer nor the counts depend on it.
  unsigned threads = 1;
  /// Cluster by Algorithm 1 as printed.
  bool paper_constants = false;
  TrialKinds trials = TrialKinds::both;
  /// The embedding's field. A smaller prime makes no answer wrong, but one under about n needs
  /// very many draws.
  std::uint32_t prime = kLargestPrime;
  bool reports_clusters = false;
  /// Gets the notes, with the vertices as they were given.
  Notes note = {};
  std::function<void(const Batch&)> on_batch = {};
};

struct Task {
  const Adjacency& adjacency;
  const Query& query;
  const Settings& settings;
  /// The vertices that can be in L. Unless the query has two ends, none has a degree under `below`.
  VertexSet eligible;
  /// k: only smaller cuts are sought. It stays as it is, so that no flow waits for another.
  Vertex below;
  /// Not for the branches of a fork, whose order depends on the threads.
  Notes note = settings.note;
};

/// A set L, and |N(L)|.
struct Side {
  Vertex cut_size;
  Members members;
};

/// The side with the least cut. Ties go to the lowest branch, so threads make no difference.
class BestSide {
 public:
  void offer(std::optional<Side> side, std::size_t branch) {
    if (!side) return;
    const std::lock_guard lock(mutex_);
    if (best_ && std::pair(best_->cut_size, branch_) <= std::pair(side->cut_size, branch)) return;
    best_ = std::move(side);
    branch_ = branch;
  }
  std::optional<Side> take() { return std::move(best_); }

 private:
  std::mutex mutex_;
  std::optional<Side> best_;
  std::size_t branch_ = 0;
};

}  // namespace menger::parallel
