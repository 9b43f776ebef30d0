// Edge lists, CSV and TSV: two names a row, and any columns after them ignored.
#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/fields.hpp"
#include "formats/table_layout.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

/// Reads a number without leading zeros and of at most 8 digits, or gives nullptr.
const char* scan_number(const char* text, Vertex& number) {
  const char* const first = text;
  for (number = 0; is_digit(*text); ++text) number = number * 10 + static_cast<Vertex>(*text - '0');
  const auto digits = text - first;
  return digits == 0 || digits > 8 || (*first == '0' && digits > 1) ? nullptr : text;
}

class EdgeListParser {
 public:
  EdgeListParser(TextInput& input, const ReadOptions& options, Collector& graph)
      : input_(input),
        graph_(graph),
        layout_(detect_layout(input, options)),
        trusts_rows_(options.header == false) {}

  void parse() {
    for (std::string& note : layout_.notes) graph_.note(std::move(note));
    const std::uint64_t header_end = input_.line_number() + layout_.last_header_line;
    const bool has_plain_columns = layout_.columns[0] == 0 && layout_.columns[1] == 1;
    for (std::string_view line; input_.next_line(line);) {
      if (is_comment(trimmed(line))) {
        read_comment(trimmed(line));
        if (input_.line_number() > header_end) question_comment(trimmed(line));
      } else if (input_.line_number() > header_end) {
        read_row(line);
        if (has_plain_columns && !is_bipartite_) {
          read_numeric_rows();
        }
      }
    }

    const std::uint64_t found = graph_.edges_read();
    if (promised_ > found && (is_ours_ || !counts_edges_twice(promised_, graph_))) {
      require_promised(input_, promised_, found, "edges");
    }
    if (!stray_header_fault_.empty()) throw InputError(stray_header_fault_);
    graph_.end_graph();
  }

 private:
  /// The fast path. It stops before the first row that is not two plain numbers and unquoted
  /// extras; the NUL after the window stops every scan.
  void read_numeric_rows() {
    const char first_gap = layout_.delimiter;
    const char second_gap = first_gap == kWhiteSpace ? '\t' : first_gap;
    const char* const start = input_.window().data();
    const char* row = start;
    std::uint64_t rows = 0;
    for (Vertex u = 0, v = 0;; ++rows) {
      const char* at = scan_number(row, u);
      if (at == nullptr || (*at != first_gap && *at != second_gap)) break;
      at = scan_number(at + 1, v);
      if (at == nullptr) break;
      if (*at == first_gap || *at == second_gap) {
        while (*at != '\n' && *at != '\r' && *at != '"' && *at != 0) ++at;
      }
      if (*at == '\r') ++at;
      if (*at != '\n') break;
      graph_.add_edge(graph_.numbered(u), graph_.numbered(v));
      row = at + 1;
    }
    input_.consume(static_cast<std::size_t>(row - start), rows);
  }

  void read_row(std::string_view line) {
    const auto [a, b] = layout_.columns;
    split_row(line);
    if (std::ranges::all_of(fields_, &std::string::empty)) return;
    if (fields_.size() == 1 && layout_.delimiter == '\t' && words_of(line).size() == 2) {
      split_fields(line, kWhiteSpace, fields_);
    }
    const bool ends_in_comment = layout_.delimiter == kWhiteSpace && fields_.size() > 1 &&
                                 fields_[1] == "#" && line.find('"') == std::string_view::npos;
    if (fields_.size() <= std::max(a, b) || fields_[a].empty() || fields_[b].empty() ||
        ends_in_comment) {
      input_.fail(fmt::format("expected two vertex names, found {}", quoted_text(line)));
    }
    if (fields_[a] == layout_.header[0] && fields_[b] == layout_.header[1] &&
        !to_whole(fields_[a])) {
      return;
    }
    if (layout_.delimiter != kWhiteSpace && fields_.size() > 2 && has_directed_type(fields_[2])) {
      graph_.note_arcs();
    }
    watch_for_header(fields_[a], fields_[b], line);
    const Vertex u = graph_.named(is_bipartite_ ? "L" + fields_[a] : fields_[a]);
    graph_.add_edge(u, graph_.named(is_bipartite_ ? "R" + fields_[b] : fields_[b]));
  }

