// The algorithms that find a matching, and through Definition 10.1 an s-t cut.
#include "streaming/matching/matchers.hpp"

#include "streaming/methods.hpp"

namespace menger {
namespace {

Matching find_matching(EdgeStream& stream, Matcher matcher, const MatcherSettings& settings) {
  BipartiteStream graph(stream);
  const CoveredMatching found = matcher(graph, settings);
  Matching matching{{found.pairs.begin(), found.pairs.end()}, {}, found.fractional_size};
  matching.cover.reserve(found.cover.size());
  for_each_member(found.cover, [&](Vertex v) { matching.cover.push_back(v); });
  return matching;
}

StreamResult run_matcher(std::string name, Matcher matcher, const StreamTask& task,
                         const StreamSettings& settings) {
  const double epsilon = settings.matching ? settings.matching->epsilon : 0;
  const MatcherSettings asked{task.seed, epsilon, settings.search.paper_constants};
  if (settings.matching) return {std::move(name), {}, find_matching(task.stream, matcher, asked)};

  task.note(
      "Splits every vertex into two copies. A minimum vertex cover of that bipartite graph is a "
      "minimum cut between {} and {}.",
      named(task.query.from), named(task.query.to), cited("Definition 10.1"));
  // Only a minimum cover gives a minimum cut, so epsilon is 0.
  const auto minimum_cover = [&](BipartiteStream& copies) { return matcher(copies, asked).cover; };
  return {std::move(name), separate_by_cover(task, minimum_cover)};
}

}  // namespace

StreamResult stream_lazy(const StreamTask& task, const StreamSettings& settings) {
  return run_matcher("lazy", match_lazily, task, settings);
}

StreamResult stream_mirror_prox(const StreamTask& task, const StreamSettings& settings) {
  return run_matcher("mirror-prox", match_by_mirror_prox, task, settings);
}

}  // namespace menger
