// Whether a table is a matrix. Its rows and columns may each have names or not, so each way of
// framing its cells is tried in turn.
#include <fmt/format.h>

#include "formats/tables/column_names.hpp"
#include "formats/tables/matrix_frame.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

enum class Verdict {
  none,
  one_mode,
  two_mode,
  one_mode_or_edges,
  two_mode_or_edges,
  either_mode,
  cut_short,
  numbered_or_bare
};

/// An edge list has an id, two ends and a few values; a square table of more columns is no chance.
constexpr std::size_t kWidestUsualList = 4;

/// The rows and the columns have the same names.
Verdict judge_same_names(const MatrixFrame& frame) {
  if (!is_default_numbering(frame.row_names) || !is_default_numbering(frame.column_names))
    return Verdict::one_mode;
  // A data frame of two or three edges is numbered in just this way.
  const bool is_plain = frame.is_symmetric && frame.has_zero_diagonal;
  if (is_plain || frame.is_like_adjacency()) return Verdict::one_mode;
  if (frame.width < kWidestUsualList && frame.could_be_edges) return Verdict::none;
  if (frame.width < kWidestUsualList && !frame.is_binary) return Verdict::one_mode_or_edges;
  return frame.is_symmetric || frame.has_zero_diagonal ? Verdict::one_mode : Verdict::either_mode;
}

/// The rows and the columns name different things, if this is a matrix at all.
Verdict judge_different_names(const MatrixFrame& frame, bool has_named_ends) {
  const bool has_numbered_rows = is_default_numbering(frame.row_names);
  const bool has_numbered_side = has_numbered_rows || is_default_numbering(frame.column_names);
  if (frame.is_square() && frame.width > 2) {
    const bool is_plain = frame.is_symmetric && frame.has_zero_diagonal;
    if (is_plain) return has_numbered_side ? Verdict::one_mode : Verdict::either_mode;
    if (has_numbered_side && frame.body.size() == frame.width &&
        (frame.is_binary || frame.is_like_adjacency())) {
      return Verdict::either_mode;
    }
  }
  const bool has_corner = !frame.corner.empty();
  if (frame.is_binary) {
    if (frame.body.size() < 3 && frame.has_whole_ends && (has_numbered_rows || has_corner) &&
        frame.width <= 3)
      return Verdict::none;
    return has_corner && frame.width == 2 ? Verdict::two_mode_or_edges : Verdict::two_mode;
  }
  if (has_named_ends) return Verdict::none;
  if (frame.is_sparse)
    return has_corner || has_numbered_rows ? Verdict::two_mode_or_edges : Verdict::two_mode;
  const bool has_series =
      frame.width > 2 && stem_of_sequence(frame.column_names) &&
      (!is_default_numbering(frame.column_names) || frame.width > kWidestUsualList);
  const bool has_ids =
      Column(frame.body, frame.first_cell - 1).is_whole || stem_of_sequence(frame.row_names);
  return has_series || (!has_corner && !has_ids) ? Verdict::two_mode_or_edges : Verdict::none;
}

Verdict judge_named(const MatrixFrame& frame, const std::vector<NamedEnds>& ends) {
  if (!frame.is_sound || frame.width < 2) return Verdict::none;
  const NameMatch match = match_names(frame.row_names, frame.column_names);
  const bool is_partly_read = !frame.table.sample.is_whole_file && match == NameMatch::cut_short;
  const bool is_same = match == NameMatch::same || match == NameMatch::respelled || is_partly_read;
  if (is_number(frame.corner)) {
    // The first row may as well be cells, or an edge.
    if (!is_same || !frame.is_like_adjacency() || !is_default_numbering(frame.row_names))
      return Verdict::none;
    return Verdict::numbered_or_bare;
  }
  if (is_same) return judge_same_names(frame);
  if (!ends.empty() && ends[0].sureness != NamedEnds::Sureness::possible &&
      !(frame.is_binary && frame.body.size() > 2 &&
        ends[0].sureness == NamedEnds::Sureness::likely))
    return Verdict::none;
  if (frame.has_short_rows && !frame.corner.empty()) return Verdict::none;
  if (match == NameMatch::disjoint) return judge_different_names(frame, !ends.empty());

  const bool has_numbers = is_number(frame.row_names[0]);
  const bool is_like_cells = frame.is_sparse || (frame.is_binary && !frame.could_be_edges &&
                                                 frame.body.size() + frame.width > 4);
  if (!is_like_cells && (!ends.empty() || (has_numbers && frame.width <= kWidestUsualList)))
    return Verdict::none;
  if (match == NameMatch::cut_short) return Verdict::cut_short;
  return has_numbers && !frame.is_square() ? Verdict::two_mode_or_edges : Verdict::either_mode;
}

