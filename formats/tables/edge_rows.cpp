// Edge lists, CSV and TSV: two names a row, and any columns after them ignored.
#include <fmt/format.h>

#include "formats/edge_comments.hpp"
#include "formats/tables/reading.hpp"

namespace menger {
namespace {

/// Reads a number without leading zeros and of at most 8 digits, or gives nullptr.
const char* scan_number(const char* text, Vertex& number) {
  const char* const first = text;
  for (number = 0; is_digit(*text); ++text) number = number * 10 + static_cast<Vertex>(*text - '0');
  const auto digits = text - first;
  return digits == 0 || digits > 8 || (*first == '0' && digits > 1) ? nullptr : text;
}

/// The value of `name` in NetworkX's "{'weight': 2, 'colour': 'red'}"; empty if it is not there.
std::string_view attribute_in(std::string_view line, const std::string& name) {
  const std::size_t key = std::min(line.find("'" + name + "':"), line.find('"' + name + "\":"));
  if (key == std::string_view::npos) return {};
  line.remove_prefix(key + name.size() + 3);
  line = line.substr(0, line.find_first_of(",})"));
  // NumPy writes np.float64(2.5).
  return line.substr(line.find('(') + 1);
}

class EdgeListParser {
 public:
  EdgeListParser(TextInput& input, const ReadOptions& options, LineLayout lines, EdgeLayout layout,
                 Collector& graph)
      : input_(input),
        options_(options),
        graph_(graph),
        lines_(lines),
        layout_(std::move(layout)),
        comments_(input, graph) {}

  void parse() {
    describe();
    if (options_.bipartite) graph_.note_sides();
    const bool has_plain_rows = layout_.columns == ColumnPair{0, 1} && !graph_.wants_weights();
    for (std::string_view line; input_.next_line(line);) {
      if (is_comment(trimmed(line), lines_.comments)) {
        comments_.read(trimmed(line));
        if (input_.line_number() > lines_.header_end) question_comment(trimmed(line));
      } else if (input_.line_number() > lines_.header_end) {
        read_row(line);
        if (has_plain_rows && !has_sides() && !has_types_) read_numeric_rows();
      }
    }

    comments_.check_count();
    if (layout_.counts && !comments_.states_count()) apply_counts(*layout_.counts);
    if (!stray_header_fault_.empty()) throw InputError(stray_header_fault_);
    if (blank_rows_ > 0) {
      graph_.note(fmt::format("skipped {} with a blank end, from line {} on",
                              counted(blank_rows_, "row"), first_blank_row_));
    }
    graph_.end_graph();
  }

 private:
  bool has_sides() const { return options_.bipartite || comments_.is_bipartite(); }

  void describe() const {
    const auto column = [&](std::size_t end) {
      const std::string& name = layout_.header[end];
      return std::to_string(layout_.columns[end] + 1) +
             (name.empty() ? "" : " " + quoted_text(name));
    };
    graph_.describe({"edges",
                     fmt::format("edge list (edges), {} {} and {}",
                                 options_.transpose ? "rows" : "columns", column(0), column(1)),
                     lines_.delimiter, layout_.columns,
                     layout_.header[0].empty() ? std::nullopt : std::optional(layout_.header)});
  }

  /// A count of vertices includes those without edges, numbered from 0 or from 1 as the rest are.
  void apply_counts(const EdgeLayout::Counts& counts) {
    if (options_.header != true) {
      if (graph_.edges_read() != counts.edges + 1) return;
      refuse_to_guess(counts.row, {{"the counts of vertices and edges", {"--header", "yes"}},
                                   {"an edge", {"--header", "no"}}});
    }
    const Vertex first = least_id_ == 0 ? 0 : 1;
    if (graph_.edges_read() != counts.edges || greatest_id_ >= first + counts.vertices) return;
    graph_.check_vertex_count(counts.vertices);
    for (Vertex v = 0; v < counts.vertices; ++v) graph_.numbered(first + v);
  }

  void watch_ids(Vertex u, Vertex v) {
    least_id_ = std::min({least_id_, u, v});
    greatest_id_ = std::max({greatest_id_, u, v});
  }

  /// The fast path. It stops before the first row that is not two plain numbers and unquoted
  /// extras; the NUL after the window stops every scan.
  void read_numeric_rows() {
    const char first_gap = lines_.delimiter;
    const char second_gap = first_gap == kWhiteSpace ? '\t' : first_gap;
    const char* const start = input_.window().data();
    const Direction direction = comments_.direction();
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
      watch_ids(u, v);
      graph_.add_edge(graph_.numbered(u), graph_.numbered(v), direction);
      row = at + 1;
    }
    input_.consume(static_cast<std::size_t>(row - start), rows);
  }

  void read_row(std::string_view line) {
    const auto [a, b] = layout_.columns;
    split_row(line);
    if (std::ranges::all_of(fields_, &std::string::empty)) return;
    if (fields_.size() == 1 && layout_.mends_spaces && words_of(line).size() == 2) {
      split_fields(line, kWhiteSpace, fields_);
    }
    const bool ends_in_comment = lines_.delimiter == kWhiteSpace && fields_.size() > 1 &&
                                 fields_[1] == "#" && line.find('"') == std::string_view::npos;
    if (fields_.size() <= std::max(a, b) || (ends_in_comment && options_.comments)) {
      input_.fail(fmt::format("expected two vertex names, found {}", quoted_text(line)));
    }
    if (fields_[a].empty() || fields_[b].empty()) {
      if (blank_rows_++ == 0) first_blank_row_ = input_.line_number();
      return;
    }
    if (repeats_header(line)) return;
    if (layout_.widest > 0 && fields_.size() > layout_.widest) question_width(line);
    watch_for_header(fields_[a], fields_[b], line);
    const Vertex u = graph_.named_end(0, fields_[a], has_sides());
    const Vertex v = graph_.named_end(1, fields_[b], has_sides());
    watch_ids(u, v);
    graph_.add_edge(u, v, direction_of_row(), graph_.weight(weight_of_row(line)));
  }

