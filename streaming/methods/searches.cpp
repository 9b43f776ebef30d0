// The algorithms that are just a search from search/, with passes as its oracle.
#include "streaming/methods.hpp"
#include "streaming/store.hpp"
#include "streaming/stream_oracle.hpp"

namespace menger {
namespace {

using Search = Finding (*)(Oracle&, const Opening&, const SearchSettings&);

StreamResult run_search(const std::string& name, Search search, const StreamTask& task,
                        const StreamSettings& settings) {
  try {
    StreamOracle oracle(task.stream, task.seed);
    if (!settings.as_protocol) oracle.allow_giving_up();
    return {name, search(oracle, Opening(oracle, task.query), settings.search).answer()};
  } catch (const FlowsStalled& stalled) {
    task.note("The flows advance too slowly, and the whole graph is smaller than their sample.");
    const Vertex below = task.query.at_least.value_or(task.stream.vertex_count());
    return {name,
            to_answer(cut_by_storing(task, below, stalled.edges)),
            std::nullopt,
            {"the flows of " + name +
             " stalled, so its last pass kept the whole graph, which is "
             "smaller than their sample"}};
  }
}

}  // namespace

StreamResult stream_adaptive(const StreamTask& task, const StreamSettings& settings) {
  return run_search("adaptive", search_adaptively, task, settings);
}

StreamResult stream_sketch(const StreamTask& task, const StreamSettings& settings) {
  return run_search("sketch", search_by_sketches, task, settings);
}

}  // namespace menger
