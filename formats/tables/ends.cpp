#include "formats/tables/ends.hpp"

#include <fmt/format.h>

#include "formats/tables/evidence.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

bool is_same_kind(const Column& a, const Column& b) {
  return (a.is_whole && b.is_whole) || (!a.is_numeric && !b.is_numeric);
}

/// Weighs the first two columns against the others that could hold the ends.
class EndChooser {
 public:
  EndChooser(const Table& table, const Header& header)
      : table_(table),
        header_(header),
        usual_{table.first_column, table.first_column + 1},
        shifted_{usual_[0] + 1, usual_[1] + 1},
        first_(column(usual_[0])),
        second_(column(usual_[1])),
        third_(column(shifted_[1])),
        as_usual_(first_, second_),
        as_shifted_(second_, third_) {}

  ColumnPair by_names(const std::vector<NamedEnds>& pairs) const {
    const auto [named, sureness] = pairs[0];
    const bool is_usual =
        std::ranges::min(named) == usual_[0] && std::ranges::max(named) == usual_[1];
    if (is_usual) return lacks_a_name() && by_values() == shifted_ ? shifted_ : named;
    if (sureness == NamedEnds::Sureness::plain) return named;
    if (sureness == NamedEnds::Sureness::possible && !has_named_ids()) {
      const bool meets = Pairing(column(named[0]), column(named[1])).shared > 0;
      if (as_usual_.shared > 0 && !meets) return usual_;
      const bool has_ids = first_.is_distinct() && as_usual_.shared == 0;
      if (!has_ids || !meets) refuse(named, usual_);
    }
    // Further pairs may be other names for the same vertices, or their attributes.
    for (const NamedEnds& other : std::span(pairs).subspan(1)) {
      if (!determines(column(named[0]), column(other.columns[0])) ||
          !determines(column(named[1]), column(other.columns[1]))) {
        refuse(named, other.columns);
      }
    }
    return named;
  }

  ColumnPair by_values() const {
    if (third_.values.contains("") && third_.values.size() == 1) return usual_;
    if (first_.is_distinct() && has_row_ids()) return shifted_;
    if (header_.body.size() < 3) return usual_;
    if (first_.is_distinct() && may_have_row_ids()) refuse(shifted_, usual_);
    if (as_usual_.shared == 0) question_later_columns();
    if (as_usual_.shared == 0 && names_one_thing()) {
      table_.refuse(header_.body[0],
                    "seems to name one thing in its first two columns; give the ends as --columns "
                    "A,B, or if a name has a space in it, put it in double quotes");
    }
    return usual_;
  }

 private:
  Column column(std::size_t place) const { return {header_.body, place}; }

  bool lacks_a_name() const {
    return header_.names && header_.names->fields.size() + 1 == header_.body[0].fields.size();
  }

  bool has_named_ids() const {
    return header_.names && names_row_ids(header_.names->field(usual_[0])) && first_.is_distinct();
  }

  bool has_row_ids() const {
    if (third_.values.contains("") && !has_named_ids()) return false;
    const bool counts_up = stem_of_sequence(first_.cells).has_value();
    if (has_named_ids()) {
      const std::string name = letters_and_digits(header_.names->field(usual_[0]));
      // "id,parent,length" is a tree, whose ids are its vertices.
      const bool may_be_tree = !name.empty() && as_usual_.shared + 1 >= second_.values.size() &&
                               as_usual_.shared > 0 && as_usual_.is_simple() &&
                               (as_shifted_.shared == 0 || as_shifted_.loops > 0);
      if (may_be_tree && is_same_kind(second_, third_)) refuse(shifted_, usual_);
      if (name.empty()) return true;
      if (may_be_tree || !is_same_kind(second_, third_)) return false;
      if (counts_up || (as_usual_.shared == 0 && as_shifted_.shared > 0)) return true;
    }
    const bool are_surely_ids = second_.is_text || (counts_up && first_.is_text);
    return are_surely_ids && as_usual_.shared == 0 && as_shifted_.shares_most() &&
           as_shifted_.loops == 0 && first_.cells.size() > 2;
  }

  bool may_have_row_ids() const {
    if (!is_same_kind(second_, third_) || third_.values.contains("")) return false;
    const bool counts_up = stem_of_sequence(first_.cells).has_value();
    const bool shares_some =
        as_shifted_.shared > 0 && 4 * as_shifted_.shared >= as_shifted_.most_values;
    if (as_usual_.shared == 0) {
      const bool is_unlike_second = first_.is_numeric != second_.is_numeric;
      return shares_some || (counts_up && is_unlike_second && as_shifted_.is_simple()) ||
             has_named_ids();
    }
    // A weighted path or cycle has a first column without repeats too.
    const bool is_path = as_usual_.is_simple() && as_usual_.shared + 1 >= first_.cells.size();
    if (is_path || !counts_up) return false;
    return (as_shifted_.is_simple() && (shares_some || as_usual_.loops > 0)) ||
           (as_shifted_.shares_most() && as_shifted_.loops == 0 && as_usual_.loops > 0);
  }

