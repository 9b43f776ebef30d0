// Which two columns of an edge list hold the ends. The first two are plausible as a matter of
// course, and are called the usual pair here. Another pair ties with them or beats them by its
// names, or by its values. Two columns "meet" if they share values, and are "apart" if they do not.
#include <fmt/format.h>

#include "formats/tables/reading.hpp"

namespace menger {
namespace {

class EndScorer {
 public:
  explicit EndScorer(const Evidence& evidence)
      : header_(evidence.header),
        columns_(evidence.columns),
        start_(evidence.table.first_column + header_.unnamed_columns),
        usual_{start_, start_ + 1},
        next_{start_ + 1, start_ + 2} {}

  Reading reading(ColumnPair ends, const Rule& rule) const {
    const auto example = [&](std::size_t place) {
      const bool is_named = !header_.name_of(place).empty() || header_.body.empty();
      return quoted_text(is_named ? header_.name_of(place) : header_.body[0].field(place));
    };
    Reading edges(fmt::format("an edge between {} and {}", example(ends[0]), example(ends[1])),
                  {"--columns", fmt::format("{},{}", ends[0] + 1, ends[1] + 1)}, rule);
    edges.layout = EdgeLayout{ends};
    return edges;
  }

  Readings score() const {
    const bool is_wide = columns_.end() > start_ + 2;
    Readings readings{reading(usual_, {true, kPlausible, "they are the first two columns"})};
    for (const NamedEnds& named : header_.ends) {
      const Rule rule = is_wide ? by_names(named) : Rule{true, kEvident, kNamed};
      if (is_usual(named.columns)) readings[0] = reading(named.columns, rule);
      if (!is_usual(named.columns) && is_wide) readings.push_back(reading(named.columns, rule));
    }
    const auto best = [&] {
      return std::ranges::max_element(readings, {}, &Reading::score)->score;
    };
    if (!is_wide || best() == kEvident) return readings;
    for (std::size_t a = start_; a < columns_.end(); ++a) {
      for (std::size_t b = std::max(a + 1, start_ + 2); b < columns_.end(); ++b)
        add_by_values({a, b}, readings);
    }
    if (best() == kPlausible && (readings.size() > 1 || !usual_stands_alone())) {
      readings[0].notes = {
          fmt::format("nothing shows which columns are the ends, so they are taken to be {} and "
                      "{}; --columns chooses others",
                      start_ + 1, start_ + 2)};
    }
    return readings;
  }

 private:
  static constexpr std::string_view kNamed = "the header names them as ends";
  using Kind = Column::Kind;

  bool is_usual(ColumnPair ends) const {
    return std::ranges::min(ends) == start_ && std::ranges::max(ends) == start_ + 1;
  }

  /// The first two columns draw on one set of names, or no other column could hold names.
  bool usual_stands_alone() const {
    const Pairing& usual = columns_[usual_];
    bool has_only_measures = columns_[start_].kind != Kind::real && columns_[start_].distinct() > 1;
    for (std::size_t place = start_ + 2; place < columns_.end(); ++place) {
      const Column& other = columns_[place];
      has_only_measures = has_only_measures && (other.kind == Kind::real || other.distinct() < 2 ||
                                                names_a_measure(other.name));
    }
    return has_only_measures || (usual.shared > 0 && 2 * usual.shared >= usual.fewest_values &&
                                 !columns_[start_].holds_times);
  }

  /// Whether `other` only gives further names or attributes of the vertices in `ends`.
  bool restates(ColumnPair ends, ColumnPair other) const {
    return determines(columns_[ends[0]], columns_[other[0]]) &&
           determines(columns_[ends[1]], columns_[other[1]]);
  }

  bool has_named_ids() const {
    return header_.names && names_row_ids(columns_[start_].name) && columns_[start_].is_distinct();
  }

