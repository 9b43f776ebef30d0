// Graphs and files to test on.
#pragma once

#include <filesystem>

#include "core/random.hpp"
#include "families/families.hpp"
#include "menger/io.hpp"
#include "menger/solve.hpp"

namespace menger::testing {

/// A file that goes when this does.
class TempFile {
 public:
  explicit TempFile(std::string_view content, const std::string& ending = "");
  TempFile(const TempFile&) = delete;
  TempFile& operator=(const TempFile&) = delete;
  ~TempFile();
  const std::string& path() const { return path_; }

 private:
  std::string path_;
};

/// One of each isomorphism class with `least` to `most` vertices, from nauty.
std::vector<Graph> all_graphs(Vertex least, Vertex most);

Graph shuffled(const Instance& instance, std::uint64_t seed);

/// Dense blocks in a row with thin joins, so that the connectivity is below the least degree.
Graph graph_with_small_cut(Vertex n, Random& random);

/// A graph in which all degrees are cut + 1, and `side` vertices have only `cut` neighbours.
Graph regular_with_cut(Vertex n, Vertex side, Vertex cut, std::uint64_t seed);

/// Global, to a sink, or between sets, and sometimes with a bound.
Query random_query(Vertex n, Random& random);

struct PublishedGraph {
  std::string path;
  std::string format;
  std::optional<std::uint64_t> vertices;
  std::optional<std::uint64_t> edges;
  Vertex connectivity;
};

/// The files listed in $MENGER_GRAPHS, and those in its small/ (as format "small"). Without the
/// setting there are none, and the test is reported as skipped.
std::vector<PublishedGraph> published_graphs();

}  // namespace menger::testing
