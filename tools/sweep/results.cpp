#include "tools/sweep/results.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <filesystem>
#include <span>

#include "core/file.hpp"
#include "core/text.hpp"
#include "formats/fields.hpp"
#include "menger/error.hpp"
#include "tools/sweep/model.hpp"

namespace menger {
namespace {

/// kColumns.size() for none.
constexpr std::size_t column_index(std::string_view column) {
  return static_cast<std::size_t>(std::ranges::find(kColumns, column) - kColumns.begin());
}

constexpr auto kFirstRunColumns = std::span(kColumns).first(column_index("status"));

std::span<const std::string_view> columns_of(unsigned schema) {
  constexpr std::array<std::string_view, kSweepSchema> kLastColumns{"schema", "model", "outcome"};
  return std::span(kColumns).first(column_index(kLastColumns.at(schema - 1)) + 1);
}

std::string_view outcome_of_row(const ResultRow& row) {
  if (row["status"].empty()) return "pending";
  if (row.has_failed()) return "failed";
  return row.is_wrong() ? "wrong" : "correct";
}

std::string_view implied_model(const ResultRow& row) {
  return row["protocol"].empty() ? kStreamModel : kTwoPartyModel;
}

/// Those that schema 1 could not express.
std::vector<std::string_view> later_run_columns(const ResultRow& row) {
  std::vector<std::string_view> columns;
  if (row["model"] != implied_model(row)) columns.emplace_back("model");
  if (row["problem"] != kConnectivityProblem) columns.emplace_back("problem");
  if (!row["graph"].empty()) columns.emplace_back("graph");
  return columns;
}

void check_header(const std::vector<std::string>& header, const std::string& name) {
  for (const std::string_view column : columns_of(1)) {
    if (std::ranges::find(header, column) != header.end()) continue;
    throw InputError(
        fmt::format("{} is not from menger sweep: it has no column '{}'", name, column));
  }
}

ResultRow row_from(const std::vector<std::string>& header, const std::vector<std::string>& fields) {
  ResultRow row;
  for (std::size_t c = 0; c < header.size(); ++c) {
    if (fields[c].empty() || column_index(header[c]) == kColumns.size()) continue;
    row.set(header[c], std::string_view(fields[c]).substr(fields[c].starts_with('\'') ? 1 : 0));
  }
  if (row["schema"] == "1") {
    row.set("model", implied_model(row));
    row.set("problem", kConnectivityProblem);
  }
  if (row["schema"] == "1" || row["schema"] == "2") {
    const std::optional<std::uint64_t> passes = to_whole(row["passes"]);
    const std::optional<std::uint64_t> space = to_whole(row["space_bits"]);
    if (passes && space) row.set("passes_times_space", std::to_string(*passes * *space));
    row.set("outcome", outcome_of_row(row));
    row.set("schema", std::to_string(kSweepSchema));
  }
  return row;
}

}  // namespace

bool is_column(std::string_view name) { return column_index(name) < kColumns.size(); }

std::string words_for_column(std::string_view column) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 17> kWords{
      {{"alice_to_bob", "bits from Alice to Bob"},
       {"bob_to_alice", "bits from Bob to Alice"},
       {"send_all_bits", "bits for sending the edges"},
       {"space_bits", "bits of space"},
       {"passes_times_space", "passes × bits of space"},
       {"link_bits", "bits a link carries in a round"},
       {"congestion", "bits over the busiest link"},
       {"flow_calls", "maximum flows"},
       {"flow_volume", "edges in all flows ÷ edges"},
       {"batches", "batches of flows"},
       {"field_operations", "multiplications in the field"},
       {"pivot_depth", "pivots in sequence"},
       {"work", "operations"},
       {"error", "allowed chance of error"},
       {"max-space", "limit on the bits of space"},
       {"max-passes", "limit on the passes"},
       {"at-least", "connectivity asked about"}}};
  for (const auto& [name, words] : kWords) {
    if (name == column) return std::string(words);
  }
  std::string words(column);
  std::ranges::replace_if(
      words, [](char c) { return c == '_' || c == '-'; }, ' ');
  return words;
}

std::pair<std::size_t, std::size_t> ResultRow::place_of(std::string_view column) const {
  const std::size_t index = column_index(column);
  if (index == kColumns.size()) throw std::logic_error("no column is named " + quoted_text(column));
  std::size_t start = 0;
  for (std::size_t i = 0; i < index; ++i) start = packed_.find('\0', start) + 1;
  return {start, packed_.find('\0', start) - start};
}

std::string ResultRow::operator[](std::string_view column) const {
  const auto [start, length] = place_of(column);
  return packed_.substr(start, length);
}

