#include "parallel/flows/flows.hpp"
#include "parallel/methods.hpp"

namespace menger::parallel {

Finding by_one_flow(const Task& task, Meter& meter) {
  const Adjacency& adjacency = task.adjacency;
  const Region region(adjacency, task.eligible);
  task.note("One flow from {} to {} answers the question.", named(task.query.from),
            named(task.query.to));
  return {Flows(adjacency).best_side(adjacency.set_of(task.query.from), region, task.below, meter)};
}

}  // namespace menger::parallel
