// Graphviz's DOT, through its own parser, libcgraph. A vertex is named by its id.
#include <cgraph.h>
#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <mutex>

#include "core/text.hpp"
#include "formats/formats.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

/// "{a b} -- {c d}" is four edges, so a short file can ask libcgraph for any amount of memory.
constexpr std::uint64_t kMostEdgesBetweenGroups = 5'000'000;

/// DOT's tokens, roughly: enough to recognise a file, and to check it before libcgraph sees it.
class DotTokens {
 public:
  explicit DotTokens(std::string_view text) : rest_(text) {}

  /// Empty at the end.
  std::string_view next() {
    while (!rest_.empty()) {
      const std::string_view token = rest_.substr(0, token_length());
      rest_.remove_prefix(token.size());
      const bool is_remark = token[0] == '#' || token.starts_with("//") || token.starts_with("/*");
      if (!is_remark && static_cast<unsigned char>(token[0]) > ' ') return token;
    }
    return {};
  }
  /// Whether the text ended inside a string or a comment.
  bool is_left_open() const { return is_left_open_; }

 private:
  std::size_t token_length() {
    if (rest_[0] == '#' || rest_.starts_with("//")) return rest_.find_first_of("\r\n");
    if (rest_.starts_with("--") || rest_.starts_with("->")) return 2;
    if (rest_.starts_with("/*")) {
      const std::size_t end = rest_.find("*/", 2);
      if (end != std::string_view::npos) return end + 2;
    } else if (rest_[0] == '"') {
      for (std::size_t i = 1; i < rest_.size(); i += rest_[i] == '\\' ? 2U : 1U) {
        if (rest_[i] == '"') return i + 1;
      }
    } else if (rest_[0] == '<') {
      for (std::size_t i = 1, depth = 1; i < rest_.size(); ++i) {
        if (rest_[i] == '<') ++depth;
        if (rest_[i] == '>' && --depth == 0) return i + 1;
      }
    } else {
      const auto is_in_name = [](unsigned char c) {
        return std::isalnum(c) != 0 || c == '_' || c == '.' || c > 127;
      };
      return std::max<std::size_t>(
          1, static_cast<std::size_t>(std::ranges::find_if_not(rest_, is_in_name) - rest_.begin()));
    }
    is_left_open_ = true;
    return rest_.size();
  }

  std::string_view rest_;
  bool is_left_open_ = false;
};

/// After an open string, libcgraph's scanner would take the next file for the rest of it.
void check_dot(const std::string& file, std::string_view text) {
  struct Group {
    std::uint64_t tokens_before;
    /// The tokens of the group that an edge joins it to.
    std::uint64_t partner;
  };
  DotTokens tokens(text);
  std::vector<Group> open;
  std::uint64_t count = 0;
  std::uint64_t just_closed = 0;
  std::uint64_t partner = 0;
  std::uint64_t edges = 0;
  for (std::string_view token = tokens.next(); !token.empty(); token = tokens.next(), ++count) {
    const std::uint64_t before = std::exchange(just_closed, 0);
    if (token == "--" || token == "->") partner = before;
    if (token == "{") open.push_back({count, std::exchange(partner, 0)});
    if (token != "}" || open.empty()) continue;
    just_closed = count - open.back().tokens_before;
    edges += just_closed * open.back().partner;
    open.pop_back();
    if (edges <= kMostEdgesBetweenGroups) continue;
    throw LimitError(fmt::format("{} is over the limit of {} edges between groups of nodes", file,
                                 kMostEdgesBetweenGroups));
  }
  if (tokens.is_left_open() || !open.empty()) {
    throw InputError(file + ": the DOT ends inside a graph, string or comment; is it truncated?");
  }
}

/// libcgraph takes a name that starts with % for one of its own, and renames it. This character,
/// which no vertex's name may hold, stands in front while it parses.
constexpr char kPercentGuard = '\x01';

std::string with_guarded_percents(std::string_view text) {
  std::string guarded;
  DotTokens tokens(text);
  for (std::string_view token = tokens.next(); !token.empty(); token = tokens.next()) {
    if (!token.starts_with("\"%")) continue;
    const auto through_quote = static_cast<std::size_t>(token.data() - text.data()) + 1;
    guarded.append(text.substr(0, through_quote)) += kPercentGuard;
    text.remove_prefix(through_quote);
  }
  guarded.append(text);
  return guarded;
}

