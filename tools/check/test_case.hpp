// One input for a method under test: all that its run depends on.
#pragma once

#include <string>
#include <vector>

#include "core/random.hpp"
#include "menger/query.hpp"

namespace menger {

struct CaseEdge {
  Vertex u;
  Vertex v;
  /// For two parties.
  bool is_bobs = false;
  /// For a stream. The updates of one pair alternate, and start with an insertion.
  bool deletes = false;

  std::uint64_t key() const { return edge_key(u, v); }
};

struct TestCase {
  Vertex vertices = 0;
  /// In the order of the stream.
  std::vector<CaseEdge> edges = {};
  /// As --problem names it.
  std::string problem = {};
  Query query = {};
  std::uint64_t seed = 0;
  /// What kind of graph it was made as.
  std::string origin = {};

  bool has_deletions() const;
  /// What the deletions leave.
  Graph graph() const;
  Graph share(bool is_bobs) const;
};

/// Without these vertices, and with the others numbered in their order. The query loses them too.
TestCase without_vertices(const TestCase& input, const std::vector<Vertex>& vertices);

/// With `gone` made one with `kept`. Of two edges that become equal, the earlier stays.
TestCase with_vertices_merged(const TestCase& input, Vertex kept, Vertex gone);

}  // namespace menger
