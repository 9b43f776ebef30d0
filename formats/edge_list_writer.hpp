#pragma once

#include "core/file.hpp"
#include "core/vertex_set.hpp"
#include "menger/io.hpp"

namespace menger {

/// Writes Menger's own edge lists (docs/reference/formats.md): plain rows that any tool reads, with
/// the edge count and the isolated vertices in comments.
class EdgeListWriter {
 public:
  EdgeListWriter(const std::string& path, const VertexNames& names);

  /// First every edge is counted, then the same edges are written.
  void count_edge(Vertex u, Vertex v);
  void write_header();
  void write_edge(Vertex u, Vertex v);
  /// In place of those two, for a file of updates.
  void write_updates_header();
  void write_update(Vertex u, Vertex v, bool deletes);

  OutputFile& file() { return file_; }

 private:
  void write_untouched();
  void write_ends(Vertex u, Vertex v);
  void append_name(Vertex v);

  OutputFile file_;
  const VertexNames& names_;
  VertexSet touched_;
  std::uint64_t edges_ = 0;
  std::string row_;
};

}  // namespace menger