void ResultRow::set(std::string_view column, std::string_view value) {
  const auto [start, length] = place_of(column);
  const bool has_zero_byte = value.find('\0') != std::string_view::npos;
  packed_.replace(start, length, has_zero_byte ? printable(value) : std::string(value));
}

std::vector<std::string> ResultRow::cells() const {
  return split_at(std::string_view(packed_).substr(0, packed_.size() - 1), '\0');
}

std::vector<std::pair<std::string_view, std::string>> ResultRow::run_cells() const {
  std::vector<std::string_view> columns = later_run_columns(*this);
  columns.insert(columns.begin(), kFirstRunColumns.begin(), kFirstRunColumns.end());
  std::vector<std::pair<std::string_view, std::string>> given;
  for (const std::string_view column : columns) {
    if (std::string cell = (*this)[column]; !cell.empty()) given.emplace_back(column, cell);
  }
  return given;
}

// The files of --commands are named after this, so it must stay the same for old runs.
std::string ResultRow::run() const {
  std::string key;
  for (const std::string_view column : kFirstRunColumns) key += csv_field((*this)[column]) + ',';
  for (const std::string_view column : later_run_columns(*this)) key += (*this)[column] + ',';
  return key;
}

std::string csv_field(std::string_view value) {
  std::string text = printable(value);
  if (text.find_first_of("=+-@'") == 0) text.insert(0, "'");
  return text.find_first_of(",\" ") == std::string::npos ? text : quote_field(text);
}

std::string csv_header(unsigned schema) {
  return fmt::format("{}\n", fmt::join(columns_of(schema), ","));
}

std::string csv_line(const ResultRow& row) {
  std::vector<std::string> cells = row.cells();
  cells[column_index("schema")] = std::to_string(kSweepSchema);
  cells[column_index("outcome")] = outcome_of_row(row);
  for (std::string& cell : cells) cell = csv_field(cell);
  return fmt::format("{}\n", fmt::join(cells, ","));
}

std::vector<ResultRow> parse_results(std::string_view text, const std::string& name) {
  // A sweep that was killed as it began.
  if (csv_header().starts_with(text)) return {};
  std::vector<std::string> header;
  std::vector<std::string> fields;
  std::vector<ResultRow> rows;
  const std::vector<std::string> lines = split_at(text, '\n');
  for (std::size_t i = 0; i < lines.size(); ++i) {
    std::string_view line = trimmed(lines[i]);
    if (line.ends_with('\r')) line.remove_suffix(1);
    if (line.empty()) continue;
    const bool is_split = split_fields(line, ',', fields);
    if (header.empty()) {
      header = fields;
      check_header(header, name);
      continue;
    }
    const auto fail = [&](const std::string& fault) {
      throw InputError(fmt::format("{}:{}: {}", name, i + 1, fault));
    };
    const bool is_last = i + 1 == lines.size();
    ResultRow row;
    if (is_split && fields.size() == header.size()) row = row_from(header, fields);
    const bool is_cut_short =
        is_last && header.back() == "outcome" && row["outcome"] != outcome_of_row(row);
    if (row["schema"].empty() || is_cut_short) {
      if (!is_last)
        fail(fmt::format("the row does not have the header's {} columns", header.size()));
    } else if (row["schema"] != std::to_string(kSweepSchema)) {
      fail(fmt::format("schema {} is not known to this release", quoted_text(row["schema"])));
    } else if (find_sweep_model(row["model"]) != nullptr) {
      rows.push_back(std::move(row));
    } else if (!is_last) {
      fail(fmt::format("model {} is not known to this release", quoted_text(row["model"])));
    }
  }
  return rows;
}

std::vector<ResultRow> read_results(const std::string& path, const std::string& except) {
  namespace fs = std::filesystem;
  std::error_code fault;
  if (path == "-" || !fs::is_directory(path, fault))
    return parse_results(File::open_to_read(path).read_all(), path);
  std::vector<std::string> files;
  for (const fs::directory_entry& entry : fs::directory_iterator(path, fault)) {
    std::error_code absent;
    if (entry.path().extension() == ".csv" && !fs::equivalent(entry.path(), except, absent))
      files.push_back(entry.path());
  }
  if (fault) throw InputError(fmt::format("cannot read {}: {}", path, fault.message()));
  if (files.empty()) throw InputError(path + " holds no .csv file");
  std::ranges::sort(files);
  std::vector<ResultRow> rows;
  for (const std::string& file : files) {
    std::ranges::move(parse_results(File::open_to_read(file).read_all(), file),
                      std::back_inserter(rows));
  }
  return rows;
}

}  // namespace menger
