#include "formats/detection.hpp"

#include "formats/choices.hpp"
#include "formats/text_search.hpp"

namespace menger {
namespace {

/// Each line is a graph, so its length must fit the vertex count at its start, or else the file
/// must say what it is. Otherwise any one-word line would pass.
bool looks_like_graph6(std::string_view line) {
  if (line.starts_with(">>") && contains(line, "6<<")) return true;
  const bool is_marked = line.starts_with(':') || line.starts_with('&');
  if (is_marked) line.remove_prefix(1);
  if (line.empty() || !std::ranges::all_of(line, [](char c) { return c >= '?' && c <= '~'; })) {
    return false;
  }
  const auto n = static_cast<std::size_t>(line[0] - '?');
  return is_marked || line[0] == '~' || line.size() == 1 + (n * (n - 1) / 2 + 5) / 6;
}

bool is_problem_line(const std::vector<std::string_view>& words) {
  return words.size() > 2 && words[0] == "p" && is_one_of(words[1], {"edge", "edges", "col", "tw"});
}

bool looks_like_dimacs(const Sample& sample) {
  for (const std::string_view line : sample.lines) {
    const std::string lower = lower_case(trimmed(line));
    if (lower.empty() || lower[0] == 'c' || is_comment(lower)) continue;
    const std::vector<std::string_view> words = words_of(lower);
    if (words[0] == "p") {
      return (words.size() >= 4 && !to_real(words[1]) && to_real(words[2]) && to_real(words[3])) ||
             is_problem_line(words);
    }
    // Without its header, "e 1 2" throughout would read as a star around a vertex named e.
    const auto is_dimacs_edge = [](std::string_view other) {
      const std::vector<std::string_view> parts = words_of(other);
      return parts.empty() || parts[0] == "c" || parts[0] == "p" ||
             (parts.size() > 2 && parts[0] == "e" && to_whole(parts[1]) && to_whole(parts[2]));
    };
    return std::ranges::all_of(sample.lines, is_dimacs_edge);
  }
  return false;
}

bool looks_like_gml(const Sample& sample) {
  constexpr std::size_t kLinesOfPreamble = 50;
  std::string start;
  for (std::size_t i = 0; i < std::min(sample.lines.size(), kLinesOfPreamble); ++i) {
    const std::string_view line = trimmed(sample.lines[i]);
    if (!is_comment(line)) start.append(" ").append(line.substr(0, 200));
  }
  start = lower_case(start);
  constexpr std::string_view kKey = "graph";
  for (auto at = start.find(kKey); at != std::string::npos; at = start.find(kKey, at + 1)) {
    const std::string_view rest = std::string_view(start).substr(at + kKey.size());
    if (is_blank(start[at - 1]) && trimmed(rest).starts_with('[')) return true;
  }
  return false;
}

/// "DL" is also an airline, so a keyword must follow it.
bool looks_like_dl(const Sample& sample) {
  constexpr std::size_t kLinesToKeyword = 5;
  std::string start;
  for (const std::string_view line : first_few(sample.lines, kLinesToKeyword)) {
    start.append(" ").append(lower_case(line.substr(0, 100)));
  }
  const bool has_setting = contains_any(start, "=:");
  std::ranges::replace_if(
      start, [](char c) { return c == ',' || c == '=' || c == ':'; }, ' ');
  const std::vector<std::string_view> words = words_of(start);
  if (words.size() < 3 || words[0] != "dl") return false;
  return is_one_of(words[1], {"n", "nr", "nc", "nm", "format", "labels", "diagonal"}) &&
         (has_setting || to_whole(words[2]));
}

/// Not "<a> <b>", which is an edge.
bool looks_like_xml(std::string_view line) {
  if (starts_with_any(line, {"<?xml", "<graphml", "<!", "<gexf", "<html"})) return true;
  return line.starts_with('<') && (contains(line, "=\"") || contains(line, "</") ||
                                   line.find_first_of("> \t,;") + 1 == line.size());
}

}  // namespace

std::size_t title_lines(const Sample& sample) {
  constexpr std::size_t kLongestTitle = 20;
  bool has_title = false;
  for (std::size_t i = 0; i < std::min(sample.lines.size(), kLongestTitle); ++i) {
    const std::string line = lower_case(trimmed(sample.lines[i]).substr(0, 100));
    const std::vector<std::string_view> words = words_of(line);
    if (words.empty()) continue;
    if (is_one_of(words[0], {"%%matrixmarket", "*vertices", "*network"}) ||
        (words.size() == 4 && is_problem_line(words) && to_whole(words[3]))) {
      return has_title ? i : 0;
    }
    has_title = has_title || !(is_comment(line) || words[0] == "c");
  }
  return 0;
}

bool has_ending(const std::string& name, std::initializer_list<std::string_view> endings) {
  std::string plain = lower_case(name);
  for (const std::string_view packed : {".gz", ".xz", ".bz2", ".zst"}) {
    if (plain.ends_with(packed)) plain.resize(plain.size() - packed.size());
  }
  return std::ranges::any_of(endings, [&](std::string_view end) { return plain.ends_with(end); });
}

Parser* detect_parser(const TextInput& input) {
  if (looks_like_json(input.window())) return parse_node_link;
  if (looks_like_dot(input.window())) return parse_dot;
  const std::string& name = input.content().name;
  const Sample sample(input);
  std::string first;
  for (const std::string_view line : sample.lines) {
    const std::string lower = lower_case(trimmed(line).substr(0, 100));
    if (lower.starts_with(kEdgeListMark)) return parse_table;
    if (starts_with_any(lower, {"%%matrixmarket", "%matrixmarket"})) return parse_matrix_market;
    if (lower.empty() || is_comment(lower)) continue;
    if (looks_like_graph6(trimmed(line))) return parse_graph6;
    first = lower;
    break;
  }
  if (looks_like_xml(first)) return parse_xml;
  if (starts_with_any(first, {"*vertices", "*network"})) return parse_pajek;
  if (looks_like_dimacs(sample)) return parse_dimacs;
  if (looks_like_dl(sample)) return parse_dl;
  // DOT has "graph [" too.
  if (first.find('{') >= first.find('[') && looks_like_gml(sample)) return parse_gml;
  refuse_unread_formats(input, sample);

  // The name only settles what the content leaves open.
  if (has_ending(name, {".g6", ".s6", ".d6"})) return parse_graph6;
  if (has_ending(name, {".dot", ".gv"})) return parse_dot;
  if (has_ending(name, {".mtx"})) return parse_matrix_market;
  const Likeness metis = likeness_to_metis(sample);
  if (metis == Likeness::yes || has_ending(name, {".metis"})) return parse_metis;
  if (has_ending(name, {".graph"}) && is_digit(first[0])) return parse_metis;
  if (metis == Likeness::ambiguous) {
    refuse_to_guess(input.name(),
                    {{"METIS", {"--format", "metis"}}, {"an edge list", {"--format", "edges"}}});
  }
  return parse_table;
}

}  // namespace menger
