#include <fmt/format.h>

#include "core/text.hpp"
#include "streaming/matching/matcher_oracle.hpp"
#include "streaming/methods.hpp"

namespace menger {
namespace {

StreamAlgorithm matcher_named(const std::string& name, const StreamSettings& settings,
                              const StreamAlgorithms& own) {
  if (name == "lazy" || name == "mirror-prox") {
    return [run = name == "lazy" ? stream_lazy : stream_mirror_prox,
            &settings](const StreamTask& task) { return run(task, settings).answer; };
  }
  if (const auto found = own.find(name); found != own.end()) return found->second;
  throw InputError(fmt::format(
      "--matcher must be lazy, mirror-prox or a streaming algorithm of your own, not {}",
      quoted_text(name)));
}

}  // namespace

StreamResult stream_sketch_with_matcher(const StreamTask& task, const StreamSettings& settings,
                                        const StreamAlgorithms& own) {
  // The sampling gets half of the allowed error, and the matcher's instances share the rest.
  SearchSettings search = settings.search;
  search.error /= 2;
  MatcherOracle oracle(task, matcher_named(search.matcher, settings, own), search.error);
  Answer answer = search_by_sketches(oracle, Opening(oracle, task.query), search).answer();
  answer.error_bound = std::min(1.0, answer.error_bound + oracle.error_bound());
  return {"sketch", std::move(answer)};
}

}  // namespace menger