/// Names on one side or none, and as many rows as columns.
Verdict judge_square(const MatrixFrame& frame, const MatrixFrame& bare) {
  if (!frame.is_sound || !frame.is_square()) return Verdict::none;
  const bool is_plain = frame.is_symmetric && frame.has_zero_diagonal;
  const bool is_bare = frame.header == nullptr && !frame.has_row_names;
  if (frame.width < 3) {
    return frame.has_row_names && frame.width == 2 && is_plain ? Verdict::one_mode_or_edges
                                                               : Verdict::none;
  }
  const bool is_small_list = bare.is_sound && bare.could_be_edges && bare.width <= kWidestUsualList;
  if (frame.is_like_adjacency() || (is_bare && frame.is_binary)) {
    return is_small_list && !is_plain ? Verdict::one_mode_or_edges : Verdict::one_mode;
  }
  if (is_small_list && !frame.has_zero_diagonal) return Verdict::none;
  const bool is_large =
      frame.width > kWidestUsualList && (frame.header == nullptr || !frame.could_be_edges);
  const bool has_a_mark =
      frame.is_symmetric || frame.has_zero_diagonal || frame.is_binary || frame.is_sparse;
  return has_a_mark || is_large ? Verdict::one_mode_or_edges : Verdict::none;
}

/// Names on one side or none, and any number of rows.
Verdict judge_oblong(const MatrixFrame& frame) {
  if (!frame.is_sound || frame.width < 3 || frame.body.size() < 2) return Verdict::none;
  if (frame.body.size() < frame.width && frame.is_like_adjacency() && frame.is_symmetric &&
      frame.has_zero_diagonal) {
    return Verdict::cut_short;
  }
  // "0 1 1" and "1 0 1" are one edge, listed from both ends.
  const bool is_like_cells =
      frame.is_binary ? frame.body.size() > 2 || frame.width > 3 || frame.has_row_names ||
                            !Column(frame.body, frame.first_cell).is_distinct()
                      : frame.is_sparse && Pairing(Column(frame.body, frame.first_cell),
                                                   Column(frame.body, frame.first_cell + 1))
                                                   .loops > 0;
  return is_like_cells ? Verdict::two_mode_or_edges : Verdict::none;
}

struct Finding {
  Verdict verdict = Verdict::none;
  MatrixLayout layout = {};
};

Finding finding(Verdict verdict, const MatrixFrame& frame) {
  return {verdict, frame.layout(verdict == Verdict::two_mode)};
}

Finding judge_table(const Table& table) {
  const Rows rows = below_titles(table);
  if (rows.size() < 2 || widest_row(rows) < table.first_column + 3) return {};
  const std::vector<NamedEnds> ends = named_ends(rows[0]);
  const MatrixFrame named(table, rows, true, true);
  if (const Verdict verdict = judge_named(named, ends); verdict != Verdict::none)
    return finding(verdict, named);
  if (!ends.empty() && ends[0].sureness == NamedEnds::Sureness::plain) return {};

  const MatrixFrame bare(table, rows, false, false);
  const MatrixFrame beside_names(table, rows, false, true);
  const MatrixFrame below_names(table, rows, true, false);
  Finding doubt;
  for (const MatrixFrame* frame : {&beside_names, &below_names, &bare}) {
    const Verdict verdict = judge_square(*frame, bare);
    if (verdict == Verdict::one_mode) return finding(verdict, *frame);
    if (verdict != Verdict::none) doubt.verdict = verdict;
  }
  for (const MatrixFrame* frame : {&bare, &beside_names, &below_names}) {
    // Numbers that happen to differ are no names.
    if (doubt.verdict == Verdict::none && (frame == &bare || !bare.is_sound))
      doubt.verdict = judge_oblong(*frame);
  }
  return doubt;
}

