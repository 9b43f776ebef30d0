// Chooses the parser for a file, and builds the graphs that it finds.
#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/table_layout.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

struct Format {
  std::string_view name;
  Parser* parse;
};

constexpr std::array<Format, 17> kFormats{{{"edges", parse_edge_list},
                                           {"csv", parse_edge_list},
                                           {"tsv", parse_edge_list},
                                           {"snap", parse_edge_list},
                                           {"konect", parse_edge_list},
                                           {"dimacs", parse_dimacs},
                                           {"pace", parse_dimacs},
                                           {"gr", parse_dimacs},
                                           {"mtx", parse_matrix_market},
                                           {"metis", parse_metis},
                                           {"graph6", parse_graph6},
                                           {"g6", parse_graph6},
                                           {"sparse6", parse_graph6},
                                           {"s6", parse_graph6},
                                           {"gml", parse_gml},
                                           {"graphml", parse_graphml},
                                           {"pajek", parse_pajek}}};

Parser* parser_named(std::string_view name) {
  const auto* const format = std::ranges::find(kFormats, name, &Format::name);
  if (format != kFormats.end()) return format->parse;
  throw InputError(fmt::format(
      "unknown --format {}; use edges, dimacs, mtx, metis, graph6, gml, graphml or pajek",
      quoted_text(name)));
}

/// Each line is a graph, so its length must fit the vertex count at its start, or else the file
/// must say what it is. Otherwise any one-word line would pass.
bool looks_like_graph6(std::string_view line) {
  if (line.starts_with(">>") && line.find("6<<") != std::string_view::npos) return true;
  const bool is_marked = line.starts_with(':') || line.starts_with('&');
  if (is_marked) line.remove_prefix(1);
  if (line.empty() || !std::ranges::all_of(line, [](char c) { return c >= '?' && c <= '~'; })) {
    return false;
  }
  const auto n = static_cast<std::size_t>(line[0] - '?');
  return is_marked || line[0] == '~' || line.size() == 1 + (n * (n - 1) / 2 + 5) / 6;
}

bool is_problem_line(const std::vector<std::string_view>& words) {
  constexpr std::array<std::string_view, 4> kKinds{"edge", "edges", "col", "tw"};
  return words.size() > 2 && words[0] == "p" && std::ranges::find(kKinds, words[1]) != kKinds.end();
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
  return start.find(" graph [") != std::string::npos || start.find(" graph[") != std::string::npos;
}

/// The lines before the unmistakable start of a format, if some of them are no comments.
std::size_t title_lines(const Sample& sample) {
  constexpr std::size_t kLongestTitle = 20;
  bool has_title = false;
  for (std::size_t i = 0; i < std::min(sample.lines.size(), kLongestTitle); ++i) {
    const std::string line = lower_case(trimmed(sample.lines[i]).substr(0, 100));
    const std::vector<std::string_view> words = words_of(line);
    if (words.empty()) continue;
    if (words[0] == "%%matrixmarket" || words[0] == "*vertices" || words[0] == "*network" ||
        (words.size() == 4 && is_problem_line(words) && to_whole(words[3]))) {
      return has_title ? i : 0;
    }
    has_title = has_title || !(is_comment(line) || words[0] == "c");
  }
  return 0;
}

bool has_ending(const std::string& name, std::initializer_list<std::string_view> endings) {
  std::string plain = lower_case(name);
  if (plain.ends_with(".gz")) plain.resize(plain.size() - 3);
  return std::ranges::any_of(endings, [&](std::string_view end) { return plain.ends_with(end); });
}

Parser* detect_parser(const TextInput& input) {
  const Sample sample(input);
  std::string first;
  for (const std::string_view line : sample.lines) {
    const std::string lower = lower_case(trimmed(line).substr(0, 100));
    if (lower.starts_with(kEdgeListMark)) return parse_edge_list;
    if (lower.starts_with("%%matrixmarket") || lower.starts_with("%matrixmarket")) {
      return parse_matrix_market;
    }
    if (lower.empty() || is_comment(lower)) continue;
    if (looks_like_graph6(trimmed(line))) return parse_graph6;
    first = lower;
    break;
  }
  for (const std::string_view mark : {"<?xml", "<graphml", "<!", "<gexf", "<html"}) {
    if (first.starts_with(mark)) return parse_graphml;
  }
  if (first.starts_with("*vertices") || first.starts_with("*network")) return parse_pajek;
  if (looks_like_dimacs(sample)) return parse_dimacs;
  if (looks_like_gml(sample)) return parse_gml;
  const bool is_dot = first.ends_with('{') && first.find("graph") != std::string::npos;
  if (is_dot || first == "{" || first == "[" || first.starts_with("[[") ||
      first.starts_with("[{") || first.starts_with("{\"")) {
    throw InputError(input.name() + " looks like DOT or JSON, which Menger does not read");
  }

  // The name only settles what the content leaves open.
  if (has_ending(input.name(), {".g6", ".s6"})) return parse_graph6;
  if (has_ending(input.name(), {".mtx"})) return parse_matrix_market;
  const Likeness metis = likeness_to_metis(sample);
  if (metis == Likeness::yes || has_ending(input.name(), {".metis"})) return parse_metis;
  if (has_ending(input.name(), {".graph"}) && is_digit(first[0])) return parse_metis;
  if (metis == Likeness::ambiguous) {
    throw InputError(input.name() +
                     " could be METIS or an edge list; give --format metis or edges");
  }
  return parse_edge_list;
}

}  // namespace

void parse_graphs(const File& file, const ReadOptions& options, const GraphSink& sink) {
  Parser* parse =
      options.format.empty() || options.format == "auto" ? nullptr : parser_named(options.format);
  TextInput input(file, options.encoding);
  std::string_view line;
  while (input.line_number() < options.skip_lines && input.next_line(line)) {
  }
  if (options.skip_lines > 0) input.fill();
  Collector collector(input, sink);
  if (parse == nullptr && (options.delimiter || options.header || options.columns))
    parse = parse_edge_list;
  if (parse == nullptr) {
    const std::size_t title = title_lines(Sample(input));
    for (std::size_t i = 0; i < title; ++i) input.next_line(line);
    if (title > 0)
      collector.note(fmt::format("read the first {} as a title", counted(title, "line")));
    parse = detect_parser(input);
  }
  parse(input, options, collector);
}

void read_graphs(const std::string& path, const ReadOptions& options,
                 const std::function<void(NamedGraph)>& use) {
  const auto build = [&](ParsedGraph parsed) {
    for (Edge& edge : parsed.edges) edge = {parsed.renumber(edge.u), parsed.renumber(edge.v)};
    Graph graph(parsed.names.size(), parsed.edges);
    if (const std::uint64_t repeats = parsed.edges.size() - graph.edge_count()) {
      parsed.notes.push_back("dropped " + counted(repeats, "repeated edge"));
    }
    parsed.edges = Vec<Edge>(unmetered());
    use({std::move(parsed.names), std::move(graph), std::move(parsed.notes)});
  };
  parse_graphs(File::open_to_read(path), options, {build, {}});
}

NamedGraph read_graph(const std::string& path, const ReadOptions& options) {
  std::optional<NamedGraph> only;
  read_graphs(path, options, [&](NamedGraph graph) {
    if (only) throw InputError(path + " holds several graphs, and one is needed here");
    only = std::move(graph);
  });
  if (!only) throw InputError(path + " holds no graph");
  return std::move(*only);
}

}  // namespace menger
