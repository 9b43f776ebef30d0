// Formats that are known and not read. Their lines must never be taken for edges.
#include <fmt/format.h>

#include <set>

#include "formats/detection.hpp"
#include "formats/text_search.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::size_t kLinesForMarks = 200;

struct FormatMark {
  /// How one of the first lines begins, in lower case.
  std::string_view start;
  std::string_view format;
};

constexpr auto kFormatMarks = std::to_array<FormatMark>({
    {"<number of ", "TNTP"},
    {"<end of metadata>", "TNTP"},
    {"function mpc", "a MATPOWER case"},
    {"function [basemva", "a MATPOWER case"},
    {"mpc.bus =", "a MATPOWER case"},
    {"mpc.branch =", "a MATPOWER case"},
    {"nodedef>", "GDF"},
    {"edgedef>", "GDF"},
    {"leda.graph", "LEDA's format"},
    {"(tlp ", "Tulip's TLP"},
    {"*node data", "NetDraw's VNA"},
    {"*tie data", "NetDraw's VNA"},
    {"33d32945 stp", "SteinLib's STP"},
    {"edge_weight_type", "TSPLIB"},
    {"edge_data_format", "TSPLIB"},
    {"?sndlib", "SNDlib's format"},
    {"@relation ", "ARFF"},
    {"@prefix ", "RDF"},
    {"%yaml", "YAML"},
    {"%pdf-", "PDF"},
    {"{\\rtf", "RTF"},
    {"|---", "a Markdown table"},
    {"| ---", "a Markdown table"},
    {"|:--", "a Markdown table"},
    {"| :--", "a Markdown table"},
    {"version https://git-lfs", "a Git LFS pointer"},
});

using Words = std::vector<std::string_view>;

/// Rocketfuel's routers: "121 @Perth,+Australia + bb (2) -> <5> <7> =name r0".
bool is_rocketfuel_row(const Words& words) {
  return words.size() > 3 && words[1].starts_with('@') && is_one_of("->", words);
}

std::string_view format_marked_by(std::string_view line, bool is_first) {
  for (const auto& [start, format] : kFormatMarks) {
    if (line.starts_with(start)) return format;
  }
  if (is_comment(line)) return {};
  const Words words = words_of(line);
  if (is_rocketfuel_row(words)) return "a Rocketfuel map";
  if (!is_first) return {};
  if (line == "[" || starts_with_any(line, {"[[", "[{", "{\"", "{'", "[("}) ||
      (line.starts_with('{') && words[0].ends_with(':'))) {
    return "JSON other than node-link data";
  }
  if (words[0] == "digraph" || line.starts_with("strict graph"))
    return line.ends_with('{') ? "malformed DOT" : "";
  if (line == "graph td" || line == "graph lr" || words[0] == "flowchart") return "Mermaid";
  if (line == "---") return "YAML";
  return {};
}

/// In LGL, "# a" stands above the neighbours of a, each alone or with a weight.
bool looks_like_lgl(const Sample& sample) {
  std::set<std::string_view> heads;
  std::set<std::string_view> neighbours;
  std::size_t lone_names = 0;
  std::size_t sure_weights = 0;
  std::size_t rows = 0;
  std::string_view head;
  for (const std::string_view line : sample.lines) {
    const Words words = words_of(line);
    if (words.empty()) continue;
    if (words.size() == 2 && words[0] == "#") {
      heads.insert(head = words[1]);
      continue;
    }
    const bool has_weight = words.size() == 2 && to_real(words[1]);
    if (head.empty() || words[0] == head || (words.size() > 1 && !has_weight) ||
        contains_any(words[0], ",;|")) {
      return false;
    }
    neighbours.insert(words[0]);
    ++rows;
    if (!has_weight) ++lone_names;
    if (has_weight && !to_whole(words[1])) ++sure_weights;
  }
  const auto is_neighbour = [&](std::string_view name) { return neighbours.contains(name); };
  if (heads.size() > 1 && std::ranges::any_of(heads, is_neighbour)) return true;
  return rows > 0 &&
         (lone_names == rows || (heads.size() > 1 && lone_names + sure_weights == rows));
}

/// The Trivial Graph Format lists nodes with labels, then "#", then edges between those nodes.
bool looks_like_tgf(const Sample& sample) {
  const auto divide = std::ranges::find(sample.lines, "#");
  if (divide == sample.lines.end()) return false;
  std::set<std::string_view> nodes;
  std::set<std::string_view> labels;
  for (std::string_view line : std::span(sample.lines.begin(), divide)) {
    const std::string_view id = next_word(line);
    if (is_comment(id) || (!id.empty() && !nodes.insert(id).second)) return false;
    if (!trimmed(line).empty()) labels.insert(next_word(line));
  }
  std::size_t edges = 0;
  for (std::string_view line : std::span(divide + 1, sample.lines.end())) {
    const std::string_view first = next_word(line);
    if (first.empty()) continue;
    if (!nodes.contains(first) || !nodes.contains(next_word(line))) return false;
    ++edges;
  }
  // If the second words were ends, some would be nodes too.
  return edges > 0 && (labels == nodes ||
                       std::ranges::none_of(labels, [&](auto l) { return nodes.contains(l); }));
}

/// NetworkX's other list has a line "a 2" above each neighbour's, such as "b {}".
bool looks_like_multiline_adjlist(const Sample& sample) {
  std::uint64_t due = 0;
  bool has_neighbours = false;
  for (std::string_view line : sample.lines) {
    if (trimmed(line).empty() || is_comment(line)) continue;
    next_word(line);
    if (due > 0) {
      if (!trimmed(line).starts_with('{')) return false;
      --due;
      has_neighbours = true;
      continue;
    }
    const std::optional<std::uint64_t> degree = to_whole(trimmed(line));
    if (!degree) return false;
    due = *degree;
  }
  return has_neighbours;
}

std::string_view unread_format(const std::string& file, const Sample& sample) {
  bool is_first = true;
  for (const std::string_view text : first_few(sample.lines, kLinesForMarks)) {
    const std::string line = lower_case(trimmed(text.substr(0, 200)));
    if (line.empty()) continue;
    const std::string_view format = format_marked_by(line, is_first);
    if (!format.empty()) return format;
    is_first = is_first && is_comment(line);
  }
  if (has_ending(file, {".tntp"})) return "TNTP";
  if (has_ending(file, {".lgl"}) || looks_like_lgl(sample)) return "LGL";
  if (has_ending(file, {".tgf"}) || looks_like_tgf(sample)) return "TGF";
  if (looks_like_multiline_adjlist(sample)) return "NetworkX's multiline adjlist";
  return {};
}

}  // namespace

void refuse_unread_formats(const TextInput& input, const Sample& sample) {
  const std::string_view format = unread_format(input.content().name, sample);
  if (looks_like_dot(input.window()) || looks_like_json(input.window())) {
    throw InputError(input.name() + " is DOT or JSON, so the flags for tables do not apply");
  }
  if (format.empty()) return;
  throw InputError(
      fmt::format("{} looks like {}, which Menger does not read; save its edges as a list",
                  input.name(), format));
}

}  // namespace menger