  std::string_view field(std::size_t place) const {
    return place < fields_.size() ? std::string_view(fields_[place]) : "";
  }

  Direction direction_of_row() {
    const std::string_view type = field(layout_.type_column);
    const bool is_arc = type == "Directed" || type == "directed";
    if (!is_arc && type != "Undirected" && type != "undirected") return comments_.direction();
    has_types_ = graph_.keeps_directions();
    return is_arc ? Direction::forward : Direction::none;
  }

  std::string_view weight_of_row(std::string_view line) const {
    if (!graph_.wants_weights()) return {};
    return layout_.weight_column ? field(*layout_.weight_column)
                                 : attribute_in(line, options_.weights);
  }

  bool repeats_header(std::string_view line) const {
    const auto [a, b] = layout_.columns;
    if (fields_[a] != layout_.header[0] || fields_[b] != layout_.header[1] || to_whole(fields_[a]))
      return false;
    return layout_.whole_header.empty() || (fields_.size() > 2 && line == layout_.whole_header);
  }

  /// Past the sample, a row with further words is likely to have a delimiter in a name.
  void question_width(std::string_view line) const {
    const auto [a, b] = layout_.columns;
    if (is_number(fields_[a]) && is_number(fields_[b])) return;
    if (fields_[layout_.widest].empty()) return;
    const auto extras = std::span(fields_).subspan(std::max(a, b) + 1);
    const auto ends_row = [](const std::string& extra) {
      return is_comment(extra) || extra.starts_with('{');
    };
    if (std::ranges::any_of(extras, ends_row) || std::ranges::all_of(extras, is_number)) return;
    input_.fail(
        quoted_text(line) +
        " has more columns than the rows above; put a name that holds a space or the "
        "delimiter in double quotes, or if the rest is no part of a name give --format edges");
  }

  /// Joined files have headers in their middle. Such a row is an edge only if its names recur.
  void watch_for_header(const std::string& first, const std::string& second,
                        std::string_view line) {
    const auto is_stray = [&](const std::string& name) {
      return name == stray_header_[0] || name == stray_header_[1];
    };
    if (is_stray(first) != is_stray(second)) stray_header_fault_.clear();
    if (comments_.is_ours() || options_.header == false || graph_.knows(first) ||
        graph_.knows(second) || !are_column_names(first, second))
      return;
    stray_header_ = {first, second};
    stray_header_fault_ = input_.located(
        quoted_text(line) + " looks like a header among the edges; delete it, or give --header no");
  }

  /// In a network of hashtags, "#a,b" is meant as an edge.
  void question_comment(std::string_view line) {
    if (has_noted_comment_ || is_comment(line, Comments::spaced)) return;
    if (!split_fields(line, lines_.delimiter, fields_, 4) || fields_.size() < 2) return;
    if (lines_.delimiter == kWhiteSpace && fields_.size() > 2 && !to_real(fields_[2]) &&
        !fields_[2].starts_with('{'))
      return;
    has_noted_comment_ = true;
    graph_.note(
        fmt::format("skipped line {}, {}, and any like it as comments; if names start with {}, "
                    "give --comments none",
                    input_.line_number(), quoted_text(line), line[0]));
    if (TableSurvey* const survey = graph_.survey())
      survey->passed_over.push_back(
          {"a file without comments", {"--comments", "none"}, "some comments look like rows"});
  }

  /// In CSV a quoted field may run over several lines.
  void split_row(std::string_view& line) {
    const bool is_csv = lines_.delimiter != kWhiteSpace;
    if (graph_.wants_weights() && split_fields(line, lines_.delimiter, fields_)) return;
    if (!is_csv && layout_.widest > std::ranges::max(layout_.columns) &&
        split_fields(line, kWhiteSpace, fields_, layout_.widest + 1))
      return;
    if (split_fields(line, lines_.delimiter, fields_,
                     is_csv ? std::string::npos : std::ranges::max(layout_.columns) + 1))
      return;
    const std::string fault = input_.located("a quote is not closed, or text follows it");
    joined_ = line;
    for (std::size_t lines = 1; is_csv && lines < kMostLinesOfARow; ++lines) {
      if (std::ranges::count(joined_, '"') % 2 == 0 || !input_.next_line(line)) break;
      line = joined_.append("\n").append(line);
      if (split_fields(line, lines_.delimiter, fields_)) return;
    }
    throw InputError(fault);
  }

  TextInput& input_;
  const ReadOptions& options_;
  Collector& graph_;
  LineLayout lines_;
  EdgeLayout layout_;
  EdgeComments comments_;
  /// Whether rows state their directions, and those are wanted.
  bool has_types_ = false;
  std::uint64_t blank_rows_ = 0;
  std::uint64_t first_blank_row_ = 0;
  std::array<std::string, 2> stray_header_;
  std::string stray_header_fault_;
  bool has_noted_comment_ = false;
  std::vector<std::string> fields_;
  std::string joined_;
  Vertex least_id_ = kNoVertex;
  Vertex greatest_id_ = 0;
};

}  // namespace

void read_rows(TextInput& input, const ReadOptions& options, LineLayout lines, EdgeLayout layout,
               Collector& graph) {
  EdgeListParser(input, options, lines, std::move(layout), graph).parse();
}

}  // namespace menger
