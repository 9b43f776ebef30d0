// Bob's file in the protocol `stream`, whose updates come after Alice's and may delete her edges.
#pragma once

#include "menger/io.hpp"

namespace menger {

/// The net effect of a file on a graph that came before it.
struct LaterUpdates {
  NamedGraph inserted;
  /// On the same vertices.
  Graph deleted;

  struct EarlierEdge {
    Edge edge;
    std::uint64_t line;
  };
  /// The edges that it deletes without having inserted them, even if they then come back. In the
  /// order of their lines.
  std::vector<EarlierEdge> needed;
};

/// Any graph file will do. The earlier graph is simple, so deleting an edge of it twice is an
/// error.
LaterUpdates read_later_updates(const std::string& path, const ReadOptions& options);

/// The same, or if it may not delete earlier edges, just the file's final graph.
inline LaterUpdates read_party_file(const std::string& path, const ReadOptions& options,
                                    bool may_delete) {
  if (may_delete) return read_later_updates(path, options);
  return {read_graph(path, options), Graph(), {}};
}

/// Throws InputError for the first line of `path` that deletes an edge that `earlier` lacks.
void check_later_updates(const LaterUpdates& later, const std::string& path,
                         const NamedGraph& earlier);

}  // namespace menger
