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
      {{"adaptive", "Algorithm 3 behind filters", kAllCuts, kGlobalAndSinkCuts}, stream_adaptive},
      {{"sketch",
        "the paper's Algorithm 3",
        kAllCuts,
        kGlobalAndSinkCuts,
        {"threshold", "samples", "constants", "matcher"}},
       sketch},
      {{"certificate", "a sparse certificate"}, stream_certificate},
      {{"grow", "packed certificates for a growing k"}, stream_grow},
      {{"store", "the whole graph, in its smaller form"}, stream_store},
      {{"lazy", "a matching from a pool of O(n) edges", kThroughMatchings, {}, {"epsilon"}},
       stream_lazy},
      {{"mirror-prox",
        "a matching by the paper's Algorithm 4",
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
