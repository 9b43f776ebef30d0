// The algorithms that are just a search from search/, with passes as its oracle.
#include "streaming/methods.hpp"
#include "streaming/stream_oracle.hpp"

namespace menger {

StreamResult stream_adaptive(const StreamTask& task, const StreamSettings& settings) {
  StreamOracle oracle(task.stream, task.seed);
  return {"adaptive",
          search_adaptively(oracle, Opening(oracle, task.query), settings.search).answer()};
}

StreamResult stream_sketch(const StreamTask& task, const StreamSettings& settings) {
  StreamOracle oracle(task.stream, task.seed);
  return {"sketch",
          search_by_sketches(oracle, Opening(oracle, task.query), settings.search).answer()};
}

}  // namespace menger
