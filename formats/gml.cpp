// GML: nested lists of keys and values. A vertex is named by its id, since labels may repeat.
#include <fmt/format.h>
#include <utf8proc.h>

#include "core/text.hpp"
#include "formats/declared_vertices.hpp"
#include "formats/formats.hpp"

namespace menger {
namespace {

/// "amp" or "#233" as its character; empty if it is neither kind.
std::string character_of_entity(std::string_view entity) {
  if (entity == "amp") return "&";
  if (entity == "quot") return "\"";
  if (entity == "lt") return "<";
  if (entity == "gt") return ">";
  const std::uint64_t point = entity.starts_with('#') ? to_whole(entity.substr(1)).value_or(0) : 0;
  constexpr std::uint64_t kLastCodePoint = 0x10ffff;
  if (point == 0 || point > kLastCodePoint) return "";
  std::array<utf8proc_uint8_t, 4> bytes{};
  return {bytes.begin(),
          bytes.begin() + utf8proc_encode_char(static_cast<utf8proc_int32_t>(point), bytes.data())};
}

/// GML is ASCII, and writes other characters as HTML does.
std::string without_entities(std::string text) {
  constexpr std::size_t kLongestEntity = 10;
  for (auto at = text.find('&'); at != std::string::npos; at = text.find('&', at + 1)) {
    const std::size_t length = std::string_view(text).substr(at, kLongestEntity).find(';');
    if (length == std::string::npos) continue;
    const std::string character =
        character_of_entity(std::string_view(text).substr(at + 1, length - 1));
    if (!character.empty()) text.replace(at, length + 1, character);
  }
  return text;
}

/// Keys are in lower case. `ID` or `Target` is an attribute, and stands in only for a missing key.
struct GmlValue {
  std::string text;
  bool is_exact = false;
};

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
    is_key_exact_ = key == token_;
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
      if (key == "node" && is('[')) return read_node();
      if (key == "edge" && is('[')) return read_edge();
      if (key == "directed" && token_ == "1") {
        if (graph_.keeps_directions() && graph_.edges_read() > 0)
          input_.fail("'directed 1' must stand before the edges");
        direction_ = Direction::forward;
      }
      skip_value();
    });
    if (std::exchange(direction_, Direction::none) == Direction::forward) graph_.note_arcs();
    vertices_.end_graph();
  }

  void take_value(const std::string& key, GmlValue& value) const {
    if (is_key_exact_ && value.is_exact && value.text != token_) {
      input_.fail(fmt::format("the key {} has two values, {} and {}", quoted_text(key),
                              quoted_text(value.text), quoted_text(token_)));
    }
    if (is_key_exact_ || !value.is_exact) value = {token_, is_key_exact_};
  }

  void read_node() {
    GmlValue id;
    std::vector<std::string> labels;
    bool is_group = false;
    for_each_key([&](const std::string& key) {
      if (is('[')) return skip_value();
      if (key == "id") take_value(key, id);
      if (key == "label" || key == "name") labels.push_back(without_entities(token_));
      // yEd's mark.
      if (key == "isgroup" && token_ == "1") is_group = true;
    });
    if (id.text.empty()) return vertices_.declare_without_id(labels.empty() ? "" : labels[0]);
    vertices_.declare(id.text, is_group);
    for (const std::string& label : labels) vertices_.add_label(id.text, label);
  }

  void read_edge() {
    GmlValue source;
    GmlValue target;
    std::string weight;
    for_each_key([&](const std::string& key) {
      if (is('[')) return skip_value();
      if (key == "source") take_value(key, source);
      if (key == "target") take_value(key, target);
      if (graph_.is_weight_name(key)) weight = token_;
    });
    if (source.text.empty() || target.text.empty())
      input_.fail("the edge lacks its source or target");
    vertices_.add_edge(source.text, target.text, direction_, weight);
  }

  TextInput& input_;
  Collector& graph_;
  DeclaredVertices vertices_;
  std::string_view rest_;
  std::string token_;
  Direction direction_ = Direction::none;
  bool is_string_ = false;
  bool is_key_exact_ = false;
};

}  // namespace

void parse_gml(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  graph.describe({"gml", "GML (gml)"});
  GmlParser(input, graph).parse();
}

}  // namespace menger
