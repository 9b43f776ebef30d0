// Other ways to take an edge list once its ends are known. Only a flag asks for one, so each is at
// most plausible: it stops the read, or leaves a note.
#include <fmt/format.h>

#include <set>

#include "formats/tables/reading.hpp"

namespace menger {
namespace {

/// Which of digits, capitals and small letters a name has.
std::array<bool, 3> style_of(std::string_view name) {
  const auto has = [&](char least, char most) {
    return std::ranges::any_of(name, [&](char c) { return c >= least && c <= most; });
  };
  return {has('0', '9'), has('A', 'Z'), has('a', 'z')};
}

/// Whether the first row, which nothing marks as a header, is one all the same.
Rule as_header(Rows rows, ColumnPair ends) {
  constexpr std::size_t kRowsToShowAStyle = 4;
  constexpr std::size_t kRowsForHeaderWords = 50;
  const TableRow& first = rows[0];
  const Rows rest = rows.subspan(1);
  const std::array names{first.field(ends[0]), first.field(ends[1])};
  const auto any_end = [&](Rows among, auto test) {
    return std::ranges::any_of(among, [&](const TableRow& row) {
      return test(row.field(ends[0])) || test(row.field(ends[1]));
    });
  };
  const std::vector<NamedEnds> named = named_ends(first);
  const bool has_plain_names = !named.empty() && named[0].sureness == Sureness::plain;
  const Rule slight_doubt{has_plain_names, Score::conceivable, "its names are those of ends"};
  if (any_end(rest, [&](std::string_view name) { return name == names[0] || name == names[1]; })) {
    return first_that_holds({slight_doubt});
  }
  const std::set styles{style_of(names[0]), style_of(names[1])};
  const bool has_own_style =
      rest.size() >= kRowsToShowAStyle && !is_number(names[0]) &&
      !any_end(rest, [&](std::string_view name) { return styles.contains(style_of(name)); });
  const bool has_header_words =
      any_end(rows.first(1), has_header_word) && !names_recur(first, rest, ends) &&
      !any_end(rest.first(std::min(rest.size(), kRowsForHeaderWords)), has_header_word);
  const bool is_longer_text = has_no_numbers(first) && rest.size() > 1 && rest[0].width > 1 &&
                              first.width > rest[0].width && is_even(rest);
  return first_that_holds({
      {stands_out_anywhere(first, rest), Score::plausible, "a word stands above numbers"},
      {has_own_style || is_longer_text, Score::plausible, "it is written unlike the other rows"},
      {has_header_words, Score::plausible, "it has words that headers use"},
      {names[0] == "0" && names[1] == "1" && !any_end(rest, is_number), Score::plausible,
       "a data frame numbers its columns so"},
      slight_doubt,
      {!is_number(names[0]), Score::conceivable, "its names occur nowhere else"},
  });
}

/// Two rows of ends, and perhaps one of weights, as NumPy saves an edge index.
Rule as_transposed(const Table& table) {
  constexpr std::size_t kColumnsPerRow = 2;
  const Rows rows = table.rows;
  const std::size_t width = rows[0].width;
  if (rows.size() > 3 || width <= kColumnsPerRow * rows.size()) return {};
  const auto is_all = [&](bool numbers) {
    return std::ranges::all_of(
        rows.first(std::min<std::size_t>(rows.size(), 2)), [&](const TableRow& row) {
          return std::all_of(row.fields.begin() + 1, row.fields.end(),
                             [&](const auto& cell) { return is_number(cell) == numbers; });
        });
  };
  const bool has_long_rows =
      table.sample.is_whole_file ? rows.size() > 1 && is_even(rows) : width > kMostLinesOfARow;
  return first_that_holds({{has_long_rows && (is_all(true) || is_all(false)), Score::plausible,
                            "it has few rows and many columns"}});
}

Rule as_bipartite(const Evidence& evidence, ColumnPair ends) {
  const Column& first = evidence.columns[ends[0]];
  if (first.kind != Column::Kind::whole || (!evidence.header.names && evidence.columns.end() < 3))
    return {};
  const Pairing& pair = evidence.columns[ends];
  const std::string_view other = evidence.columns[ends[1]].name;
  return first_that_holds({
      {!pair.is_alike || pair.shared == 0 || !evidence.header.ends.empty()},
      {without_number(first.name) != without_number(other), Score::conceivable,
       "the header names two kinds of thing"},
      {pair.loops > 0 && pair.repeats == 0 && first.name.empty(), Score::conceivable,
       "some rows have one number at both ends"},
  });
}

/// A column after the ends whose values say that some rows are no edges.
void score_extra_column(const Column& column, std::size_t place, bool is_next, Readings& readings) {
  if (!column.is_numeric() || column.distinct() < 2) return;
  const auto values_that = [&](auto test) {
    return static_cast<std::size_t>(std::ranges::count_if(column.count_of, [&](const auto& value) {
      return test(to_entry(value.first).value_or(1));
    }));
  };
  const std::size_t zeros = values_that([](double value) { return value == 0; });
  const std::size_t ones = values_that([](double value) { return value == 1; });
  const std::size_t negatives = values_that([](double value) { return value < 0; });
  const bool may_weigh = column.name.empty() ? is_next
                                             : names_a_weight(column.name) ||
                                                   (is_next && zeros + ones == column.distinct());
  if (may_weigh && zeros > 0 && negatives == 0) {
    readings.push_back({{"weighted edges", {"--weights", std::to_string(place + 1)}},
                        {true, Score::conceivable, "a column has zeros, which would be no edges"}});
    readings.back().advice = fmt::format(
        "rows with 0 in column {0} are read as edges; if it holds weights, --weights {0} leaves "
        "them out",
        place + 1);
  }
  if (place == 2 && is_next && negatives == 1 && column.count_of.contains("-1") &&
      ones + 1 == column.distinct()) {
    readings.push_back({{"insertions and deletions", {"--format", "updates"}},
                        {true, Score::conceivable, "the third column holds +1 and -1"}});
    if (!column.name.empty())
      readings.back().choice.flags.insert(readings.back().choice.flags.end(), {"--header", "yes"});
    readings.back().advice = "rows with -1 are read as edges; if they are deletions, give " +
                             shell_words(readings.back().choice.flags);
  }
}

}  // namespace

Readings score_variants(const Evidence& evidence, ColumnPair ends) {
  const auto& [table, header, columns] = evidence;
  const ReadOptions& options = table.options;
  Readings readings;
  if (header.body.empty()) return readings;
  const auto add = [&](Choice choice, const Rule& rule, std::string advice) {
    if (rule.score == Score::none) return;
    readings.emplace_back(std::move(choice), rule).advice = std::move(advice);
  };
  const TableRow& first = table.rows[0];
  // A comment may be a mere remark, above a real header of words.
  const bool has_header = header.names && (!header.is_comment || !has_no_numbers(first));
  if (!options.header && !has_header && table.rows.size() > 1) {
    const Rule rule = as_header(table.rows, ends);
    add({"a header", {"--header", "yes"}}, rule,
        rule.score == Score::plausible
            ? "--skip-lines N passes over a title"
            : fmt::format("read line {}, {}, as an edge; if it is a header, give --header yes",
                          table.input.line_number() + first.line, quoted_text(first.text)));
  }
  if (!header.names && !options.transpose && options.format.empty() && !given_ends(evidence)) {
    add({"one end of each edge", {"--transpose"}}, as_transposed(table), "");
  }
  if (!options.bipartite && !table.input.window().starts_with("% ")) {
    add({"a bipartite graph", {"--bipartite"}}, as_bipartite(evidence, ends),
        "equal numbers at the two ends are read as one vertex; if they are different kinds of "
        "thing, give --bipartite");
  }
  const std::size_t next = std::ranges::max(ends) + 1;
  for (std::size_t place = next;
       place < (header.names ? columns.end() : std::min(columns.end(), next + 1)) &&
       options.weights.empty();
       ++place) {
    score_extra_column(columns[place], place, place == next, readings);
  }
  return readings;
}

}  // namespace menger
