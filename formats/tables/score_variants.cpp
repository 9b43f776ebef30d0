// Other ways to take an edge list once its ends are known. Only a flag asks for one, so each is at
// most plausible: it stops the read, or leaves a note.
#include <fmt/format.h>

#include <set>

#include "formats/tables/reading.hpp"

namespace menger {
namespace {

/// Which of digits, capitals and small letters a name has.
std::array<bool, 3> style_of(std::string_view name) {
  return {std::ranges::any_of(name, is_digit), std::ranges::any_of(name, is_capital),
          std::ranges::any_of(name, is_small_letter)};
}

/// Whether the first row, which nothing marks as a header, is one all the same.
Rule as_header(Rows rows, ColumnPair ends) {
  // Below fewer rows an edge differs in style by chance; more would miss a short file's header.
  constexpr std::size_t kRowsToShowAStyle = 4;
  // Fewer rows would take more vertices for a header; more let one stray word hide a header.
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
  const bool is_plain = !named.empty() && named[0].sureness == Sureness::plain;
  if (any_end(rest, [&](std::string_view name) { return is_one_of(name, names); }))
    return {true, is_plain ? kConceivable : kNone, "its names are those of ends"};
  const std::set styles{style_of(names[0]), style_of(names[1])};
  const bool has_own_style =
      rest.size() >= kRowsToShowAStyle && !is_number(names[0]) &&
      !any_end(rest, [&](std::string_view name) { return styles.contains(style_of(name)); });
  const bool has_header_words = any_end(rows.first(1), has_header_word) &&
                                !names_recur(first, rest, ends) &&
                                !any_end(first_few(rest, kRowsForHeaderWords), has_header_word);
  const bool is_longer_text = has_no_numbers(first) && rest.size() > 1 && rest[0].width > 1 &&
                              first.width > rest[0].width && is_even(rest);
  return first_that_holds({
      {stands_out_anywhere(first, rest), kPlausible, "a word stands above numbers"},
      {has_own_style || is_longer_text, kPlausible, "it is written unlike the other rows"},
      {has_header_words, kPlausible, "it has words that headers use"},
      {names[0] == "0" && names[1] == "1" && !any_end(rest, is_number), kPlausible,
       "a data frame numbers its columns so"},
      {is_plain || !is_number(names[0]), kConceivable, "its names occur nowhere else"},
  });
}

/// Two rows of ends, and perhaps one of weights, as NumPy saves an edge index.
Rule as_transposed(const Table& table) {
  const Rows rows = table.rows;
  const TableRow& first = rows[0];
  // Less would question a few rows of long text; more would miss a row of ends with long names.
  constexpr std::size_t kLongRow = 1000;
  // The sample may end inside the first row.
  const bool has_rows =
      table.sample.is_whole_file ? rows.size() > 1 && is_even(rows) : first.width > kLongRow;
  if (!has_rows || rows.size() > 3 || first.width < 2 * rows.size()) return {};
  const auto is_alike = [&](const auto& cell) {
    return is_number(cell) == is_number(first.field(1));
  };
  if (!std::all_of(first.fields.begin() + 1, first.fields.end(), is_alike)) return {};
  const Score score = first.width > 2 * rows.size() ? kPlausible : kConceivable;
  return {true, score, "it has few rows and many columns"};
}

Rule as_bipartite(const Evidence& evidence, ColumnPair ends) {
  const Column& first = evidence.columns[ends[0]];
  if (first.kind != Column::Kind::whole) return {};
  const Pairing& pair = evidence.columns[ends];
  // Two sides that are numbered on their own meet in a row by chance, and a graph seldom has loops.
  const bool has_chance_loops =
      pair.loops > 1 && static_cast<double>(pair.loops) <= 2 * pair.loops_by_chance + 1;
  const bool has_telling_loops = evidence.columns.end() > 2 ? pair.loops > 0 : has_chance_loops;
  const std::string_view other = evidence.columns[ends[1]].name;
  return first_that_holds({
      {!pair.is_alike || pair.shared == 0 || !evidence.header.ends.empty()},
      {without_number(first.name) != without_number(other), kConceivable,
       "the header names two kinds of thing"},
      {has_telling_loops && 4 * pair.repeats < first.cells.size() && first.name.empty(),
       kConceivable, "some rows have one number at both ends"},
  });
}

/// A column whose values say that some rows are no edges. `is_next` if it follows the ends.
void score_extra_column(const Column& column, std::size_t place, bool is_next, Readings& readings) {
  const bool has_signs =
      column.distinct() == 2 && column.count_of.contains("+") && column.count_of.contains("-");
  if ((!column.is_numeric() && !has_signs) || column.distinct() < 2) return;
  std::set<double> values;
  for (const auto& [cell, count] : column.count_of) values.insert(to_entry(cell).value_or(1));
  const bool is_weight = may_hold_weights(column, is_next) || (is_next && *values.rbegin() == 1);
  if (is_weight && *values.begin() == 0) {
    const std::string number = std::to_string(place + 1);
    readings.push_back(without_zeros(number, "column " + number));
  } else if (place == 2 && is_next && (has_signs || values == std::set{-1.0, 1.0})) {
    std::vector<std::string> flags{"--format", "updates", "--header", "yes"};
    if (column.name.empty()) flags.resize(2);
    readings.push_back({"updates",
                        flags,
                        {true, kConceivable, "a column holds +1 and -1"},
                        fmt::format("rows with {} are read as edges; for deletions, give {}",
                                    has_signs ? "-" : "-1", shell_words(flags))});
  }
}

/// NetworkX writes "a b {'weight': 0}".
bool has_attribute_of_zero(const TableRow& row) {
  return to_real(trimmed(attribute_in(row.text, "weight"))) == 0.0;
}

}  // namespace

bool may_hold_weights(const Column& column, bool is_next) {
  return column.is_numeric() && (names_a_weight(column.name) ||
                                 (is_next && !names_a_measure(column.name) && !column.holds_times));
}

Reading without_zeros(const std::string& flag_value, const std::string& where) {
  return {"weighted edges",
          {"--weights", flag_value},
          {true, kConceivable, "some weights are 0"},
          fmt::format("rows with 0 in {} are read as edges; --weights {} leaves them out", where,
                      flag_value)};
}

Readings score_variants(const Evidence& evidence, ColumnPair ends) {
  const auto& [table, header, columns] = evidence;
  const ReadOptions& options = table.options;
  Readings readings;
  if (header.body.empty()) return readings;
  const TableRow& first = table.rows[0];
  // A comment may be a mere remark, above a real header of words.
  const bool has_header = header.names && (!header.is_comment || !has_no_numbers(first));
  if (!options.header && !has_header && table.rows.size() > 1) {
    const Rule rule = as_header(table.rows, ends);
    std::string advice;
    if (rule.score != kConceivable) {
      advice = "--skip-lines N passes over a title";
    } else if (!first.field(ends[0]).empty() && !first.field(ends[1]).empty()) {
      advice = fmt::format("read line {}, {}, as an edge; if it is a header, give --header yes",
                           table.input.line_number() + first.line, quoted_text(first.text));
    }
    readings.push_back({"a header", {"--header", "yes"}, rule, advice});
  }
  if (!header.names && !options.transpose && options.format.empty() && !given_ends(evidence)) {
    readings.push_back({"one end of each edge", {"--transpose"}, as_transposed(table)});
    if (readings.back().score == kConceivable)
      readings.back().advice = "each row is read as one edge; if each column is, give --transpose";
  }
  // KONECT's first comment says whether there are two sides.
  if (!options.bipartite && !starts_with_any(table.input.window(), {"% sym", "% asym", "% bip"})) {
    readings.push_back(
        {"a bipartite graph",
         {"--bipartite"},
         as_bipartite(evidence, ends),
         "equal numbers at the two ends are one vertex; --bipartite keeps them apart"});
  }
  if (!options.weights.empty()) return readings;
  const std::size_t next = std::ranges::max(ends) + 1;
  for (std::size_t place = next; place < columns.end(); ++place) {
    if (header.names || place == next)
      score_extra_column(columns[place], place, place == next, readings);
  }
  if (header.body[0].has_attributes() && std::ranges::any_of(header.body, has_attribute_of_zero))
    readings.push_back(without_zeros("weight", "the attribute 'weight'"));
  return readings;
}

}  // namespace menger