  /// As a given name and a surname do, or a code and an id: the pair repeats while a word follows.
  bool names_one_thing() const {
    if (!third_.is_text || as_usual_.repeats == 0) return false;
    const bool forward = determines(first_, second_);
    const bool backward = determines(second_, first_);
    return (forward && backward) ||
           ((forward || backward) && 2 * as_usual_.repeats >= first_.cells.size());
  }

  /// No name is at both ends. That is so in a bipartite graph, but also if a column is a time, a
  /// relation or a label.
  void question_later_columns() const {
    constexpr std::size_t kFewestNames = 3;
    const Column fourth = column(shifted_[1] + 1);
    const auto could_be_ends = [&](const Column& a, const Column& b) {
      const Pairing pairing(a, b);
      return pairing.shares_most() && pairing.most_values >= kFewestNames &&
             10 * pairing.loops <= a.cells.size() && !b.values.contains("");
    };
    const bool has_labels = determines(first_, second_) && determines(second_, first_);
    // The leaves of a star and their weights may well be the same small numbers.
    const bool is_weighted_star = first_.values.size() == 1 && first_.is_whole;
    if (!is_weighted_star && is_same_kind(second_, third_) && could_be_ends(second_, third_))
      refuse(shifted_, usual_);
    if ((third_.is_text || (has_labels && second_.is_text)) && could_be_ends(first_, third_)) {
      refuse({usual_[0], shifted_[1]}, usual_);
    }
    if (second_.is_text && could_be_ends(second_, fourth)) {
      refuse({usual_[1], shifted_[1] + 1}, usual_);
    }
    const bool are_attributes = !first_.is_distinct() && determines(first_, third_);
    if (third_.is_text && !are_attributes && could_be_ends(third_, fourth)) {
      refuse({shifted_[1], shifted_[1] + 1}, usual_);
    }
  }

  [[noreturn]] void refuse(ColumnPair one, ColumnPair other) const {
    const auto reading = [&](ColumnPair columns) {
      const TableRow& row = header_.names && !lacks_a_name() ? *header_.names : header_.body[0];
      return fmt::format("{} and {} (--columns {},{})", quoted_text(row.field(columns[0])),
                         quoted_text(row.field(columns[1])), columns[0] + 1, columns[1] + 1);
    };
    throw InputError(fmt::format("{}: the ends of an edge could be {}, or {}", table_.input.name(),
                                 reading(one), reading(other)));
  }

  const Table& table_;
  const Header& header_;
  ColumnPair usual_;
  ColumnPair shifted_;
  Column first_;
  Column second_;
  Column third_;
  Pairing as_usual_;
  Pairing as_shifted_;
};

}  // namespace

std::size_t unnamed_columns(const Header& header) {
  if (!header.names || header.is_comment || header.body.empty()) return 0;
  const auto has_row_name = [&](const TableRow& row) {
    return row.fields.size() == header.names->fields.size() + 1 && to_whole(row.field(0)) &&
           trimmed(row.text).starts_with('"');
  };
  return std::ranges::all_of(header.body, has_row_name) && Column(header.body, 0).is_distinct() ? 1
                                                                                                : 0;
}

std::optional<ColumnPair> given_ends(const Table& table, const Header& header) {
  if (!table.options.column_names) return table.options.columns;
  ColumnPair ends{};
  for (std::size_t end = 0; end < 2; ++end) {
    const std::string& name = (*table.options.column_names)[end];
    const std::optional<std::uint64_t> place = to_whole(name);
    const std::optional<std::size_t> named =
        header.names ? column_named(*header.names, name) : std::nullopt;
    if (place && *place >= 1 && *place <= kMaxLineBytes) {
      ends[end] = *place - 1;
    } else if (named && !place) {
      ends[end] = *named + unnamed_columns(header);
    } else {
      throw InputError(fmt::format("--columns: {} has no column {}; they count from 1",
                                   table.input.name(), quoted_text(name)));
    }
  }
  if (ends[0] == ends[1]) throw InputError("--columns takes two different columns");
  return ends;
}

ColumnPair find_ends(const Table& table, const Header& header) {
  if (const std::optional<ColumnPair> given = given_ends(table, header)) return *given;
  const std::vector<NamedEnds> pairs =
      header.names ? named_ends(*header.names) : std::vector<NamedEnds>();
  const std::size_t first = table.first_column;
  ColumnPair ends = pairs.empty() ? ColumnPair{first, first + 1} : pairs[0].columns;
  if (unnamed_columns(header) > 0) return {ends[0] + 1, ends[1] + 1};
  if (header.body.empty()) return ends;

  const std::size_t widest = widest_row(header.body);
  if (table.delimiter == kWhiteSpace && header.names && header.names->fields.size() > widest &&
      std::ranges::max(ends) > 1) {
    table.refuse(
        *header.names,
        "has more words than the rows have columns; give the ends' places, as in --columns 1,2");
  }
  if (widest <= first + 2) return ends;
  const EndChooser chooser(table, header);
  return pairs.empty() ? chooser.by_values() : chooser.by_names(pairs);
}

}  // namespace menger
