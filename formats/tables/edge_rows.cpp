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

/// Whether the text starts with a number that has no digit but 0, as 0, 0.0 and 0.00e+00 do.
bool starts_with_zero(const char* text) {
  if (*text != '0') return false;
  while (*text == '0' || *text == '.') ++text;
  return !is_digit(*text);
}

class EdgeListParser : RowSource {
 public:
  EdgeListParser(const RowSource& source, EdgeLayout layout)
      : RowSource(source), layout_(std::move(layout)) {}

  void parse() {
    describe();
    if (options.bipartite) graph.note_sides();
    const bool has_plain_rows = layout_.columns == ColumnPair{0, 1} && !graph.wants_weights();
    for (std::string_view line; input.next_line(line);) {
      if (is_comment(trimmed(line), comments)) {
        stated_.read(trimmed(line));
        if (input.line_number() > header_end) question_comment(trimmed(line));
      } else if (input.line_number() > header_end) {
        read_row(line);
        if (has_plain_rows && !has_sides() && !has_types_) read_numeric_rows();
      }
    }

    stated_.check_count();
    if (layout_.counts && !stated_.states_count()) apply_counts(*layout_.counts);
    if (!stray_header_fault_.empty()) throw InputError(stray_header_fault_);
    if (graph.edges_read() == 0) refuse_skipped_rows();
    if (blank_rows_ > 0) {
      graph.note(fmt::format("skipped {} with a blank end, from line {} on",
                             counted(blank_rows_, "row"), first_blank_row_));
    }
    graph.end_graph();
  }

 private:
  bool has_sides() const { return options.bipartite || stated_.is_bipartite(); }

  /// Says why a file with rows has no edge.
  void refuse_skipped_rows() const {
    if (blank_rows_ > 0) {
      throw InputError(fmt::format(
          "{} holds no edges, only {} with a blank end; if other columns hold the ends, give "
          "--columns",
          input.name(), counted(blank_rows_, "row")));
    }
    if (comments_like_rows_ < 2 || stated_.is_ours()) return;
    refuse_to_guess(input.name() + " has only comments, which",
                    {{"rows whose names start with # or %", {"--comments", "none"}}});
  }

  void describe() const {
    const auto column = [&](std::size_t end) {
      const std::string& name = layout_.header[end];
      return std::to_string(layout_.columns[end] + 1) +
             (name.empty() ? "" : " " + quoted_text(name));
    };
    const std::string ends = fmt::format("columns {} and {}", column(0), column(1));
    const auto names = layout_.header[0].empty() ? std::nullopt : std::optional(layout_.header);
    graph.describe({"edges", "edge list (edges), " + ends, delimiter, layout_.columns, names});
  }

  /// A count of vertices includes those without edges, numbered from 0 or from 1 as the rest are.
  void apply_counts(const EdgeLayout::Counts& counts) {
    if (options.header != true) {
      if (graph.edges_read() != counts.edges + 1) return;
      refuse_to_guess(counts.row, {{"the counts of vertices and edges", {"--header", "yes"}},
                                   {"an edge", {"--header", "no"}}});
    }
    const Vertex first = least_id_ == 0 ? 0 : 1;
    if (graph.edges_read() != counts.edges || greatest_id_ >= first + counts.vertices) return;
    graph.check_vertex_count(counts.vertices);
    for (Vertex v = 0; v < counts.vertices; ++v) graph.numbered(first + v);
  }

  void watch_ids(Vertex u, Vertex v) {
    least_id_ = std::min({least_id_, u, v});
    greatest_id_ = std::max({greatest_id_, u, v});
  }

  /// The fast path. It stops before the first row that is not two plain numbers and unquoted
  /// extras; the NUL after the window stops every scan.
  void read_numeric_rows() {
    const char first_gap = delimiter;
    const char second_gap = first_gap == kWhiteSpace ? '\t' : first_gap;
    const char* const start = input.window().data();
    const Direction direction = stated_.direction();
    const char* row = start;
    std::uint64_t rows = 0;
    for (Vertex u = 0, v = 0;; ++rows) {
      const char* at = scan_number(row, u);
      if (at == nullptr || (*at != first_gap && *at != second_gap)) break;
      at = scan_number(at + 1, v);
      if (at == nullptr) break;
      if (*at == first_gap || *at == second_gap) {
        if (layout_.watched_column && starts_with_zero(at + 1)) break;
        while (*at != '\n' && *at != '\r' && *at != '"' && *at != 0) ++at;
      }
      if (*at == '\r') ++at;
      if (*at != '\n') break;
      watch_ids(u, v);
      graph.add_edge(graph.numbered(u), graph.numbered(v), direction);
      row = at + 1;
    }
    input.consume(static_cast<std::size_t>(row - start), rows);
  }

