#include "streaming/growth.hpp"
#include "streaming/store.hpp"

namespace menger {

StreamResult stream_grow(const StreamTask& task, const StreamSettings& /*settings*/) {
  if (!has_cheap_bound(task.query)) return {"grow", Growth(task).finish()};
  const Vertex bound = task.query.at_least.value_or(0);
  return {"grow", to_answer(bound > 0 ? cut_by_certificate(task, bound) : std::nullopt)};
}

}  // namespace menger
