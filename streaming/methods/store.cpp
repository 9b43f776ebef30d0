#include "streaming/store.hpp"

#include "streaming/methods.hpp"

namespace menger {

StreamResult stream_store(const StreamTask& task, const StreamSettings& /*settings*/) {
  std::uint64_t edges = 0;
  task.stream.pass(
      "count", [&](Vertex /*u*/, Vertex /*v*/) { ++edges; }, edges);
  const Vertex below = task.query.at_least.value_or(task.stream.vertex_count());
  return {"store", to_answer(cut_by_storing(task, below, edges))};
}

}  // namespace menger
