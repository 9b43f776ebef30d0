// Reads a delimited file, which may be an edge list, a matrix or lists of neighbours.
//
//   1. Find the delimiter (delimiter.cpp), split the first rows into fields (table.hpp), and look
//      for a header (header.hpp).
//   2. Describe the columns (columns.hpp).
//   3. Score each candidate reading by a table of rules (reading.hpp, score_*.cpp).
//   4. Decide, here: the best score wins, a tie is an error that names the flags of each reading,
//      and a weak rival may leave a note.
//   5. Parse the whole file in that way (*_rows.cpp).
//
// An edge list is scored in two steps. Pairs of columns first compete for the ends
// (score_ends.cpp). The best pair then counts as kPlausible against matrices, lists and its own
// variants, such as the same rows below a header. edge_layout.cpp refuses flawed edge lists and
// completes the winner.

#include "formats/detection.hpp"
#include "formats/tables/reading.hpp"

namespace menger {
namespace {

/// KONECT and SNAP say in their first comments that rows are edges.
bool is_published_edge_list(const TextInput& input) {
  // Fewer would miss SNAP's line below a long preface; more could find it in a file joined on.
  constexpr std::size_t kBytesOfComments = 1000;
  const std::string_view start = input.window().substr(0, kBytesOfComments);
  return starts_with_any(start, {"% sym ", "% asym ", "% bip "}) ||
         contains(start, "\n# FromNodeId\tToNodeId");
}

/// An edge list is the rule, so its best columns are plausible, however well they showed among
/// their own kind. Any other reading has to reach that score to be considered.
Readings edge_lists(const Evidence& evidence, std::optional<ColumnPair> stated) {
  Readings pairs = score_ends(evidence, stated);
  Reading& best = *std::ranges::max_element(pairs, {}, &Reading::score);
  const Score leading = best.score;
  Readings variants = score_variants(evidence, std::get<EdgeLayout>(best.layout).columns);
  // A header among the rows spoils the columns' evidence, so that question comes first.
  if (!variants.empty() && variants[0].choice.flags[0] == "--header" &&
      variants[0].score == kPlausible) {
    best.choice = {"an edge", {"--header", "no"}};
    pairs = {best};
  } else if (&best == pairs.data() && std::ranges::count(pairs, leading, &Reading::score) == 1) {
    best.choice = {"an edge with further columns", {"--format", "edges"}, best.choice.reason};
  }
  for (Reading& pair : pairs) pair.score = pair.score == leading ? kPlausible : kConceivable;
  variants.insert(variants.end(), pairs.begin(), pairs.end());
  return variants;
}

[[noreturn]] void refuse_tie(const Evidence& evidence, const Readings& readings) {
  std::vector<Choice> tied;
  std::string advice;
  for (const Reading& reading : readings) {
    const auto is_same = [&](const Choice& other) { return other.flags == reading.choice.flags; };
    if (reading.score < readings[0].score || std::ranges::any_of(tied, is_same)) continue;
    tied.push_back(reading.choice);
    if (advice.empty()) advice = reading.advice;
  }
  refuse_to_guess(evidence.table.cite(evidence.table.rows[0]), std::move(tied), advice);
}

/// Takes the reading with the best score. `is_declared` if a flag says that rows are edges.
Reading decide(const Evidence& evidence, bool is_declared, TableSurvey* survey) {
  const Table& table = evidence.table;
  std::optional<ColumnPair> stated = given_ends(evidence);
  if (!stated && is_published_edge_list(table.input)) stated = ColumnPair{0, 1};
  Readings readings;
  if (!stated) score_matrices(table, readings);
  if (is_declared) {
    const bool is_matrix = readings.size() == 1 && readings[0].score == kEvident &&
                           readings[0].choice.flags[1] == "matrix";
    if (is_matrix && !table.options.transpose)
      table.refuse(table.rows[0], "starts an adjacency matrix; give --format matrix, or --columns");
    readings.clear();
  } else if (!stated) {
    score_sif(evidence, readings);
    score_lists(evidence, readings);
  }
  std::ranges::move(edge_lists(evidence, stated), std::back_inserter(readings));
  std::erase_if(readings, [](const Reading& reading) { return reading.score == kNone; });
  std::ranges::stable_sort(readings, std::greater(), &Reading::score);

  Reading& best = readings[0];
  const std::span<const Reading> rivals = std::span(readings).subspan(1);
  if (survey != nullptr) {
    survey->reason = best.choice.reason;
    for (const Reading& rival : rivals) survey->passed_over.push_back(rival.choice);
  }
  if (best.score == kPlausible && !stated) refuse_flawed_edges(evidence, is_declared);
  if (!rivals.empty() && rivals[0].score == best.score) refuse_tie(evidence, readings);
  if (!std::holds_alternative<EdgeLayout>(best.layout)) return std::move(best);
  complete_edge_list(evidence, !stated && !is_declared, best);
  for (const Reading& rival : rivals) {
    if (!rival.advice.empty()) best.notes.push_back(rival.advice);
  }
  return std::move(best);
}

Reading reading_for(const std::string& format, const Evidence& evidence, TableSurvey* survey) {
  if (survey != nullptr) summarise(evidence.columns, *survey);
  if (format == "matrix" || format == "twomode")
    return as_matrix(evidence.table, format == "twomode");
  if (format == "adjlist" || format == "sif") return as_lists(evidence, format == "sif", {});
  return decide(evidence, format == "edges", survey);
}

}  // namespace

void parse_table(TextInput& input, const ReadOptions& options, Collector& graph) {
  // Menger's own lists have one layout, whatever their names look like.
  if (input.window().starts_with(kEdgeListMark) &&
      (options.format.empty() || options.format == "edges")) {
    return read_rows({input, options, graph}, EdgeLayout{.weight_column = 2});
  }
  const bool is_sif = options.format == "sif" || has_ending(input.content().name, {".sif"});
  std::optional<Table> table(std::in_place, input, options, is_sif);
  Reading reading = reading_for(options.format, Evidence(*table), graph.survey());
  RowSource source{input, options, graph, table->delimiter, table->comments, input.line_number()};
  source.header_end += std::max(table->preamble_lines, reading.last_header_line);
  table.reset();
  if (source.comments == Comments::spaced) graph.note("read words that start with # or % as names");
  for (std::string& note : reading.notes) graph.note(std::move(note));
  std::visit([&](auto& layout) { read_rows(source, std::move(layout)); }, reading.layout);
}

}  // namespace menger
