// Even's algorithm (solver/even_schedule.hpp) as one batch of at most k²/2 + n flows, each on up to
// m edges. The exact solver avoids most of these flows, by steps that wait for each other.
#include "parallel/flows/flows.hpp"
#include "parallel/methods.hpp"
#include "parallel/per_thread.hpp"
#include "solver/even_schedule.hpp"

namespace menger::parallel {
namespace {

/// A thread takes so many fans at a time, and shrinks one region from each to the next. Fewer would
/// measure more regions afresh, and more would balance the threads worse.
constexpr Vertex kFansABranch = 128;

/// A random order keeps the fans short.
EvenSchedule random_schedule(const Task& task) {
  Vec<Vertex> order = Random(task.settings.seed, "order").permutation(task.adjacency.size());
  if (!task.query.sink) return {std::move(order), 0, std::min(task.below, task.adjacency.size())};
  const auto later = std::stable_partition(order.begin(), order.end(),
                                           [&](Vertex v) { return !task.eligible.contains(v); });
  const auto opening = static_cast<Vertex>(later - order.begin());
  return {std::move(order), opening, opening};
}

}  // namespace

Finding by_even(const Task& task, Meter& meter) {
  const Adjacency& adjacency = task.adjacency;
  const EvenSchedule schedule = random_schedule(task);
  task.note(
      "Orders the vertices at random, to look for a cut below {}. It takes a flow between each "
      "pair of the first {}, and from each later vertex to all before it.",
      task.below, schedule.opening - schedule.cleared,
      highlighted(schedule.before(schedule.opening)), cited("Even's algorithm"));
  PerThread<Flows> flows(adjacency, task.settings.threads);
  BestSide best;

  const auto run_pairs = [&](Vertex place, Flows& engine, Meter& branch) {
    const Region region(adjacency, ~adjacency.closed_neighbourhood(schedule.order[place]));
    branch.fork(place, [&](std::size_t i, Meter& own) {
      const Vertex earlier = schedule.order[i];
      if (!region.inside.contains(earlier)) return;
      best.offer(engine.best_side(adjacency.only(earlier), region, task.below, own), place);
    });
  };
  const auto run_fans = [&](Vertex place, Flows& engine, Meter& branch) {
    Region region(adjacency, ~adjacency.set_of(schedule.before(place)));
    branch.fork(std::min(schedule.size() - place, kFansABranch), [&](std::size_t i, Meter& own) {
      const Vertex v = schedule.order[place + i];
      best.offer(engine.best_side(adjacency.only(v), region, task.below, own), place);
      region.inside.erase(v);
      region.volume -= adjacency.graph().degree(v) - adjacency.degree_into(v, region.inside);
    });
  };

  std::vector<Vertex> places;
  for (Vertex place = schedule.cleared; place < schedule.size();) {
    places.push_back(place);
    place += place < schedule.opening ? 1 : kFansABranch;
  }
  meter.fork(places.size(), task.settings.threads, [&](std::size_t i, unsigned thread, Meter& own) {
    if (places[i] < schedule.opening) return run_pairs(places[i], flows[thread], own);
    run_fans(places[i], flows[thread], own);
  });
  return {best.take()};
}

}  // namespace menger::parallel
