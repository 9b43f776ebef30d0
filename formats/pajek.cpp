// Pajek: "*Vertices n", then sections of edges, arcs, lists or a matrix.
#include <fmt/format.h>

#include <map>
#include <set>

#include "formats/fields.hpp"
#include "formats/formats.hpp"
#include "formats/text_search.hpp"

namespace menger {
namespace {

/// A quoted label in which a backslash escapes quotes, as igraph writes it. Nothing if it has no
/// such quote or does not end properly, as with "C:\".
std::optional<std::string> label_with_escapes(std::string_view text) {
  if (!text.starts_with('"') || !contains(text, "\\\"")) return std::nullopt;
  std::string label;
  bool has_quote = false;
  for (std::size_t i = 1; i < text.size(); ++i) {
    if (text[i] == '"') {
      const bool ends_well = i + 1 == text.size() || is_blank(text[i + 1]);
      return has_quote && ends_well ? std::optional(label) : std::nullopt;
    }
    if (text.substr(i).starts_with("\\\"") || text.substr(i).starts_with("\\\\")) ++i;
    has_quote = has_quote || text[i] == '"';
    label += text[i];
  }
  return std::nullopt;
}

class PajekParser {
 public:
  PajekParser(TextInput& input, Collector& graph) : input_(input), graph_(graph) {}

  void parse() {
    for (std::string_view line; next_content_line(input_, "%#", line);) {
      if (line[0] == '*') {
        begin_section(line);
      } else {
        read_line(line);
      }
    }
    end_section();
    if (!has_edge_section_) input_.fail("the file has no *Edges or *Arcs; is it truncated?");
    graph_.end_graph();
  }

 private:
  enum class Section { none, vertices, pairs, lists, matrix, other };

  void begin_section(std::string_view line) {
    end_section();
    const std::string name = lower_case(next_word(line));
    if (name == "*network" && section_ == Section::none) return;
    if (is_one_of(name, {"*partition", "*vector", "*cluster", "*permutation"}) ||
        (section_ == Section::other && name == "*vertices")) {
      section_ = Section::other;
    } else if (name == "*vertices" && section_ == Section::none) {
      n_ = parse_count(input_, next_word(line), "vertices");
      graph_.check_vertex_count(n_);
      first_mode_ = to_whole(next_word(line)).value_or(0);
      section_ = Section::vertices;
    } else if (section_ == Section::none) {
      input_.fail("expected *Vertices first");
    } else {
      section_ = edge_section(name);
      const bool has_arcs = name.starts_with("*arcs") || (name == "*matrix" && first_mode_ == 0);
      direction_ = has_arcs ? Direction::forward : Direction::none;
      if (!std::exchange(has_edge_section_, true)) name_vertices();
    }
  }

  Section edge_section(const std::string& name) const {
    if (name == "*edges" || name == "*arcs") return Section::pairs;
    if (name == "*edgeslist" || name == "*arcslist") return Section::lists;
    if (name == "*matrix") return Section::matrix;
    input_.fail(fmt::format("the section {} does not belong here", quoted_text(name)));
  }

  void end_section() {
    if (section_ != Section::matrix) return;
    const std::uint64_t rows = first_mode_ > 0 ? first_mode_ : n_;
    require_promised(input_, rows * (n_ - first_mode_), std::exchange(cells_, 0), "matrix entries");
  }

  /// Labels are the names if every vertex has its own; otherwise the numbers are.
  void name_vertices() {
    std::set<std::string_view> distinct;
    for (const auto& [index, label] : labels_) distinct.insert(label);
    if (distinct.size() != n_ || distinct.contains("")) {
      if (!labels_.empty()) graph_.note("labels repeat or are missing, so vertices go by number");
      for (const auto& [index, label] : labels_) graph_.add_label(std::to_string(index), label);
      return graph_.declare_numbers(n_, 1);
    }
    for (const auto& [index, label] : labels_) by_label_.push_back(graph_.named(label));
  }

  Vertex vertex(std::uint64_t index) const {
    return by_label_.empty() ? static_cast<Vertex>(index) : by_label_[index - 1];
  }

  void add_edge(std::uint64_t from, std::uint64_t to, std::string_view value) {
    graph_.add_edge(vertex(from), vertex(to), direction_, graph_.weight(value));
  }

  void read_line(std::string_view line) {
    if (section_ == Section::none) input_.fail("expected *Vertices first");
    if (section_ == Section::other) return;
    if (section_ == Section::matrix) return read_cells(line);
    std::string_view word = next_word(line);
    // In a file of several relations, a line may begin with "2:".
    if (word.ends_with(':')) word = next_word(line);
    const Vertex first = parse_index(input_, word, n_);
    if (section_ == Section::vertices) {
      read_label(first, trimmed(line));
    } else if (section_ == Section::pairs) {
      const Vertex second = parse_index(input_, next_word(line), n_);
      // Pajek's value is 1 where it is left out, and drawing parameters may follow at once.
      const std::string_view value = next_word(line);
      add_edge(first, second, graph_.wants_weights() && to_entry(value) ? value : "1");
    } else {
      for (std::string_view other : words_of(line)) {
        // A minus sign gives the tie a negative value.
        const bool is_negative = other.starts_with('-');
        if (is_negative) other.remove_prefix(1);
        add_edge(first, parse_index(input_, other, n_), is_negative ? "-1" : "1");
      }
    }
  }

  void read_label(Vertex index, std::string_view text) {
    if (std::optional<std::string> label = label_with_escapes(text)) {
      labels_[index] = std::move(*label);
      return;
    }
    if (!split_fields(text, kWhiteSpace, fields_, 1)) input_.fail("a quote is not closed");
    if (!fields_.empty()) labels_[index] = fields_[0];
  }

  /// A two-mode matrix has the first mode as its rows and the second as its columns.
  void read_cells(std::string_view line) {
    const std::uint64_t columns = n_ - std::min(n_, first_mode_);
    for (const std::string_view word : words_of(line)) {
      if (columns == 0 || cells_ / columns >= n_) input_.fail("the matrix has too many entries");
      if (is_nonzero_number(input_, word)) {
        add_edge(cells_ / columns + 1, first_mode_ + cells_ % columns + 1, word);
      }
      ++cells_;
    }
  }

  TextInput& input_;
  Collector& graph_;
  Section section_ = Section::none;
  Direction direction_ = Direction::none;
  bool has_edge_section_ = false;
  std::uint64_t n_ = 0;
  std::uint64_t first_mode_ = 0;
  std::uint64_t cells_ = 0;
  std::map<Vertex, std::string> labels_;
  std::vector<Vertex> by_label_;
  std::vector<std::string> fields_;
};

}  // namespace

void parse_pajek(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  graph.describe({"pajek", "Pajek (pajek)"});
  PajekParser(input, graph).parse();
}

}  // namespace menger
