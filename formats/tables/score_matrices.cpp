// Whether a table is a matrix. Its rows and its columns may each have names or not, so there are
// four frames, and each could be an adjacency matrix or a two-mode table.

#include "formats/tables/matrix_frame.hpp"

namespace menger {
namespace {

/// An id, two ends and a value. Less takes square edge lists for matrices; more does the reverse.
constexpr std::size_t kWidestUsualList = 4;

struct MatrixRule {
  bool holds = true;
  Score adjacency = kNone;
  Score two_mode = kNone;
  std::string_view reason = {};

  Score best() const { return std::max(adjacency, two_mode); }
};

constexpr std::string_view kLikeAdjacency = "it is square, and symmetric or 0 on the diagonal";
constexpr std::string_view kSame = "its rows and columns have the same names";
constexpr std::string_view kBits = "its cells are 0 or 1";
constexpr std::string_view kZeros = "many of its cells are 0";

MatrixRule with_same_names(const MatrixFrame& frame) {
  // A data frame of two or three edges is numbered 0, 1, 2 on both sides too.
  const bool is_numbered =
      is_default_numbering(frame.row_names) && is_default_numbering(frame.column_names);
  return first_that_holds<MatrixRule>({
      {!is_numbered || frame.is_plain() || frame.is_like_adjacency(), kEvident, kNone, kSame},
      {frame.width <= kWidestUsualList && frame.could_be_edges,
       frame.has_zero_diagonal ? kPlausible : kNone, kNone, kSame},
      {frame.width < kWidestUsualList && !frame.is_binary, kPlausible, kNone, kSame},
      {frame.is_symmetric || frame.has_zero_diagonal, kEvident, kNone, kLikeAdjacency},
      {true, kLikely, kLikely, "its rows and columns are numbered"},
  });
}

MatrixRule with_different_names(const MatrixFrame& frame, bool has_named_ends) {
  const bool is_square = frame.is_square() && frame.width > 2;
  const bool has_numbered_rows = is_default_numbering(frame.row_names);
  const bool has_numbered_side = has_numbered_rows || is_default_numbering(frame.column_names);
  const bool may_list_edges = !frame.corner.empty() || has_numbered_rows;
  const bool has_series =
      !has_named_ends && stem_of_sequence(frame.column_names) &&
      (!is_default_numbering(frame.column_names) || frame.width > kWidestUsualList);
  const bool is_narrow = frame.width == 2 || (frame.body.size() < 3 && frame.has_whole_ends);
  const bool has_ids = Column(frame.body, frame.first_cell - 1).is_full_of(Column::Kind::whole) ||
                       stem_of_sequence(frame.row_names);
  return first_that_holds<MatrixRule>({
      {is_square && frame.is_plain() && has_numbered_side && frame.corner.empty(), kEvident, kNone,
       kLikeAdjacency},
      {is_square && frame.is_plain(), kLikely, kLikely, kLikeAdjacency},
      {is_square && has_numbered_side && frame.body.size() == frame.width &&
           (frame.is_binary || frame.is_like_adjacency()),
       kLikely, kLikely, "it is square"},
      // One edge between 0 and 1 has no other values either.
      {frame.is_binary && frame.body.size() == 1 && frame.could_be_edges && !has_series},
      {frame.is_binary, kNone, is_narrow && may_list_edges ? kPlausible : kEvident, kBits},
      {has_named_ends && (has_ids || frame.could_be_edges)},
      {frame.is_sparse, kNone,
       may_list_edges && frame.width <= kWidestUsualList ? kPlausible : kEvident, kZeros},
      {has_series || (frame.corner.empty() && !has_ids), kNone, kPlausible,
       "it has names above and beside numbers"},
  });
}

/// A matrix with a stray word or a repeated name must not pass for edges. Its parser names the
/// flaw.
MatrixRule with_flaws(const MatrixFrame& frame, bool has_named_ends) {
  const Names& top = frame.column_names;
  if (is_number(frame.corner) || is_number(top[0]) || (cell_value(top[0]) && cell_value(top[1])) ||
      frame.body.size() < 2)
    return {};
  // The first two cells would be the ends, if the names were row ids.
  std::size_t with_cells = 0;
  std::size_t with_bits = 0;
  for (const TableRow& row : frame.body) {
    const std::optional<double> a = cell_value(row.field(frame.first_cell));
    const std::optional<double> b = cell_value(row.field(frame.first_cell + 1));
    if (row.filled_width <= frame.first_cell || !a || !b) continue;
    ++with_cells;
    if ((*a == 0 || *a == 1) && (*b == 0 || *b == 1)) ++with_bits;
  }
  const auto are_most = [&](std::size_t rows) { return 5 * rows >= 3 * frame.body.size(); };
  if (!are_most(with_cells)) return {};
  const NameMatch match = match_names(frame.row_names, top);
  const bool is_cross_table = frame.corner.empty() && !frame.lacks_corner && frame.width > 2 &&
                              !stem_of_sequence(frame.row_names) && !is_number(frame.row_names[0]);
  return first_that_holds<MatrixRule>({
      {match != NameMatch::disjoint && match != NameMatch::partial, kEvident, kNone, kSame},
      {!has_named_ends && (are_most(with_bits) || is_cross_table), kNone, kPlausible,
       "most of its cells are numbers"},
  });
}

/// Names on both sides. `ends` are the pairs that the header would name in an edge list.
MatrixRule with_names(const MatrixFrame& frame, const std::vector<NamedEnds>& ends) {
  if (frame.width < 2) return {};
  if (!frame.is_sound) return with_flaws(frame, !ends.empty());
  const NameMatch match = match_names(frame.row_names, frame.column_names);
  const bool is_same = match == NameMatch::same || match == NameMatch::respelled ||
                       (match == NameMatch::cut_short && !frame.table.sample.is_whole_file);
  // A first row of numbers may as well be cells, or an edge.
  if (is_number(frame.corner)) {
    if (!is_same || !frame.is_like_adjacency() || !is_default_numbering(frame.row_names)) return {};
    return {true, kLikely, kNone, "its first row and column count up"};
  }
  if (frame.lacks_corner && is_number(frame.column_names[0]) && (!is_same || frame.has_short_rows))
    return {};
  if (is_same) return with_same_names(frame);
  // "Team A" and "Team B" name the ends, unless there are only bits below them.
  const Sureness sureness = ends.empty() ? Sureness::possible : ends[0].sureness;
  if (sureness == Sureness::plain ||
      (sureness == Sureness::likely && (!frame.is_binary || frame.body.size() < 3)))
    return {};
  if (frame.has_short_rows && !frame.corner.empty()) return {};
  if (match == NameMatch::disjoint) return with_different_names(frame, !ends.empty());

  const bool has_numbers = is_number(frame.row_names[0]);
  const bool is_like_cells =
      frame.is_sparse || (frame.is_binary && !frame.could_be_edges &&
                          frame.body.size() + frame.width > kWidestUsualList);
  constexpr std::string_view kOverlap = "the names of its rows and columns overlap";
  return first_that_holds<MatrixRule>({
      {!is_like_cells && (!ends.empty() || (has_numbers && frame.width <= kWidestUsualList))},
      {match == NameMatch::cut_short, kLikely, kNone,
       "its rows are named as its first columns are"},
      {has_numbers && !frame.is_square(), kNone, kPlausible, kOverlap},
      {true, kLikely, kLikely, kOverlap},
  });
}

/// Names on one side or none, and as many rows as columns. `bare` is the frame without names.
MatrixRule as_square(const MatrixFrame& frame, const MatrixFrame& bare) {
  const bool is_small_list = bare.is_sound && bare.could_be_edges && bare.width <= kWidestUsualList;
  const bool is_large =
      frame.width > kWidestUsualList && (frame.header == nullptr || !frame.could_be_edges);
  return first_that_holds<MatrixRule>({
      {!frame.is_sound || !frame.is_square()},
      {frame.width < 3,
       frame.has_row_names && frame.width == 2 && frame.is_plain() ? kPlausible : kNone, kNone,
       kLikeAdjacency},
      {frame.is_like_adjacency() || (&frame == &bare && frame.is_binary),
       is_small_list && !frame.is_plain() ? kPlausible : kEvident, kNone, kLikeAdjacency},
      {is_small_list && !frame.has_zero_diagonal},
      {frame.is_symmetric || frame.has_zero_diagonal || frame.is_binary || frame.is_sparse ||
           is_large,
       kPlausible, kNone, "it is square"},
  });
}

/// Names on one side or none, and any number of rows.
MatrixRule as_oblong(const MatrixFrame& frame) {
  if (!frame.is_sound || frame.width < 3 || frame.body.size() < 2) return {};
  // "0 1 1" and "1 0 1" are one edge, listed from both ends.
  const bool is_one_edge =
      frame.body.size() == 2 && !frame.starts_with_loops && !frame.has_row_names;
  return first_that_holds<MatrixRule>({
      {frame.body.size() < frame.width && frame.is_like_adjacency() && frame.is_plain(), kLikely,
       kNone, "it starts as a symmetric matrix does"},
      {frame.is_binary, kNone, is_one_edge ? kNone : kPlausible, kBits},
      {frame.is_sparse && frame.starts_with_loops, kNone, kPlausible, kZeros},
  });
}

/// Two long rows that are numbered on both sides, as pandas saves an array of ends.
bool could_be_two_rows_of_ends(const MatrixFrame& frame) {
  return frame.is_sound && frame.table.sample.is_whole_file && frame.body.size() == 2 &&
         frame.width > kWidestUsualList && !frame.is_binary && frame.corner.empty() &&
         is_default_numbering(frame.row_names) && is_default_numbering(frame.column_names);
}

Reading reading_of(const MatrixFrame& frame, bool is_two_mode, const Rule& rule) {
  Reading reading(
      is_two_mode ? "the start of a two-mode table" : "the start of an adjacency matrix",
      {"--format", is_two_mode ? "twomode" : "matrix"}, rule);
  MatrixLayout& layout = reading.layout.emplace<MatrixLayout>(frame);
  layout.columns = {frame.width, {frame.column_names.begin(), frame.column_names.end()}};
  layout.has_total_row = frame.has_totals || frame.has_total_row;
  layout.is_two_mode = is_two_mode;
  reading.last_header_line = frame.header != nullptr ? frame.header->line : frame.body[0].line - 1;
  const std::string titles = counted(frame.title_rows, "row");
  if (frame.title_rows > 0) reading.notes = {"read " + titles + " above the matrix as a title"};
  if (layout.has_total_row) reading.notes.emplace_back("left out the totals");
  return reading;
}

void add_readings(const MatrixFrame& frame, const MatrixRule& rule, Readings& readings) {
  if (rule.adjacency != kNone)
    readings.push_back(reading_of(frame, false, {true, rule.adjacency, rule.reason}));
  if (rule.two_mode != kNone)
    readings.push_back(reading_of(frame, true, {true, rule.two_mode, rule.reason}));
}

}  // namespace

void score_matrices(const Table& table, Readings& readings) {
  const Rows rows = below_titles(table);
  if (rows.size() < 2 || widest_row(rows) < table.first_column + 3) return;
  const std::vector<NamedEnds> ends = named_ends(rows[0]);
  const MatrixFrame named(table, rows, true, true);
  if (could_be_two_rows_of_ends(named)) {
    const Rule rule{true, kLikely, "it has two rows and many columns"};
    readings = {{"the numbers of the edges", {"--transpose"}, rule}, reading_of(named, true, rule)};
    return;
  }
  const MatrixRule by_names = with_names(named, ends);
  if (by_names.best() != kNone && is_number(named.corner)) {
    const Rule rule{true, kLikely, by_names.reason};
    readings = {{"a matrix's names", {"--format", "matrix", "--header", "yes"}, rule},
                {"its first cells", {"--format", "matrix", "--header", "no"}, rule}};
    return;
  }
  if (by_names.best() == kEvident || (by_names.best() != kNone && named.is_sound))
    return add_readings(named, by_names, readings);
  if (!ends.empty() && ends[0].sureness == Sureness::plain) return;

  // Of the other frames, the first with the best score counts.
  const MatrixFrame beside_names(table, rows, false, true);
  const MatrixFrame below_names(table, rows, true, false);
  const MatrixFrame bare(table, rows, false, false);
  std::pair best(&named, by_names);
  for (const MatrixFrame* frame : {&beside_names, &below_names, &bare}) {
    const MatrixRule rule = as_square(*frame, bare);
    if (rule.best() > best.second.best()) best = {frame, rule};
  }
  for (const MatrixFrame* frame : {&bare, &beside_names, &below_names}) {
    // Numbers that happen to differ are no names.
    if (best.second.best() == kNone && (frame == &bare || !bare.is_sound))
      best = {frame, as_oblong(*frame)};
  }
  if (ends.empty() || best.second.best() == kEvident)
    add_readings(*best.first, best.second, readings);
}

Reading as_matrix(const Table& table, bool is_two_mode) {
  Readings found;
  if (!table.options.header) score_matrices(table, found);
  if (!found.empty() && found[0].score == kEvident) {
    std::get<MatrixLayout>(found[0].layout).is_two_mode = is_two_mode;
    return std::move(found[0]);
  }
  if (const Rows rows = below_titles(table); !rows.empty()) {
    const MatrixFrame frame = likeliest_frame(table, rows, is_two_mode);
    if (!frame.body.empty() && frame.width > 0) return reading_of(frame, is_two_mode, {});
  }
  throw InputError(table.input.name() + " holds no matrix");
}

}  // namespace menger
