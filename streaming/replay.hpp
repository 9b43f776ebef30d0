// The simulator: it turns a graph file into a simple edge stream on disk, in bounded memory.
#pragma once

#include <array>

#include "formats/collector.hpp"
#include "streaming/edge_file.hpp"
#include "streaming/metered_stream.hpp"

namespace menger {

inline constexpr std::array<std::string_view, 3> kOrderNames{"file", "random", "sorted"};

struct ReplayOptions {
  std::string order = "file";
  std::uint64_t seed = 0;
  /// The promise that no edge repeats, which saves looking.
  bool assume_simple = false;
  /// The records that a sort holds in memory, at 16 bytes each.
  std::size_t sort_records = 1 << 18;
  /// Hears how many edges have been read, and then how many have gone to be sorted.
  std::function<void(std::uint64_t)> progress = {};
  /// For messages.
  std::string file_name = "the stream";
};

/// What making the stream cost, outside the meter.
struct Preparation {
  std::uint64_t repeats_dropped = 0;
  unsigned sorts = 0;
  double seconds = 0;
};

struct SpooledGraph {
  VertexNames names;
  std::vector<std::string> notes;
  Preparation preparation;
  /// The final graph, with u < v. Without deletions it is the stream as well.
  EdgeFile edges;
  /// Throws InputError if the file is no longer the one that was read.
  std::function<void()> check_source;
  /// The stream, if it has deletions. A deletion is stored with u > v.
  std::optional<EdgeFile> updates = std::nullopt;

  bool has_deletions() const { return updates.has_value(); }
  /// The updates in a pass.
  std::uint64_t length() const { return updates ? updates->size() : edges.size(); }
  /// One pass. `progress` hears how many updates have gone by.
  void replay(detail::Pass& pass, const std::function<void(std::uint64_t)>& progress = {});
};

/// Calls `use` for each graph that `produce` writes to its sink.
void spool(const std::function<void(const GraphSink&)>& produce, const ReplayOptions& options,
           const std::function<void(SpooledGraph&)>& use);

/// A stream of just these updates. Those of one edge must alternate, and start with +1.
SpooledGraph spool_updates(Vertex n, std::span<const EdgeUpdate> updates);

/// Calls `use` for each graph in the file; "-" is standard input.
void spool_graphs(const std::string& path, const ReadOptions& read, const ReplayOptions& options,
                  const std::function<void(SpooledGraph&)>& use);

}  // namespace menger
