#include "streaming/methods.hpp"

namespace menger {

StreamTable stream_table(const StreamAlgorithms& own) {
  StreamTable table{
      {{"auto", "the one that should take the least space"}, stream_automatic},
      {{"adaptive", "Algorithm 3 behind filters", kAllCuts, kGlobalAndSinkCuts}, stream_adaptive},
      {{"sketch",
        "the paper's Algorithm 3",
        kAllCuts,
        kGlobalAndSinkCuts,
        {"threshold", "samples", "constants"}},
       stream_sketch},
      {{"certificate", "a sparse certificate"}, stream_certificate}};
  for (const auto& entry : own) {
    table.add({own_method(entry.first),
               [&entry](const StreamTask& task, const StreamSettings& /*settings*/) {
                 return StreamResult{entry.first, entry.second(task)};
               }});
  }
  return table;
}

}  // namespace menger