  /// A pair that the header names. The first such pair wins, unless its names are only suggestive.
  Rule by_names(const NamedEnds& named) const {
    const NamedEnds& first = header_.ends[0];
    const bool is_first = &named == &first;
    const bool is_weak = named.sureness == Sureness::possible && !has_named_ids();
    const bool meets = columns_[named.columns].shared > 0;
    const bool usual_meets = columns_[usual_].shared > 0;
    const bool lacks_a_name =
        header_.names.value().fields.size() + 1 == header_.body[0].fields.size() &&
        header_.unnamed_columns == 0;
    return first_that_holds({
        {!is_first && (first.sureness == Sureness::plain || is_usual(first.columns) ||
                       restates(first.columns, named.columns)),
         kConceivable, "the header names them, after another pair"},
        {is_usual(named.columns) && lacks_a_name, kPlausible,
         "the header names them, but lacks a name"},
        {is_usual(named.columns) || !is_weak, kEvident, kNamed},
        {meets && !usual_meets && columns_[start_].is_distinct(), kEvident,
         "their names and values agree"},
        {true, !meets && usual_meets ? kConceivable : kPlausible,
         "their names could be those of ends"},
    });
  }

  /// A pair that only restates an earlier rival is demoted, so that messages offer one of the two.
  void add_by_values(ColumnPair ends, Readings& readings) const {
    Rule rule = ends == next_ && columns_[start_].is_distinct() ? after_row_ids() : Rule();
    if (rule.score == kNone) rule = by_values(ends);
    if (rule.score == kNone) return;
    for (const Reading& earlier : std::span(readings).subspan(1)) {
      const ColumnPair other = std::get<EdgeLayout>(earlier.layout).columns;
      if (other == ends && earlier.score >= rule.score) return;
      if (earlier.score >= rule.score && other[1] != ends[0] && restates(other, ends))
        rule.score = kConceivable;
    }
    readings.push_back(reading(ends, rule));
  }

  /// The second and third columns, where no value repeats in the first.
  Rule after_row_ids() const {
    const Column& ids = columns_[start_];
    const Column& second = columns_[next_[0]];
    const Pairing& usual = columns_[usual_];
    const Pairing& next = columns_[next_];
    const bool is_named = has_named_ids();
    const bool is_apart = usual.shared == 0;
    // In "id,parent,length", and in a weighted path, the ids are the vertices.
    const bool is_tree = !is_apart && usual.is_simple() && usual.shared + 1 >= second.distinct() &&
                         (next.shared == 0 || next.loops > 0);
    const bool is_path = usual.is_simple() && usual.shared + 1 >= ids.cells.size();
    const bool are_no_names =
        second.is_full_of(Kind::text) || (ids.counts_up && ids.kind == Kind::text);
    constexpr std::string_view kIds = "the first column numbers the rows";
    constexpr std::string_view kMayBeIds = "the first column may number the rows";
    return first_that_holds({
        {columns_[next_[1]].kind == Kind::empty},
        {is_named && letters_and_digits(ids.name).empty(), kLikely, kIds},
        {!next.is_alike},
        {is_named && is_tree, kPlausible, kMayBeIds},
        {is_named && (ids.counts_up || (is_apart && next.shared > 0)), kLikely, kIds},
        {columns_[next_[1]].blanks > 0 || ids.cells.size() < 3},
        {is_apart && are_no_names && next.shares(2) && next.loops == 0, kLikely, kIds},
        {is_apart && (is_named || next.shares(4)), kPlausible, kMayBeIds},
        {is_apart && ids.counts_up && !usual.is_alike && next.is_simple(), kPlausible, kMayBeIds},
        {is_apart || is_path || !ids.counts_up || next.loops > 0},
        {next.repeats == 0 ? next.shares(4) || usual.loops > 0 : next.shares(2) && usual.loops > 0,
         kPlausible, kMayBeIds},
    });
  }