std::string without_percent_guards(const char* text) {
  std::string plain = text == nullptr ? "" : text;
  for (std::size_t at = 0; (at = plain.find(kPercentGuard, at)) != std::string::npos; ++at) {
    if (plain[at + 1] == '%') plain.erase(at, 1);
  }
  return plain;
}

/// libcgraph keeps its parser and its error handler in globals, so one thread uses it at a time.
struct CgraphSession {
  static CgraphSession& instance() {
    static CgraphSession session;
    return session;
  }

  std::mutex mutex;
  std::string complaint;
};

struct DotEdge {
  std::string tail;
  std::string head;
  std::string weight;
};

struct DotGraph {
  bool is_directed;
  /// Names and labels.
  std::vector<std::pair<std::string, std::string>> nodes = {};
  std::vector<DotEdge> edges = {};
};

DotGraph copy_of(Agraph_t* parsed, std::string weight_name) {
  const auto attribute = [](void* object, std::string& name) {
    return without_percent_guards(agget(object, name.data()));
  };
  std::string label = "label";
  DotGraph graph{agisdirected(parsed) != 0};
  for (Agnode_t* node = agfstnode(parsed); node != nullptr; node = agnxtnode(parsed, node)) {
    const std::string name = without_percent_guards(agnameof(node));
    graph.nodes.emplace_back(name, attribute(node, label));
    for (Agedge_t* edge = agfstout(parsed, node); edge != nullptr; edge = agnxtout(parsed, edge)) {
      graph.edges.push_back(
          {name, without_percent_guards(agnameof(edge->node)), attribute(edge, weight_name)});
    }
  }
  return graph;
}

/// A warning is an error too, since it says that a name such as 1a was split in two.
std::vector<DotGraph> parse_with_cgraph(const std::string& file, std::string text,
                                        const std::string& weight_name) {
  text += '\n';
  const std::unique_ptr<FILE, int (*)(FILE*)> stream(fmemopen(text.data(), text.size(), "r"),
                                                     fclose);
  if (!stream) throw std::bad_alloc();
  CgraphSession& session = CgraphSession::instance();
  const std::lock_guard lock(session.mutex);
  session.complaint.clear();
  const agusererrf earlier_handler = agseterrf([](char* piece) {
    CgraphSession::instance().complaint += piece;
    return 0;
  });
  agreadline(1);
  std::vector<DotGraph> graphs;
  using Parsed = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;
  while (const Parsed parsed{agread(stream.get(), nullptr), agclose}) {
    graphs.push_back(copy_of(parsed.get(), weight_name));
  }
  agseterrf(earlier_handler);
  agreseterrors();
  if (session.complaint.empty()) return graphs;
  std::string_view cause = session.complaint;
  cause = cause.substr(0, cause.find('\n'));
  throw InputError(
      fmt::format("{}: bad DOT: {}", file, printable(trimmed(cause.substr(cause.find(':') + 1)))));
}

}  // namespace

bool looks_like_dot(std::string_view start) {
  DotTokens tokens(start);
  std::string keyword = lower_case(tokens.next());
  if (keyword == "strict") keyword = lower_case(tokens.next());
  if (keyword != "graph" && keyword != "digraph") return false;
  std::string_view token = tokens.next();
  if (token != "{") token = tokens.next();
  if (token != "{") return false;
  // Not "graph theory {}", as NetworkX writes an edge.
  token = tokens.next();
  return token != "}" && token != "'";
}

void parse_dot(TextInput& input, const ReadOptions& options, Collector& graph) {
  graph.describe({"dot", "DOT (dot)"});
  std::string text = input.rest();
  if (text.find('\n') == std::string::npos) std::ranges::replace(text, '\r', '\n');
  check_dot(input.name(), text);
  if (text.find("\"%") != std::string::npos) text = with_guarded_percents(text);
  for (const DotGraph& parsed : parse_with_cgraph(input.name(), std::move(text), options.weights)) {
    for (const auto& [name, label] : parsed.nodes) {
      graph.named(name);
      // \N stands for the name.
      if (!label.empty() && label != name && label != "\\N") graph.add_label(name, label);
    }
    for (const auto& [tail, head, weight] : parsed.edges) {
      graph.add_edge(graph.named(tail), graph.named(head),
                     parsed.is_directed ? Direction::forward : Direction::none,
                     graph.weight_between(tail, head, weight));
    }
    graph.end_graph();
  }
}

}  // namespace menger
