#include <array>

#include "streaming/methods.hpp"

namespace menger {

StreamTable stream_table(const StreamAlgorithms& own) {
  constexpr Problems kCutsAndMatchings{Problem::global_cut, Problem::sink_cut, Problem::st_cut,
                                       Problem::matching};
  constexpr Problems kThroughMatchings{Problem::st_cut, Problem::matching};
  const auto sketch = [&own](const StreamTask& task, const StreamSettings& settings) {
    return settings.search.matcher.empty() ? stream_sketch(task, settings)
                                           : stream_sketch_with_matcher(task, settings, own);
  };
  StreamTable table{
      {{"auto", "the one that should take the least space", kCutsAndMatchings, {}, {"epsilon"}},
       stream_automatic},
      {{"adaptive", "sketch, after cheap tests rule out most vertices", kAllCuts,
        kGlobalAndSinkCuts},
       stream_adaptive},
      {{"sketch",
        "Algorithm 3 of Blikstad et al.",
        kAllCuts,
        kGlobalAndSinkCuts,
        {"threshold", "samples", "constants", "matcher"}},
       sketch},
      {{"certificate", "a sparse certificate"}, stream_certificate},
      {{"grow", "compressed certificates for a growing k"}, stream_grow},
      {{"store", "the whole graph, as a list or a matrix"}, stream_store},
      {{"lazy", "a matching, keeping O(n) edges at a time", kThroughMatchings, {}, {"epsilon"}},
       stream_lazy},
      {{"mirror-prox",
        "a matching by Algorithm 4 of Blikstad et al.",
        kThroughMatchings,
        {},
        {"epsilon", "constants"}},
       stream_mirror_prox},
      {{"absorb", "forgets a vertex's edges once no small cut can separate it", kGlobalAndSinkCuts,
        kGlobalAndSinkCuts},
       stream_absorb},
      {{"forest", "decides --at-least 1 in one pass with deletions", kGlobalAndSinkCuts,
        kGlobalAndSinkCuts},
       stream_forest}};
  constexpr std::array<std::string_view, 8> kReserved{"auto", "adaptive", "sketch", "certificate",
                                                      "grow", "store",    "lazy",   "mirror-prox"};
  for (const auto& entry : own) {
    table.add_own({own_method(entry.first),
                   [&entry](const StreamTask& task, const StreamSettings& /*settings*/) {
                     return StreamResult{entry.first, entry.second(task)};
                   }},
                  kReserved);
  }
  return table;
}

}  // namespace menger
