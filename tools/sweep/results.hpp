// Sweep results as CSV (docs/how-to/experiments.md): one row a run.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace menger {

inline constexpr unsigned kSweepSchema = 3;

/// Each schema adds columns at the end, so the old ones keep their places. Its last column is never
/// empty, so a row that was cut short can be told.
inline constexpr std::array<std::string_view, 55> kColumns{
    // Which run a row is, together with the model, the problem and the graph's number in its file.
    "family", "file", "size", "query", "split", "order", "protocol", "algorithm", "error", "seed",
    "flags",
    // How it went.
    "status", "vertices", "edges", "ran", "connectivity", "expected", "correct", "error_bound",
    "bits", "alice_to_bob", "bob_to_alice", "rounds", "messages", "send_all_bits", "by_phase",
    "passes", "space_bits", "seconds", "cause", "notes", "version", "schema",
    // Since schema 2.
    "count", "link_bits", "congestion", "flow_calls", "flow_volume", "batches", "field_operations",
    "pivot_depth", "problem", "model",
    // Since schema 3.
    "graph", "from", "to", "diameter", "greatest_degree", "least_degree", "holds", "value", "work",
    "passes_times_space", "fault", "outcome"};

bool is_column(std::string_view name);
/// For an axis: "flow_volume" is "edges in all flows, over the graph's edges".
std::string words_for_column(std::string_view column);

/// The models and the problem of schema 1, which names none.
inline constexpr std::string_view kTwoPartyModel = "two-party";
inline constexpr std::string_view kStreamModel = "stream";
inline constexpr std::string_view kConnectivityProblem = "connectivity";

/// The order of a stream that has all of Alice's edges before Bob's.
inline constexpr std::string_view kAliceFirst = "alice-first";

/// A cell for each of kColumns, at first empty. Any other column is a std::logic_error.
class ResultRow {
 public:
  std::string operator[](std::string_view column) const;
  void set(std::string_view column, std::string_view value);
  /// In the order of kColumns.
  std::vector<std::string> cells() const;

  bool has_failed() const { return (*this)["status"] == "failed"; }
  bool is_wrong() const { return (*this)["correct"] == "false"; }

  /// The columns that say which run this is, without empty ones and those that go without saying.
  std::vector<std::pair<std::string_view, std::string>> run_cells() const;
  /// Equal for rows of the same run, whatever their schema.
  std::string run() const;

 private:
  std::pair<std::size_t, std::size_t> place_of(std::string_view column) const;

  /// Each cell ends in a zero byte. A sweep holds a million rows, so they must be small.
  std::string packed_ = std::string(kColumns.size(), '\0');
};

std::string csv_header(unsigned schema = kSweepSchema);
/// Text that a spreadsheet would run as a formula gets an apostrophe in front.
std::string csv_field(std::string_view value);
std::string csv_line(const ResultRow& row);

/// Reads any schema, and leaves out an unfinished last line. Throws InputError, starting with
/// `name`, for anything else that is not a sweep's.
std::vector<ResultRow> parse_results(std::string_view text, const std::string& name);

/// The rows of a file, or of the .csv files in a folder other than `except`.
std::vector<ResultRow> read_results(const std::string& path, const std::string& except = "");

}  // namespace menger