  /// Joined files have headers in their middle. Such a row is an edge only if its names recur.
  void watch_for_header(const std::string& first, const std::string& second,
                        std::string_view line) {
    const auto is_stray = [&](const std::string& name) {
      return name == stray_header_[0] || name == stray_header_[1];
    };
    if (is_stray(first) != is_stray(second)) stray_header_fault_.clear();
    if (is_ours_ || trusts_rows_ || graph_.knows(first) || graph_.knows(second) ||
        !are_column_names(first, second))
      return;
    stray_header_ = {first, second};
    stray_header_fault_ = input_.located(
        quoted_text(line) + " looks like a header among the edges; delete it, or give --header no");
  }

  /// In a network of hashtags, "#a,b" is meant as an edge.
  void question_comment(std::string_view line) {
    if (has_noted_comment_ || line.size() < 2 || is_blank(line[1]) || line[1] == line[0]) return;
    if (!split_fields(line, layout_.delimiter, fields_, 4) || fields_.size() < 2) return;
    if (layout_.delimiter == kWhiteSpace && fields_.size() > 2 && !to_real(fields_[2])) return;
    has_noted_comment_ = true;
    graph_.note(
        fmt::format("skipped line {}, {}, and any like it as comments; a name that starts with {} "
                    "needs double quotes",
                    input_.line_number(), quoted_text(line), line[0]));
  }

  /// Gephi's third column.
  static bool has_directed_type(std::string_view field) {
    return field == "Directed" || field == "directed";
  }

  /// In CSV a quoted field may run over several lines.
  void split_row(std::string_view& line) {
    constexpr int kMostLinesOfARow = 100;
    const bool is_csv = layout_.delimiter != kWhiteSpace;
    if (split_fields(line, layout_.delimiter, fields_,
                     is_csv ? std::string::npos : std::ranges::max(layout_.columns) + 1))
      return;
    const std::string fault = input_.located("a quote is not closed, or text follows it");
    joined_ = line;
    for (int lines = 1; is_csv && lines < kMostLinesOfARow; ++lines) {
      if (std::ranges::count(joined_, '"') % 2 == 0 || !input_.next_line(line)) break;
      line = joined_.append("\n").append(line);
      if (split_fields(line, layout_.delimiter, fields_)) return;
    }
    throw InputError(fault);
  }

  void read_comment(std::string_view line) {
    const std::vector<std::string_view> words = words_of(line);
    if (line.starts_with(kEdgeListMark)) {
      if (to_whole(words[2]) != kEdgeListVersion) {
        input_.fail(fmt::format("edge list version {} is not known to this release",
                                quoted_text(words[2])));
      }
      is_ours_ = true;
    } else if (is_ours_ && line.starts_with("# vertex ")) {
      if (!split_fields(line, kWhiteSpace, fields_, 3)) input_.fail("a quote is not closed");
      graph_.named(fields_.back());
    } else if (is_ours_ && words.size() == 3 && words[1] == "edges") {
      promised_ += parse_count(input_, words[2], "edges");
    } else if (graph_.edges_read() == 0 && words.size() > 1) {
      read_publishers_header(words);
    }
  }

  /// SNAP writes "# Nodes: 5 Edges: 6". KONECT writes "% bip unweighted", then "% 6 2 3".
  void read_publishers_header(const std::vector<std::string_view>& words) {
    if (words.size() == 5 && words[1] == "Nodes:" && words[3] == "Edges:") {
      promised_ = to_whole(words[4]).value_or(0);
    }
    if (words[1] == "Directed" || words[1] == "asym") graph_.note_arcs();
    if (words[0] != "%") return;
    if (input_.line_number() == 1) {
      is_konect_ = words[1] == "sym" || words[1] == "asym" || words[1] == "bip";
      is_bipartite_ = words[1] == "bip";
      if (is_bipartite_) graph_.note("the graph is bipartite, so names begin with L or R");
    } else if (is_konect_ && input_.line_number() == 2 && words.size() == 4) {
      promised_ = to_whole(words[1]).value_or(0);
    }
  }

  TextInput& input_;
  Collector& graph_;
  TableLayout layout_;
  bool trusts_rows_;
  std::array<std::string, 2> stray_header_;
  std::string stray_header_fault_;
  bool has_noted_comment_ = false;
  std::vector<std::string> fields_;
  std::string joined_;
  std::uint64_t promised_ = 0;
  bool is_ours_ = false;
  bool is_konect_ = false;
  bool is_bipartite_ = false;
};

}  // namespace

void parse_edge_list(TextInput& input, const ReadOptions& options, Collector& graph) {
  EdgeListParser(input, options, graph).parse();
}

}  // namespace menger
