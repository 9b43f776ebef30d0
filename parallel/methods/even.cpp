// Even's algorithm (1975) as one batch of flows: between each two of the first k vertices, and from
// each later vertex to all before it. With a sink, its closed neighbourhood comes first, and there
// are no pairs. The exact solver avoids most of these flows, by steps that wait for each other.
#include "parallel/flows/flows.hpp"
#include "parallel/methods.hpp"
#include "parallel/per_thread.hpp"

namespace menger::parallel {
namespace {

/// A thread takes so many fans at a time, and shrinks one region from each to the next.
constexpr std::size_t kFansABranch = 128;

class EvenFlows {
 public:
  explicit EvenFlows(const Task& task) : task_(task), adjacency_(task.adjacency) {
    // A random order keeps the fans short.
    Random random(task.settings.seed, "order");
    for (const Vertex v : random.permutation(adjacency_.size())) {
      if (task.query.sink && !task.eligible.contains(v)) continue;
      const bool opens = !task.query.sink && opening_.size() < task.below;
      (opens ? opening_ : later_).push_back(v);
    }
  }

  std::optional<Side> run(Meter& meter) {
    const std::size_t fan_branches = (later_.size() + kFansABranch - 1) / kFansABranch;
    PerThread<Flows> flows(adjacency_, task_.settings.threads);
    meter.fork(opening_.size() + fan_branches, task_.settings.threads,
               [&](std::size_t branch, unsigned thread, Meter& own) {
                 if (branch < opening_.size()) return run_pairs(branch, flows[thread], own);
                 run_fans(branch, flows[thread], own);
               });
    return best_.take();
  }

 private:
  void run_pairs(std::size_t branch, Flows& flows, Meter& meter) {
    const Region region(adjacency_, ~adjacency_.closed_neighbourhood(opening_[branch]));
    meter.fork(branch, [&](std::size_t i, Meter& own) {
      if (!region.inside.contains(opening_[i])) return;
      best_.offer(flows.best_side(adjacency_.only(opening_[i]), region, task_.below, own), branch);
    });
  }

  void run_fans(std::size_t branch, Flows& flows, Meter& meter) {
    const auto rest = std::span(later_).subspan((branch - opening_.size()) * kFansABranch);
    Region region(adjacency_, adjacency_.set_of(rest));
    meter.fork(std::min(rest.size(), kFansABranch), [&](std::size_t i, Meter& own) {
      const Vertex v = rest[i];
      best_.offer(flows.best_side(adjacency_.only(v), region, task_.below, own), branch);
      region.inside.erase(v);
      region.volume -= adjacency_.graph().degree(v) - adjacency_.degree_into(v, region.inside);
    });
  }

  const Task& task_;
  const Adjacency& adjacency_;
  std::vector<Vertex> opening_;
  std::vector<Vertex> later_;
  BestSide best_;
};

}  // namespace

Finding by_even(const Task& task, Meter& meter) {
  if (task.query.between_sets()) return by_one_flow(task, meter);
  return {EvenFlows(task).run(meter)};
}

}  // namespace menger::parallel
