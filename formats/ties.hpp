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

  /// Both count from 0. `value` is the entry as written, which is its weight.
  void add(std::uint64_t row, std::uint64_t column, std::string_view value);

  /// Row i and column i are one vertex, unless both have names: then those of one name are.
  /// If the file holds one triangle by its form, its entries have no direction.
  void end_one_mode(const MatrixSide& rows, const MatrixSide& columns, bool is_triangle);
  /// Rows and columns are different vertices. If their names meet, they get the prefixes L and R.
  void end_two_mode(const MatrixSide& rows, const MatrixSide& columns);

 private:
  struct Entry {
    Vertex u;
    Vertex v;
    /// Its place in `weights_`.
    std::uint32_t weight;
  };

  /// Gives each row or column a name of its own, with a note.
  MatrixSide told_apart(MatrixSide side);
  std::vector<Vertex> vertices_of(const MatrixSide& side, std::string_view prefix);
  /// From an entry's row and column to the vertices that it joins.
  void place(const std::vector<Vertex>& of_row, const std::vector<Vertex>& of_column);

  const TextInput& input_;
  Collector& graph_;
  std::vector<Entry> entries_;
  /// The first stands for all, unless weights are wanted.
  std::vector<Decimal> weights_{Decimal()};
};

/// A header can promise vertices for nothing, and each of these would take a name. Throws
/// LimitError if far more are `promised` than the file has `used`.
void check_nameless_vertices(const TextInput& input, std::uint64_t promised, std::uint64_t used);

}  // namespace menger
