#include "parallel/meter.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <numeric>
#include <vector>

namespace menger::parallel {

std::uint64_t Work::total() const {
  return std::accumulate(edges_read.begin(), edges_read.end(), flow_edges + field_operations);
}

void run_on_threads(std::size_t count, unsigned threads,
                    const std::function<void(std::size_t, unsigned)>& step) {
  std::atomic<std::size_t> next = 0;
  const auto take_steps = [&](unsigned thread) {
    try {
      for (std::size_t index = next++; index < count; index = next++) step(index, thread);
    } catch (...) {
      next = count;
      throw;
    }
  };
  std::vector<std::future<void>> others;
  for (unsigned thread = 1; thread < std::min<std::size_t>(threads, count); ++thread) {
    // Where the system grants no more threads, the others do the work.
    others.push_back(std::async(std::launch::async | std::launch::deferred, take_steps, thread));
  }
  take_steps(0);
  for (std::future<void>& other : others) other.get();
}

void Meter::fork(std::size_t count, unsigned threads,
                 const std::function<void(std::size_t, unsigned, Meter&)>& branch) {
  std::vector<Meter> by_thread(std::max(threads, 1U));
  run_on_threads(count, threads, [&](std::size_t index, unsigned thread) {
    Meter own;
    if (on_batch_) own.on_batch_ = [&own](const Batch& batch) { own.batches_.push_back(batch); };
    branch(index, thread, own);
    by_thread[thread].add_beside(own);
  });
  Meter all;
  for (const Meter& meter : by_thread) all.add_beside(meter);
  add_after(all);
}

void Meter::fork(std::size_t count, const std::function<void(std::size_t, Meter&)>& branch) {
  fork(count, 1, [&](std::size_t index, unsigned /*thread*/, Meter& own) { branch(index, own); });
}

void Meter::add_work(const Work& more) {
  work_.flow_calls += more.flow_calls;
  work_.flow_edges += more.flow_edges;
  work_.matchings += more.matchings;
  work_.field_operations += more.field_operations;
  for (std::size_t i = 0; i < more.edges_read.size(); ++i)
    work_.edges_read[i] += more.edges_read[i];
}

void Meter::add_beside(const Meter& other) {
  add_work(other.work_);
  depth_.search_layers = std::max(depth_.search_layers, other.depth_.search_layers);
  depth_.batches = std::max(depth_.batches, other.depth_.batches);
  depth_.pivots = std::max(depth_.pivots, other.depth_.pivots);
  batches_.resize(std::max(batches_.size(), other.batches_.size()));
  for (std::size_t i = 0; i < other.batches_.size(); ++i) {
    batches_[i].flows += other.batches_[i].flows;
    batches_[i].edges += other.batches_[i].edges;
  }
}

void Meter::add_after(const Meter& other) {
  add_work(other.work_);
  depth_.search_layers += other.depth_.search_layers;
  depth_.batches += other.depth_.batches;
  depth_.pivots += other.depth_.pivots;
  for (const Batch& batch : other.batches_) on_batch_(batch);
}

}  // namespace menger::parallel
