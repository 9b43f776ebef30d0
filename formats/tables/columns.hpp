// What a table's columns hold, and how any two of them go together. Each is described once.
#pragma once

#include <map>
#include <unordered_set>

#include "formats/choices.hpp"
#include "formats/tables/header.hpp"

namespace menger {

using Names = std::vector<std::string_view>;
using NameSet = std::unordered_set<std::string_view>;

/// One column, in its first thousand rows.
struct Column {
  /// Of the cells that are filled. 7.0 is whole.
  enum class Kind { empty, whole, real, text, mixed };

  Column(Rows rows, std::size_t place, std::string_view heading = {});

  bool is_numeric() const { return kind == Kind::whole || kind == Kind::real; }
  bool is_full_of(Kind wanted) const { return kind == wanted && blanks == 0; }
  std::size_t distinct() const { return count_of.size(); }
  bool is_distinct() const { return distinct() == cells.size(); }

  std::string_view name;
  Names cells;
  /// How often each value other than a blank occurs.
  std::unordered_map<std::string_view, std::size_t> count_of;
  std::size_t blanks = 0;
  Kind kind = Kind::empty;
  /// It never falls, as numbers if it holds numbers.
  bool is_sorted = true;
  /// As L1, L2, L3 and 0, 1, 2 do.
  bool counts_up = false;
  /// By its name, or since it holds dates or seconds since 1970.
  bool holds_times = false;
};

/// Two columns, read as the ends of edges.
struct Pairing {
  Pairing(const Column& first, const Column& second);

  bool is_simple() const { return loops == 0 && repeats == 0; }
  /// Whether at least 1/`part` of the values of the richer column are in the other too.
  bool shares(std::size_t part) const { return shared > 0 && part * shared >= most_values; }

  /// Both hold whole numbers, or neither holds only numbers.
  bool is_alike;
  /// Values that occur in both.
  std::size_t shared = 0;
  std::size_t fewest_values;
  std::size_t most_values;
  std::size_t loops = 0;
  /// The loops that two unrelated columns with these values would have.
  double loops_by_chance = 0;
  /// In either direction.
  std::size_t repeats = 0;
};

/// Whether rows that agree in `key` agree in `other`.
bool determines(const Column& key, const Column& other);

/// The columns below a table's header.
class Columns {
 public:
  Columns(const Table& table, const Header& header)
      : header_(header),
        end_(std::min(widest_row(header.body), table.first_column + kMostWeighedColumns)) {}

  /// Columns from this one on are ignored, unless the header or a flag names them.
  std::size_t end() const { return end_; }
  const Column& operator[](std::size_t place) const {
    return columns_.try_emplace(place, header_.body, place, header_.name_of(place)).first->second;
  }
  const Pairing& operator[](ColumnPair pair) const {
    return pairings_.try_emplace(pair, (*this)[pair[0]], (*this)[pair[1]]).first->second;
  }

 private:
  /// Fewer would miss ends far to the right; more take quadratic time, and add chance rivals.
  static constexpr std::size_t kMostWeighedColumns = 16;
  const Header& header_;
  std::size_t end_;
  mutable std::map<std::size_t, Column> columns_;
  mutable std::map<ColumnPair, Pairing> pairings_;
};

/// Fills in what `menger inspect` shows of the columns.
void summarise(const Columns& columns, TableSurvey& survey);

/// For names such as L1, L2, L3 or 0, 1, 2: what stands before the number.
std::optional<std::string_view> stem_of_sequence(const Names& names);

/// A name without the digits at its end.
std::string_view without_number(std::string_view name);

}  // namespace menger
