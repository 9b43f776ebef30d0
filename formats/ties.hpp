// The entries of a matrix that are not zero, and the graph that they stand for.
#pragma once

#include "formats/collector.hpp"

namespace menger {

/// The rows or the columns of a matrix. Without names they go by number, from 1.
struct MatrixSide {
  std::uint64_t count = 0;
  std::vector<std::string> names = {};
};

/// The entries are held until the end, since a name's prefix and a tie's mirror depend on them all.
class Ties {
 public:
  Ties(const TextInput& input, Collector& graph) : input_(input), graph_(graph) {}

  /// Both count from 0.
  void add(std::uint64_t row, std::uint64_t column);

  /// Row i and column i are one vertex, unless both have names: then those of one name are.
  void end_one_mode(const MatrixSide& rows, const MatrixSide& columns);
  /// Rows and columns are different vertices. If their names meet, they get the prefixes L and R.
  void end_two_mode(const MatrixSide& rows, const MatrixSide& columns);

 private:
  std::vector<Vertex> vertices_of(const MatrixSide& side, std::string_view prefix);
  /// From an entry's row and column to the vertices that it joins.
  void place(const std::vector<Vertex>& of_row, const std::vector<Vertex>& of_column);

  const TextInput& input_;
  Collector& graph_;
  std::vector<std::pair<Vertex, Vertex>> entries_;
};

}  // namespace menger
