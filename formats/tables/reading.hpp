// A candidate reading of a table: how it would be parsed, and how well the rows support it.
#pragma once

#include <variant>

#include "formats/tables/columns.hpp"
#include "formats/ties.hpp"

namespace menger {

/// How well the rows support a reading. Readings are compared by this alone.
enum Score {
  kNone,
  /// Too weak to stop for. `menger inspect` lists it, and it may earn a note.
  kConceivable,
  /// As good as an ordinary edge list, which always has this score.
  kPlausible,
  kLikely,
  /// No other kind of table looks like this.
  kEvident,
  /// The file's name or punctuation says so.
  kMarked
};

/// A row of a table of rules. The first rule that holds gives the score, so one with only a
/// condition rules the reading out. `menger inspect` prints the reason after "because".
struct Rule {
  bool holds = true;
  Score score = kNone;
  std::string_view reason = {};
};

template <class AnyRule = Rule>
AnyRule first_that_holds(std::initializer_list<AnyRule> rules) {
  const auto* const found = std::ranges::find(rules, true, &AnyRule::holds);
  return found == rules.end() ? AnyRule() : *found;
}

struct EdgeLayout {
  ColumnPair columns{0, 1};
  /// The header's names of the two columns, by which a repeat of it is known.
  std::array<std::string, 2> header = {};
  /// Set if those are vertices too, so that only the whole line is a repeat.
  std::string whole_header = {};
  /// Without it, weights are among NetworkX's attributes.
  std::optional<std::size_t> weight_column = {};
  /// A column that may hold weights, though no flag asks for them. Its first 0 earns a note.
  std::optional<std::size_t> watched_column = {};
  /// Where Gephi writes Directed or Undirected.
  std::size_t type_column = 2;
  /// If not 0, words past this many columns show a delimiter inside a name.
  std::size_t widest = 0;
  /// Whether a row without a tab is divided at its space, as when someone has typed it in.
  bool mends_spaces = false;
  /// A first row that could count the vertices and the edges, as the end of the file will show.
  struct Counts {
    std::uint64_t vertices;
    std::uint64_t edges;
    std::string row;
  };
  std::optional<Counts> counts = {};
};

struct MatrixLayout {
  /// Where the cells of a row begin. Its name, if it has one, stands just before.
  std::size_t first_cell = 0;
  bool has_row_names = false;
  MatrixSide columns = {};
  /// The last column holds sums.
  bool has_totals = false;
  /// So does a row that is named like them.
  bool has_total_row = false;
  /// A triangle, or a sheet saved without the empty cells that end a row.
  bool has_short_rows = false;
  bool is_two_mode = false;
};

struct ListLayout {
  std::size_t first_column = 0;
  /// Any punctuation divides, as in "a: b, c" or "a<tab>[b, c]".
  bool is_punctuated = false;
  /// For SIF: the relations that the second column is known to hold.
  std::optional<std::unordered_set<std::string>> relations = {};
};

/// Only a reading that can win needs its `layout`. One that can at most tie, such as --transpose,
/// is taken by running again with its flags.
struct Reading {
  Reading(std::string what, std::vector<std::string> flags, const Rule& rule, std::string hint = {})
      : choice{std::move(what), std::move(flags), std::string(rule.reason)},
        score(rule.score),
        advice(std::move(hint)) {}

  Choice choice;
  Score score;
  std::variant<EdgeLayout, MatrixLayout, ListLayout> layout;
  /// Titles and the header end with this line of the sample.
  std::size_t last_header_line = 0;
  /// For the user, if this reading is taken.
  std::vector<std::string> notes;
  /// For the user, if this reading ties with another, or is conceivable and loses to an edge list.
  std::string advice;
};

using Readings = std::vector<Reading>;

/// All that the scores are drawn from.
struct Evidence {
  explicit Evidence(const Table& sampled)
      : table(sampled), header(find_header(table)), columns(table, header) {}
  Evidence(const Evidence&) = delete;
  Evidence& operator=(const Evidence&) = delete;

  const Table& table;
  Header header;
  Columns columns;
};

// Each of these adds its candidates.
void score_matrices(const Table& table, Readings& readings);
void score_lists(const Evidence& evidence, Readings& readings);
void score_sif(const Evidence& evidence, Readings& readings);
/// One for each pair of columns that could hold the ends, or just that for the `stated` pair.
Readings score_ends(const Evidence& evidence, std::optional<ColumnPair> stated);
/// The edge list with these ends, taken in another way: below a header, transposed, and so on.
Readings score_variants(const Evidence& evidence, ColumnPair ends);

/// Whether a column could hold weights. `is_next` if it follows the ends.
bool may_hold_weights(const Column& column, bool is_next);
/// The rival in which rows of weight 0 are no edges. `where` is the weights' place, in words.
Reading without_zeros(const std::string& flag_value, const std::string& where);

// For a file that is said to be one.
Reading as_matrix(const Table& table, bool is_two_mode);
Reading as_lists(const Evidence& evidence, bool is_sif, const Rule& rule);

/// The columns that --columns gives, if it is given.
std::optional<ColumnPair> given_ends(const Evidence& evidence);
/// Throws InputError for rows that no choice of columns would read rightly. Fewer are refused if
/// the file `is_declared` an edge list.
void refuse_flawed_edges(const Evidence& evidence, bool is_declared);
/// Fills in the layout of the edge list that was chosen. `is_open` if no flag asked for it.
void complete_edge_list(const Evidence& evidence, bool is_open, Reading& reading);

/// What the parser of each shape works with.
struct RowSource {
  TextInput& input;
  const ReadOptions& options;
  Collector& graph;
  char delimiter = kWhiteSpace;
  Comments comments = Comments::all;
  /// Titles and the header end with this line of the file.
  std::uint64_t header_end = 0;
};

void read_rows(const RowSource& source, EdgeLayout layout);
void read_rows(const RowSource& source, MatrixLayout layout);
void read_rows(const RowSource& source, const ListLayout& layout);

/// The names in a line that any punctuation divides.
Names punctuated_names(std::string_view line);

/// The advice to quote a name that has the delimiter in it.
std::string advice_to_quote(char delimiter);

}  // namespace menger
