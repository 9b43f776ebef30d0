#include "streaming/store.hpp"

#include "streaming/methods.hpp"

namespace menger {

StreamResult stream_store(const StreamTask& task, const StreamSettings& /*settings*/) {
  const std::uint64_t edges = count_edges(task.stream);
  const Vertex below = task.query.at_least.value_or(task.stream.vertex_count());
  return {"store",
          to_answer(cut_by_storing(task, below, edges), storing_error(task.stream, edges))};
}

}  // namespace menger
