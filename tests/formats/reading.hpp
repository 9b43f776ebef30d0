// What the tests of the readers share.
#pragma once

#include "menger/io.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {

/// The edges by name, then the isolated vertices.
inline std::string described(const NamedGraph& read) {
  std::string text;
  read.graph.for_each_edge(
      [&](Vertex u, Vertex v) { text += read.names[u] + "-" + read.names[v] + " "; });
  for (Vertex v = 0; v < read.names.size(); ++v) {
    if (read.graph.degree(v) == 0) text += read.names[v] + " ";
  }
  return text.substr(0, text.size() - 1);
}

inline NamedGraph read_text(const std::string& content, const ReadOptions& options = {}) {
  return read_graph(TempFile(content).path(), options);
}

inline std::string notes_on(const std::string& content) {
  std::string notes;
  for (const std::string& note : read_text(content).notes) notes += note + "; ";
  return notes;
}

/// A file's content, and its graph or a part of its error.
using Cases = std::vector<std::pair<std::string, std::string>>;

inline void check_read(const Cases& cases, const ReadOptions& options = {}) {
  for (const auto& [content, graph] : cases) {
    CAPTURE(content);
    CHECK(described(read_text(content, options)) == graph);
  }
}

inline void check_refused(const Cases& cases, const ReadOptions& options = {}) {
  for (const auto& [content, cause] : cases) {
    CAPTURE(content);
    CHECK_THROWS_AS(read_text(content, options), InputError);
    CHECK_THROWS_WITH(read_text(content, options), Contains(cause) && !Contains("\n"));
  }
}

}  // namespace menger::testing
