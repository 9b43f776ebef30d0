#pragma once

#include "streaming/external_sort.hpp"
#include "streaming/replay.hpp"

namespace menger {

/// Turns a file's updates into a stream on disk, in bounded memory. A file may hold several copies
/// of an edge. The stream keeps the updates by which the first copy comes and the last one goes.
class UpdateSpool {
 public:
  explicit UpdateSpool(const ReplayOptions& options)
      : options_(options), by_edge_(options.sort_records), by_time_(options.sort_records) {}

  void add(std::span<const ParsedUpdate> updates);
  /// Fills the graph's edges, and its updates if any deletion is left. Throws InputError for the
  /// first line that deletes an edge that is not there. Call it once.
  void finish(const Renumbering& renumber, SpooledGraph& graph);

 private:
  void drop_repeats(const Renumbering& renumber, SpooledGraph& graph);
  void schedule(std::uint64_t key, std::vector<std::uint64_t>& lines, SpooledGraph& graph);

  const ReplayOptions& options_;
  /// The provisional edge, and twice the line, plus 1 for a deletion.
  ExternalSorter by_edge_;
  ExternalSorter by_time_;
  std::uint64_t count_ = 0;
};

}  // namespace menger
