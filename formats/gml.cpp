// GML: nested lists of keys and values. A vertex is named by its id, since labels may repeat.
#include "formats/declared_vertices.hpp"
#include "formats/formats.hpp"

namespace menger {
namespace {

class GmlParser {
 public:
  GmlParser(TextInput& input, Collector& graph)
      : input_(input), graph_(graph), vertices_(input, graph) {}

  void parse() {
    bool found = false;
    while (advance()) {
      const std::string key = take_key();
      if (key == "graph" && is('[')) {
        read_graph_list();
        found = true;
      } else {
        skip_value();
      }
    }
    if (!found) input_.fail("found no 'graph [' in the GML file");
  }

 private:
  bool is(char bracket) const { return !is_string_ && token_[0] == bracket; }

  /// Moves to the next token. False at the end of the file.
  bool advance() {
    while ((rest_ = trimmed(rest_)).empty() || rest_[0] == '#') {
      if (!input_.next_line(rest_)) return false;
    }
    is_string_ = rest_[0] == '"';
    if (is_string_) {
      read_string();
      return true;
    }
    const std::size_t length =
        std::clamp<std::size_t>(rest_.find_first_of(" \t[]\""), 1, rest_.size());
    token_ = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return true;
  }

  void read_string() {
    token_.clear();
    rest_.remove_prefix(1);
    std::size_t quote = 0;
    while ((quote = rest_.find('"')) == std::string_view::npos) {
      if (token_.size() <= kMaxNameBytes) token_.append(rest_).append(" ");
      if (!input_.next_line(rest_)) input_.fail("the file ends inside a string; is it truncated?");
    }
    token_ += rest_.substr(0, quote);
    rest_.remove_prefix(quote + 1);
  }

  void advance_inside() {
    if (!advance()) input_.fail("the file ends inside a GML list; is it truncated?");
  }

  /// The current token is a key. Moves on to its value.
  std::string take_key() {
    if (is_string_ || is('[') || is(']') || is_digit(token_[0])) {
      input_.fail(fmt::format("expected a GML key, found {}", quoted_text(token_)));
    }
    std::string key = lower_case(token_);
    advance_inside();
    if (is(']')) input_.fail(fmt::format("the key {} has no value", quoted_text(key)));
    return key;
  }

  void skip_value() {
    for (std::uint64_t depth = is('[') ? 1 : 0; depth > 0;) {
      advance_inside();
      if (is('[')) ++depth;
      if (is(']')) --depth;
    }
  }

  template <class Use>
  void for_each_key(Use use) {
    for (advance_inside(); !is(']'); advance_inside()) use(take_key());
  }

  void read_graph_list() {
    for_each_key([&](const std::string& key) {
      if ((key == "node" || key == "edge") && is('[')) return read_item(key == "node");
      if (key == "directed" && token_ == "1") graph_.note_arcs();
      skip_value();
    });
    vertices_.end_graph();
  }

  void read_item(bool is_node) {
    std::string first;
    std::string second;
    for_each_key([&](const std::string& key) {
      if (is('[')) return skip_value();
      if (key == (is_node ? "id" : "source")) first = token_;
      if (key == "target") second = token_;
    });
    if (is_node && first.empty()) input_.fail("the node has no id");
    if (is_node) return vertices_.declare(first);
    if (first.empty() || second.empty()) input_.fail("the edge lacks its source or target");
    vertices_.add_edge(first, second);
  }

  TextInput& input_;
  Collector& graph_;
  DeclaredVertices vertices_;
  std::string_view rest_;
  std::string token_;
  bool is_string_ = false;
};

}  // namespace

void parse_gml(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  GmlParser(input, graph).parse();
}

}  // namespace menger