  void read_row(std::string_view line) {
    const auto [a, b] = layout_.columns;
    split_row(line);
    if (std::ranges::all_of(fields_, &std::string::empty)) return;
    if (fields_.size() == 1 && layout_.mends_spaces && words_of(line).size() == 2) {
      split_fields(line, kWhiteSpace, fields_);
    }
    const bool ends_in_comment =
        delimiter == kWhiteSpace && fields_.size() > 1 && fields_[1] == "#" && !contains(line, '"');
    if (fields_.size() <= std::max(a, b) || (ends_in_comment && options.comments)) {
      input.fail(fmt::format("expected two vertex names, found {}", quoted_text(line)));
    }
    if (fields_[a].empty() || fields_[b].empty()) {
      if (blank_rows_++ == 0) first_blank_row_ = input.line_number();
      return;
    }
    if (repeats_header(line)) return;
    if (layout_.widest > 0 && fields_.size() > layout_.widest) question_width(line);
    watch_for_header(fields_[a], fields_[b], line);
    watch_for_zero();
    const Vertex u = graph.named_end(0, fields_[a], has_sides());
    const Vertex v = graph.named_end(1, fields_[b], has_sides());
    watch_ids(u, v);
    std::string_view weight = field_at(fields_, layout_.weight_column.value_or(fields_.size()));
    if (graph.wants_weights() && !layout_.weight_column)
      weight = attribute_in(line, options.weights);
    graph.add_edge(u, v, direction_of_row(), graph.weight(weight));
  }

  Direction direction_of_row() {
    const std::string_view type = field_at(fields_, layout_.type_column);
    const bool is_arc = type == "Directed" || type == "directed";
    if (!is_arc && type != "Undirected" && type != "undirected") return stated_.direction();
    has_types_ = graph.keeps_directions();
    return is_arc ? Direction::forward : Direction::none;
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
    if ((is_number(fields_[a]) && is_number(fields_[b])) || fields_[layout_.widest].empty()) return;
    const auto extras = std::span(fields_).subspan(std::max(a, b) + 1);
    const auto ends_row = [](const auto& extra) { return extra.find_first_of("#%{") == 0; };
    if (std::ranges::any_of(extras, ends_row) || std::ranges::all_of(extras, is_number)) return;
    input.fail(quoted_text(line) +
               " has more columns than the rows above; give --format edges, or " +
               advice_to_quote(delimiter));
  }

  /// Joined files have headers in their middle. Such a row is an edge only if its names recur.
  void watch_for_header(const std::string& first, const std::string& second,
                        std::string_view line) {
    if (is_one_of(first, stray_header_) != is_one_of(second, stray_header_))
      stray_header_fault_.clear();
    if (stated_.is_ours() || options.header == false || graph.knows(first) || graph.knows(second) ||
        !are_column_names(first, second))
      return;
    stray_header_ = {first, second};
    stray_header_fault_ = input.located(
        quoted_text(line) + " looks like a header among the edges; delete it, or give --header no");
  }

  void watch_for_zero() {
    if (!layout_.watched_column || to_real(field_at(fields_, *layout_.watched_column)) != 0.0)
      return;
    const std::string number = std::to_string(layout_.watched_column.value() + 1);
    layout_.watched_column.reset();
    const Reading rival = without_zeros(number, "column " + number);
    graph.note(rival.advice);
    if (graph.survey() != nullptr) graph.survey()->passed_over.push_back(rival.choice);
  }

  /// In a network of hashtags, "#a,b" is meant as an edge.
  void question_comment(std::string_view line) {
    if (comments_like_rows_ > 1 || is_comment(line, Comments::spaced)) return;
    if (!split_fields(line, delimiter, fields_, 4) || fields_.size() < 2) return;
    if (delimiter == kWhiteSpace && fields_.size() > 2 && !to_real(fields_[2]) &&
        !fields_[2].starts_with('{'))
      return;
    if (comments_like_rows_++ > 0) return;
    graph.note(fmt::format(
        "skipped line {}, {}, and any like it; if they are no comments, give --comments none",
        input.line_number(), quoted_text(line)));
    if (graph.survey() == nullptr) return;
    graph.survey()->passed_over.push_back({"", {"--comments", "none"}, "comments look like rows"});
  }

  /// In CSV a quoted field may run over several lines.
  void split_row(std::string_view& line) {
    const bool is_csv = delimiter != kWhiteSpace;
    // Under white space, a stray quote in the columns that are not needed does no harm.
    const std::size_t needed = std::ranges::max(layout_.columns) + 1;
    const bool wants_all = is_csv || graph.wants_weights();
    const std::size_t useful =
        std::max({needed, layout_.widest + 1, layout_.watched_column.value_or(0) + 1});
    if (split_fields(line, delimiter, fields_, wants_all ? std::string::npos : useful)) return;
    if (!is_csv && split_fields(line, delimiter, fields_, needed)) return;
    const std::string fault = input.located(kBadQuote);
    joined_ = line;
    for (std::size_t lines = 1; is_csv && lines < kMostLinesOfARow; ++lines) {
      if (std::ranges::count(joined_, '"') % 2 == 0 || !input.next_line(line)) break;
      line = joined_.append("\n").append(line);
      if (split_fields(line, delimiter, fields_)) return;
    }
    throw InputError(fault);
  }

  EdgeLayout layout_;
  EdgeComments stated_{input, graph};
  /// Whether rows state their directions, and those are wanted.
  bool has_types_ = false;
  std::uint64_t blank_rows_ = 0;
  std::uint64_t first_blank_row_ = 0;
  std::array<std::string, 2> stray_header_;
  std::string stray_header_fault_;
  /// Counted only up to 2.
  int comments_like_rows_ = 0;
  std::vector<std::string> fields_;
  std::string joined_;
  Vertex least_id_ = kNoVertex;
  Vertex greatest_id_ = 0;
};

}  // namespace

void read_rows(const RowSource& source, EdgeLayout layout) {
  EdgeListParser(source, std::move(layout)).parse();
}

}  // namespace menger
