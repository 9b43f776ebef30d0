// What the values in a table's columns say about their meaning.
#pragma once

#include <unordered_set>

#include "formats/tables/table.hpp"

namespace menger {

using Names = std::vector<std::string_view>;
using NameSet = std::unordered_set<std::string_view>;

/// One column, in as many of the first rows as evidence needs.
struct Column {
  Column(Rows rows, std::size_t place);

  bool is_distinct() const { return values.size() == cells.size(); }

  Names cells;
  NameSet values;
  /// Every cell is a whole number, such as 7 or 7.0; a number; filled, and no number.
  bool is_whole = true;
  bool is_numeric = true;
  bool is_text = true;
};

/// Two columns, read as the ends of edges.
struct Pairing {
  Pairing(const Column& first, const Column& second);

  bool is_simple() const { return loops == 0 && repeats == 0; }
  /// Whether the two draw on one set of names, which a weight or an id seldom does.
  bool shares_most() const { return shared > 0 && 2 * shared >= most_values; }

  /// Values that occur in both.
  std::size_t shared = 0;
  std::size_t most_values;
  std::size_t loops = 0;
  /// In either direction.
  std::size_t repeats = 0;
};

/// Whether rows that agree in `key` agree in `other`.
bool determines(const Column& key, const Column& other);

/// For names such as L1, L2, L3 or 0, 1, 2: what stands before the number.
std::optional<std::string_view> stem_of_sequence(const Names& names);

/// A name without the digits at its end.
std::string_view without_number(std::string_view name);

}  // namespace menger
