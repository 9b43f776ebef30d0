#include "formats/tables/matrix_verdict.hpp"

namespace menger {
namespace {

/// An edge list has an id, two ends and a few values; a square table of more columns is no chance.
constexpr std::size_t kWidestUsualList = 4;

/// The rows and the columns have the same names.
MatrixVerdict judge_same_names(const MatrixFrame& frame) {
  if (!is_default_numbering(frame.row_names) || !is_default_numbering(frame.column_names))
    return MatrixVerdict::one_mode;
  // A data frame of two or three edges is numbered in just this way.
  const bool is_plain = frame.is_symmetric && frame.has_zero_diagonal;
  if (is_plain || frame.is_like_adjacency()) return MatrixVerdict::one_mode;
  if (frame.width <= kWidestUsualList && frame.could_be_edges) {
    return frame.has_zero_diagonal ? MatrixVerdict::one_mode_or_edges : MatrixVerdict::none;
  }
  if (frame.width < kWidestUsualList && !frame.is_binary) return MatrixVerdict::one_mode_or_edges;
  return frame.is_symmetric || frame.has_zero_diagonal ? MatrixVerdict::one_mode
                                                       : MatrixVerdict::either_mode;
}

/// The rows and the columns name different things, if this is a matrix at all.
MatrixVerdict judge_different_names(const MatrixFrame& frame, bool has_named_ends) {
  const bool has_numbered_rows = is_default_numbering(frame.row_names);
  const bool has_numbered_side = has_numbered_rows || is_default_numbering(frame.column_names);
  if (frame.is_square() && frame.width > 2) {
    const bool is_plain = frame.is_symmetric && frame.has_zero_diagonal;
    if (is_plain)
      return has_numbered_side && frame.corner.empty() ? MatrixVerdict::one_mode
                                                       : MatrixVerdict::either_mode;
    if (has_numbered_side && frame.body.size() == frame.width &&
        (frame.is_binary || frame.is_like_adjacency())) {
      return MatrixVerdict::either_mode;
    }
  }
  const bool has_corner = !frame.corner.empty();
  const bool may_list_edges = has_corner || has_numbered_rows;
  const bool has_series =
      !has_named_ends && stem_of_sequence(frame.column_names) &&
      (!is_default_numbering(frame.column_names) || frame.width > kWidestUsualList);
  if (frame.is_binary) {
    // One edge between 0 and 1 has no other values either.
    if (frame.body.size() == 1 && frame.could_be_edges && !has_series) return MatrixVerdict::none;
    const bool is_narrow = frame.width == 2 || (frame.body.size() < 3 && frame.has_whole_ends);
    return is_narrow && may_list_edges ? MatrixVerdict::two_mode_or_edges : MatrixVerdict::two_mode;
  }
  if (has_named_ends) return MatrixVerdict::none;
  if (frame.is_sparse) {
    return may_list_edges && frame.width <= kWidestUsualList ? MatrixVerdict::two_mode_or_edges
                                                             : MatrixVerdict::two_mode;
  }
  const bool has_ids =
      Column(frame.body, frame.first_cell - 1).is_whole || stem_of_sequence(frame.row_names);
  return has_series || (!has_corner && !has_ids) ? MatrixVerdict::two_mode_or_edges
                                                 : MatrixVerdict::none;
}

/// A matrix with a stray word or a repeated name must not pass for edges. Its parser names the
/// flaw.
MatrixVerdict judge_flawed(const MatrixFrame& frame, bool has_named_ends) {
  const bool starts_with_cells =
      is_number(frame.corner) || is_number(frame.column_names[0]) ||
      (cell_value(frame.column_names[0]) && cell_value(frame.column_names[1]));
  if (starts_with_cells || frame.body.size() < 2) return MatrixVerdict::none;
  // These two would be the ends, if the first column were row ids.
  const auto mostly = [&](auto test) {
    constexpr double kMostRows = 0.6;
    const auto passes = [&](const TableRow& row) {
      return row.filled_width() > frame.first_cell &&
             test(cell_value(row.field(frame.first_cell))) &&
             test(cell_value(row.field(frame.first_cell + 1)));
    };
    return static_cast<double>(std::ranges::count_if(frame.body, passes)) >=
           kMostRows * static_cast<double>(frame.body.size());
  };
  if (!mostly([](std::optional<double> value) { return value.has_value(); }))
    return MatrixVerdict::none;
  const NameMatch match = match_names(frame.row_names, frame.column_names);
  if (match != NameMatch::disjoint && match != NameMatch::partial) return MatrixVerdict::one_mode;
  if (has_named_ends) return MatrixVerdict::none;
  const bool is_cross_table = frame.corner.empty() && !frame.lacks_corner && frame.width > 2 &&
                              !stem_of_sequence(frame.row_names) && !is_number(frame.row_names[0]);
  const bool has_bits =
      mostly([](std::optional<double> value) { return value && (*value == 0 || *value == 1); });
  return has_bits || is_cross_table ? MatrixVerdict::two_mode_or_edges : MatrixVerdict::none;
}

/// "Team A" and "Team B" name the ends, unless there are only bits below them.
bool rules_out_matrix(const std::vector<NamedEnds>& ends, const MatrixFrame& frame) {
  if (ends.empty() || ends[0].sureness == NamedEnds::Sureness::possible) return false;
  return ends[0].sureness == NamedEnds::Sureness::plain || !frame.is_binary ||
         frame.body.size() < 3;
}

}  // namespace

MatrixVerdict judge_named(const MatrixFrame& frame, const std::vector<NamedEnds>& ends) {
  if (frame.width < 2) return MatrixVerdict::none;
  if (!frame.is_sound) return judge_flawed(frame, !ends.empty());
  const NameMatch match = match_names(frame.row_names, frame.column_names);
  const bool is_partly_read = !frame.table.sample.is_whole_file && match == NameMatch::cut_short;
  const bool is_same = match == NameMatch::same || match == NameMatch::respelled || is_partly_read;
  if (is_number(frame.corner)) {
    // The first row may as well be cells, or an edge.
    if (!is_same || !frame.is_like_adjacency() || !is_default_numbering(frame.row_names))
      return MatrixVerdict::none;
    return MatrixVerdict::numbered_or_bare;
  }
  // So may a first row of numbers that is one short.
  if (frame.lacks_corner && is_number(frame.column_names[0]) && (!is_same || frame.has_short_rows))
    return MatrixVerdict::none;
  if (is_same) return judge_same_names(frame);
  if (rules_out_matrix(ends, frame)) return MatrixVerdict::none;
  if (frame.has_short_rows && !frame.corner.empty()) return MatrixVerdict::none;
  if (match == NameMatch::disjoint) return judge_different_names(frame, !ends.empty());

  const bool has_numbers = is_number(frame.row_names[0]);
  const bool is_like_cells =
      frame.is_sparse || (frame.is_binary && !frame.could_be_edges &&
                          frame.body.size() + frame.width > kWidestUsualList);
  if (!is_like_cells && (!ends.empty() || (has_numbers && frame.width <= kWidestUsualList)))
    return MatrixVerdict::none;
  if (match == NameMatch::cut_short) return MatrixVerdict::cut_short;
  return has_numbers && !frame.is_square() ? MatrixVerdict::two_mode_or_edges
                                           : MatrixVerdict::either_mode;
}

MatrixVerdict judge_square(const MatrixFrame& frame, const MatrixFrame& bare) {
  if (!frame.is_sound || !frame.is_square()) return MatrixVerdict::none;
  const bool is_plain = frame.is_symmetric && frame.has_zero_diagonal;
  const bool is_bare = frame.header == nullptr && !frame.has_row_names;
  if (frame.width < 3) {
    return frame.has_row_names && frame.width == 2 && is_plain ? MatrixVerdict::one_mode_or_edges
                                                               : MatrixVerdict::none;
  }
  const bool is_small_list = bare.is_sound && bare.could_be_edges && bare.width <= kWidestUsualList;
  if (frame.is_like_adjacency() || (is_bare && frame.is_binary)) {
    return is_small_list && !is_plain ? MatrixVerdict::one_mode_or_edges : MatrixVerdict::one_mode;
  }
  if (is_small_list && !frame.has_zero_diagonal) return MatrixVerdict::none;
  const bool is_large =
      frame.width > kWidestUsualList && (frame.header == nullptr || !frame.could_be_edges);
  const bool has_a_mark =
      frame.is_symmetric || frame.has_zero_diagonal || frame.is_binary || frame.is_sparse;
  return has_a_mark || is_large ? MatrixVerdict::one_mode_or_edges : MatrixVerdict::none;
}

MatrixVerdict judge_oblong(const MatrixFrame& frame) {
  if (!frame.is_sound || frame.width < 3 || frame.body.size() < 2) return MatrixVerdict::none;
  if (frame.body.size() < frame.width && frame.is_like_adjacency() && frame.is_symmetric &&
      frame.has_zero_diagonal) {
    return MatrixVerdict::cut_short;
  }
  const Pairing as_edges(Column(frame.body, frame.first_cell),
                         Column(frame.body, frame.first_cell + 1));
  // "0 1 1" and "1 0 1" are one edge, listed from both ends.
  const bool is_one_edge = frame.body.size() == 2 && as_edges.loops == 0 && !frame.has_row_names;
  const bool is_like_cells = frame.is_binary ? !is_one_edge : frame.is_sparse && as_edges.loops > 0;
  return is_like_cells ? MatrixVerdict::two_mode_or_edges : MatrixVerdict::none;
}

}  // namespace menger
