#include "streaming/absorb/absorb.hpp"

#include "streaming/store.hpp"

namespace menger {

StreamResult stream_absorb(const StreamTask& task, const StreamSettings& settings) {
  Absorbed absorbed = absorb(task, settings, AbsorbRole::alone);
  if (absorbed.answer) return {"absorb", std::move(*absorbed.answer)};
  return after_absorbing([&] {
    Answer answer = answer_in_one_pass(task, absorbed.below, absorbed.edges);
    answer.error_bound += absorbed.error_bound;
    return StreamResult{"absorb", std::move(answer)};
  });
}

}  // namespace menger
