// The two simple ways to make Even's algorithm cheaper, against which `auto` is measured. Both
// first settle cuts of one or two vertices, and run on sparse certificates.
#include "parallel/preprocessing.hpp"

namespace menger::parallel {

// Exact, in O(log κ) batches. The last has O(κ² + n) flows on O(κ n) edges each.
Finding by_growing_certificates(const Task& task, Meter& meter) {
  if (std::optional<Finding> settled = settle_small_cuts(task, meter)) return std::move(*settled);
  for (Vertex k = kFirstDoubledBound;; k *= 2) {
    const BoundedTask bounded(task, std::min(k, task.below), true, meter);
    Finding finding = by_even(bounded.task(), meter);
    if (finding.side || k >= task.below) return finding;
  }
}

// The fans to a sink outside a minimum cut find it, with no pairs. The cut has at most k - 1
// vertices, so s different sinks all lie in it with a chance of at most ∏ (k - 1 - i) / (n - i),
// over i < s. One batch, of under s n flows.
Finding by_random_sinks(const Task& task, Meter& meter) {
  if (std::optional<Finding> settled = settle_small_cuts(task, meter)) return std::move(*settled);
  const BoundedTask bounded(task, task.below, true, meter);
  if (task.query.sink) return by_even(bounded.task(), meter);

  const Adjacency& adjacency = bounded.task().adjacency;
  const Vec<Vertex> sinks = Random(task.settings.seed, "sinks").permutation(adjacency.size());
  Vertex count = 0;
  double miss = 1;
  for (; miss > task.settings.error; ++count) {
    miss *= static_cast<double>(task.below - 1 - count) / (adjacency.size() - count);
  }
  task.note(
      "Draws {} at random. One outside a minimum cut finds that cut, and the chance that there is "
      "none is at most {}.",
      how_many(count, "sink"), miss, highlighted(std::span(sinks).first(count)));
  BestSide best;
  meter.fork(count, [&](std::size_t i, Meter& own) {
    const Query query{{}, {}, sinks[i], task.query.at_least};
    const Task to_sink{adjacency,  query,  task.settings, ~adjacency.closed_neighbourhood(sinks[i]),
                       task.below, Notes()};
    best.offer(by_even(to_sink, own).side, i);
  });
  return {best.take(), miss};
}

}  // namespace menger::parallel