  /// Any pair but the first two columns.
  Rule by_values(ColumnPair ends) const {
    const Column& first = columns_[start_];
    const Column& second = columns_[start_ + 1];
    const Column& a = columns_[ends[0]];
    const Column& b = columns_[ends[1]];
    const std::size_t rows = a.cells.size();
    const auto is_no_end = [&](const Column& column) {
      return column.kind == Kind::real || 2 * column.blanks > rows || column.holds_times ||
             names_a_measure(column.name);
    };
    if (rows < 3 || is_no_end(a) || is_no_end(b)) return {};
    const Pairing& usual = columns_[usual_];
    const Pairing& pair = columns_[ends];
    const bool is_apart = usual.shared == 0;
    const bool keeps_first = ends[0] == start_;
    const bool keeps_none = ends[0] > start_ + 1;
    const bool follows_times = first.holds_times &&
                               ends[0] == start_ + (second.holds_times ? 2 : 1) &&
                               ends[1] == ends[0] + 1;
    const bool are_surely_times = first.is_sorted || !first.name.empty() || !first.is_numeric();
    const bool follows_clock = ends == next_ && first.is_sorted && first.distinct() > 3 &&
                               4 * usual.shared <= first.distinct();
    const bool meets = pair.shares(2) && pair.most_values >= 3 && 10 * pair.loops <= rows;
    const bool is_close = 3 * pair.fewest_values >= pair.most_values && 100 * pair.loops <= rows;
    const bool has_labels =
        second.kind == Kind::text && determines(first, second) && determines(second, first);
    const bool is_star = first.distinct() == 1 && first.kind == Kind::whole;
    // "head relation tail", and "node layer node layer".
    const bool has_relation =
        usual.is_alike
            ? !second.is_sorted && 5 * second.distinct() <= pair.fewest_values && pair.shares(3)
            : second.distinct() <= pair.fewest_values;
    const bool has_layers = second.distinct() > 1 && second.distinct() < pair.most_values &&
                            2 * columns_[ColumnPair{start_ + 1, ends[1] + 1}].loops > rows;
    // Unrelated columns with these values would have had a loop in three files out of four.
    const bool avoids_loops = meets && pair.loops == 0 && pair.loops_by_chance >= 1.4;
    // A weight has fewer values than the end that it would replace, and is in no order.
    const bool is_no_weight = keeps_none ||
                              b.distinct() > (keeps_first ? second : first).distinct() ||
                              (!keeps_first && first.is_sorted);

    return first_that_holds({
        {follows_times && is_apart && (are_surely_times || pair.shared > 0), kPlausible,
         "they follow a column of times"},
        {!pair.is_alike || pair.shared == 0},
        {keeps_none && !first.is_distinct() && determines(first, a)},
        {is_apart && meets && (!a.is_numeric() || has_labels || (ends == next_ && !is_star)),
         kPlausible, "they share names, and the first two columns do not"},
        {follows_clock && pair.loops == 0 &&
             (pair.shares(5) || (first.is_numeric() && !a.is_numeric())),
         kPlausible, "the first column is sorted and apart, as times are"},
        {keeps_first && ends[1] == next_[1] && ((has_relation && is_close) || has_layers),
         kPlausible, "the second column is like a relation or a layer"},
        {((is_apart && !keeps_first) || usual.loops > 0) && avoids_loops && is_no_weight,
         kPlausible, "they share names, and yet no row is a loop"},
        {meets || (is_close && pair.shared >= usual.shared), kConceivable, "they share names"},
    });
  }

  const Header& header_;
  const Columns& columns_;
  std::size_t start_;
  ColumnPair usual_;
  /// The second and third columns.
  ColumnPair next_;
};

}  // namespace

Readings score_ends(const Evidence& evidence, std::optional<ColumnPair> stated) {
  const EndScorer scorer(evidence);
  if (!stated) return scorer.score();
  return {scorer.reading(*stated, {true, kMarked, "a flag or the file says so"})};
}

}  // namespace menger