std::string_view question_for(Verdict verdict) {
  switch (verdict) {
    case Verdict::one_mode_or_edges:
      return "could be an adjacency matrix (--format matrix) or an edge list (--format edges)";
    case Verdict::two_mode_or_edges:
      return "could be a two-mode table (--format twomode) or an edge list (--format edges)";
    case Verdict::either_mode:
      return "could be an adjacency matrix (--format matrix) or a two-mode table (--format "
             "twomode)";
    case Verdict::numbered_or_bare:
      return "is a matrix whose first row and column could be names (--format matrix --header yes) "
             "or cells (--format matrix --header no)";
    default:
      return "looks like an adjacency matrix that lacks its last rows; is it truncated? Only if it "
             "is whole, and its rows and columns are different things, give --format twomode";
  }
}

bool is_sure(Verdict verdict) {
  return verdict == Verdict::one_mode || verdict == Verdict::two_mode;
}

/// Without a flag, the names show by their spelling, by counting up, or by the number of rows.
std::pair<bool, bool> sides_with_names(const Table& table, Rows rows, bool is_two_mode) {
  const std::size_t first = table.first_column;
  const std::size_t width = widest_row(rows) - first;
  const bool is_countable = table.sample.is_whole_file && !is_two_mode;
  const auto is_word = [](std::string_view cell) { return !cell_value(cell); };
  const Names top(
      rows[0].fields.begin() + static_cast<std::ptrdiff_t>(std::min(first, rows[0].fields.size())),
      rows[0].fields.end());
  const Column side(rows.subspan(1), first);
  const bool has_worded_side = std::ranges::any_of(side.cells, is_word);
  const bool lacks_corner = rows[0].filled_width() + 1 == first + width &&
                            rows[0].fields.size() == rows[0].filled_width();
  const bool counts_on_top =
      top.size() > 2 && (is_default_numbering(top) || (!has_worded_side && is_word(top[0])));
  const bool has_empty_corner = rows[0].field(first).empty() && !side.values.contains("");
  const bool has_header = table.options.header.value_or(
      (top.size() > 1 && std::any_of(top.begin() + 1, top.end(), is_word)) || lacks_corner ||
      has_empty_corner ||
      (is_countable
           ? rows.size() == width + 1 || (is_word(rows[0].field(first)) && rows.size() == width)
           : counts_on_top));
  if (has_worded_side || (has_header && (lacks_corner || has_empty_corner)))
    return {has_header, true};
  const std::size_t body_rows = rows.size() - (has_header ? 1 : 0);
  if (is_countable && body_rows == width) return {has_header, false};
  if (is_countable && body_rows + 1 == width) return {has_header, true};
  const MatrixFrame with_names(table, rows, has_header, true);
  const bool has_only_a_word_in_corner =
      has_header && top.size() > 1 && is_word(top[0]) && !is_word(top[1]);
  const bool stands_apart =
      with_names.is_binary && !MatrixFrame(table, rows, has_header, false).is_binary;
  return {has_header,
          with_names.is_sound && (has_only_a_word_in_corner || stands_apart ||
                                  (has_header && names_row_ids(rows[0].field(first))) ||
                                  (body_rows > 2 && stem_of_sequence(with_names.row_names)))};
}

}  // namespace

std::optional<MatrixLayout> detect_matrix(const Table& table) {
  Finding found = judge_table(table);
  if (found.verdict == Verdict::none) return std::nullopt;
  if (is_sure(found.verdict)) return std::move(found.layout);
  throw InputError(fmt::format("{} {}", table.input.name(), question_for(found.verdict)));
}

bool is_surely_matrix(const Table& table) {
  return judge_table(table).verdict == Verdict::one_mode;
}

MatrixLayout matrix_layout(const Table& table, bool is_two_mode) {
  const Rows rows = below_titles(table);
  if (rows.empty()) throw InputError(table.input.name() + " holds no matrix");
  if (Finding found = judge_table(table); is_sure(found.verdict) && !table.options.header) {
    found.layout.is_two_mode = is_two_mode;
    return std::move(found.layout);
  }
  const auto [has_header, has_row_names] = sides_with_names(table, rows, is_two_mode);
  const MatrixFrame frame(table, rows, has_header, has_row_names);
  if (frame.body.empty() || frame.width == 0)
    throw InputError(table.input.name() + " holds no matrix");
  return frame.layout(is_two_mode);
}

}  // namespace menger
