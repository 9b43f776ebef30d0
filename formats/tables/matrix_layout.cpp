// Whether a table is a matrix. Its rows and columns may each have names or not, so each way of
// framing its cells is tried in turn.
#include <fmt/format.h>

#include "formats/tables/matrix_verdict.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

struct Finding {
  MatrixVerdict verdict = MatrixVerdict::none;
  MatrixLayout layout = {};
};

Finding finding(MatrixVerdict verdict, const MatrixFrame& frame) {
  return {verdict, frame.layout(verdict == MatrixVerdict::two_mode)};
}

bool is_sure(MatrixVerdict verdict) {
  return verdict == MatrixVerdict::one_mode || verdict == MatrixVerdict::two_mode;
}

Finding judge_table(const Table& table) {
  const Rows rows = below_titles(table);
  if (rows.size() < 2 || widest_row(rows) < table.first_column + 3) return {};
  const std::vector<NamedEnds> ends = named_ends(rows[0]);
  const MatrixFrame named(table, rows, true, true);
  const MatrixVerdict with_names = judge_named(named, ends);
  if (is_sure(with_names) || (named.is_sound && with_names != MatrixVerdict::none))
    return finding(with_names, named);
  if (!ends.empty() && ends[0].sureness == NamedEnds::Sureness::plain) return {};

  const MatrixFrame bare(table, rows, false, false);
  const MatrixFrame beside_names(table, rows, false, true);
  const MatrixFrame below_names(table, rows, true, false);
  Finding doubt{with_names};
  for (const MatrixFrame* frame : {&beside_names, &below_names, &bare}) {
    const MatrixVerdict verdict = judge_square(*frame, bare);
    if (verdict == MatrixVerdict::one_mode) return finding(verdict, *frame);
    if (verdict != MatrixVerdict::none) doubt.verdict = verdict;
  }
  for (const MatrixFrame* frame : {&bare, &beside_names, &below_names}) {
    // Numbers that happen to differ are no names.
    if (doubt.verdict == MatrixVerdict::none && (frame == &bare || !bare.is_sound))
      doubt.verdict = judge_oblong(*frame);
  }
  return ends.empty() ? doubt : Finding();
}

std::string_view question_for(MatrixVerdict verdict) {
  switch (verdict) {
    case MatrixVerdict::one_mode_or_edges:
      return "could be an adjacency matrix (--format matrix) or an edge list (--format edges)";
    case MatrixVerdict::two_mode_or_edges:
      return "could be a two-mode table (--format twomode) or an edge list (--format edges)";
    case MatrixVerdict::either_mode:
      return "could be an adjacency matrix (--format matrix) or a two-mode table (--format "
             "twomode)";
    case MatrixVerdict::numbered_or_bare:
      return "is a matrix whose first row and column could be names (--format matrix --header yes) "
             "or cells (--format matrix --header no)";
    default:
      return "looks like an adjacency matrix that lacks its last rows; is it truncated? Only if it "
             "is whole, and its rows and columns are different things, give --format twomode";
  }
}

}  // namespace

std::optional<MatrixLayout> detect_matrix(const Table& table) {
  Finding found = judge_table(table);
  if (found.verdict == MatrixVerdict::none) return std::nullopt;
  if (is_sure(found.verdict)) return std::move(found.layout);
  throw InputError(fmt::format("{} {}", table.input.name(), question_for(found.verdict)));
}

bool is_surely_matrix(const Table& table) {
  return judge_table(table).verdict == MatrixVerdict::one_mode;
}

MatrixLayout matrix_layout(const Table& table, bool is_two_mode) {
  const Rows rows = below_titles(table);
  if (rows.empty()) throw InputError(table.input.name() + " holds no matrix");
  if (Finding found = judge_table(table); is_sure(found.verdict) && !table.options.header) {
    found.layout.is_two_mode = is_two_mode;
    return std::move(found.layout);
  }
  const MatrixFrame frame = likeliest_frame(table, rows, is_two_mode);
  if (frame.body.empty() || frame.width == 0)
    throw InputError(table.input.name() + " holds no matrix");
  return frame.layout(is_two_mode);
}

}  // namespace menger
