// METIS: "n m [fmt [ncon]]", then one row of neighbours a vertex, empty for an isolated one.
#include <fmt/format.h>

#include <set>

#include "core/random.hpp"
#include "core/text.hpp"
#include "formats/formats.hpp"

namespace menger {
namespace {

/// Where a row's neighbours stand among its sizes and weights.
struct RowShape {
  std::uint64_t leading = 0;
  bool has_edge_weights = false;
};

std::optional<RowShape> row_shape(const std::vector<std::string_view>& header) {
  if (header.size() < 2 || header.size() > 4) return std::nullopt;
  const std::string_view flags = header.size() > 2 ? header[2] : "0";
  const std::optional<std::uint64_t> weights = header.size() > 3 ? to_whole(header[3]) : 1;
  if (flags.size() > 3 || flags.find_first_not_of("01") != std::string_view::npos || !weights ||
      *weights > kMaxVertices) {
    return std::nullopt;
  }
  const std::uint64_t code = to_whole(flags).value_or(0);
  // METIS takes an ncon of 0 for its default, 1.
  return RowShape{code / 100 + code / 10 % 10 * std::max<std::uint64_t>(*weights, 1),
                  code % 10 != 0};
}

using Arc = std::pair<std::uint64_t, std::uint64_t>;

/// The sample read as METIS, as far as that goes.
struct TrialReading {
  std::uint64_t rows = 0;
  std::uint64_t last_filled_row = 0;
  std::set<std::size_t> widths;
  std::vector<Arc> arcs;
  bool is_sound = true;

  /// False if the row is not all whole numbers.
  bool add_row(const std::vector<std::string_view>& words, RowShape shape, std::uint64_t n) {
    ++rows;
    if (words.empty()) return true;
    last_filled_row = rows;
    widths.insert(words.size());
    for (std::size_t i = 0; i < words.size(); ++i) {
      const std::optional<std::uint64_t> value = to_whole(words[i]);
      if (!value) return false;
      if (i < shape.leading || (shape.has_edge_weights && (i - shape.leading) % 2 != 0)) continue;
      is_sound = is_sound && *value >= 1 && *value <= n && *value != rows && rows <= n;
      arcs.emplace_back(rows, *value);
    }
    return true;
  }
};

}  // namespace

Likeness likeness_to_metis(const Sample& sample) {
  std::vector<std::string_view> header;
  std::optional<RowShape> shape;
  std::uint64_t n = 0;
  TrialReading trial;
  for (const std::string_view line : sample.lines) {
    if (trimmed(line).starts_with('%') || (header.empty() && trimmed(line).empty())) continue;
    if (!shape) {
      header = words_of(line);
      shape = row_shape(header);
      if (!shape || !to_whole(header[0]) || !to_whole(header[1])) return Likeness::no;
      n = to_whole(header[0]).value_or(0);
    } else if (!trial.add_row(words_of(line), *shape, n)) {
      return Likeness::no;
    }
    // Only the counts could still speak for METIS, and they can no longer fit.
    if (!trial.is_sound && (!sample.is_whole_file || trial.last_filled_row > n))
      return Likeness::no;
  }
  if (!shape || trial.arcs.empty()) {
    return shape && header[1] == "0" && n > 1 && trial.rows == n ? Likeness::yes : Likeness::no;
  }

  const bool counts_fit = sample.is_whole_file && trial.last_filled_row <= n &&
                          trial.rows + 1 >= n && to_whole(header[1]) == trial.arcs.size() / 2;
  const bool is_even = trial.widths.size() == 1 && *trial.widths.begin() == header.size();
  if (!trial.is_sound) return counts_fit && !is_even ? Likeness::ambiguous : Likeness::no;
  std::ranges::sort(trial.arcs);
  std::uint64_t returned = 0;
  std::uint64_t unreturned = 0;
  for (const auto& [from, to] : trial.arcs) {
    if (to > trial.last_filled_row) continue;
    ++(std::ranges::binary_search(trial.arcs, Arc(to, from)) ? returned : unreturned);
  }
  if (is_even) {
    if (unreturned > 0) return Likeness::no;
    if (counts_fit) return Likeness::yes;
    return returned >= 4 ? Likeness::ambiguous : Likeness::no;
  }
  if (unreturned == 0 && (counts_fit || returned > 0 || trial.widths.size() > 2)) {
    return Likeness::yes;
  }
  const bool is_wide = !trial.widths.contains(header.size()) && *trial.widths.rbegin() > 3;
  return counts_fit || returned > unreturned || is_wide ? Likeness::ambiguous : Likeness::no;
}

void parse_metis(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  graph.describe({"metis", "METIS (metis)"});
  std::string_view line;
  next_content_line(input, "%", line);
  const std::vector<std::string_view> header = words_of(line);
  const std::optional<RowShape> shape = row_shape(header);
  if (!shape) input.fail("expected a METIS header 'n m [fmt [ncon]]'; otherwise give --format");
  const std::uint64_t n = parse_count(input, header[0], "vertices");
  graph.declare_numbers(n, 1);
  const std::uint64_t promised = parse_count(input, header[1], "edges");

  // Each edge is listed from both ends, so these hashes cancel.
  std::uint64_t imbalance = 0;
  std::uint64_t arcs = 0;
  Vertex u = 0;
  while (input.next_line(line)) {
    line = trimmed(line);
    if (line.starts_with('%') || (u == n && line.empty())) continue;
    if (u++ == n) {
      input.fail(
          fmt::format("METIS allows only {} rows here; for an edge list give --format edges", n));
    }
    for (std::uint64_t i = 0; i < shape->leading; ++i) {
      if (next_word(line).empty()) input.fail("the row lacks its vertex weights");
    }
    for (auto word = next_word(line); !word.empty(); word = next_word(line), ++arcs) {
      const Vertex v = parse_index(input, word, n);
      const std::string_view weight = shape->has_edge_weights ? next_word(line) : "";
      if (shape->has_edge_weights && weight.empty()) input.fail("an edge has no weight");
      if (u <= v) graph.add_edge(u, v, Direction::none, graph.weight(weight));
      if (u != v) imbalance += u < v ? scramble(edge_key(u, v)) : -scramble(edge_key(u, v));
    }
  }
  // An empty last row without its newline leaves no trace.
  if (u + 1 != n || arcs != 2 * promised) require_promised(input, n, u, "METIS rows");
  if (imbalance != 0) input.fail("an edge is listed from one end only, which METIS forbids");
  if (promised != arcs) require_promised(input, promised, graph.edges_read(), "edges");
  graph.end_graph();
}

}  // namespace menger
