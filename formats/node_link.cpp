// Node-link JSON, as NetworkX and D3 write it: an object with "nodes", and "links" or "edges". A
// link's "source" and "target" are the ids of nodes, or else their places in the list.
#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <unordered_set>

#include "core/text.hpp"
#include "formats/formats.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

/// A string or number as it is written, or a list of them as Python prints a tuple.
struct JsonValue {
  std::string text;
  bool is_number = false;
};

struct JsonNode {
  JsonValue id;
  JsonValue name;
};

struct JsonLink {
  std::array<JsonValue, 2> ends;
  JsonValue weight;
};

/// Takes the parser's events, and keeps only what a graph needs.
class NodeLinkEvents final : public nlohmann::json_sax<nlohmann::json> {
 public:
  NodeLinkEvents(const TextInput& input, const Collector& graph) : input_(input), graph_(graph) {}

  bool null() override { return true; }
  bool boolean(bool value) override {
    if (path_.size() == 1 && path_[0] == "directed") is_directed = value;
    return take({value ? "True" : "False"});
  }
  bool number_integer(std::int64_t value) override { return take({std::to_string(value), true}); }
  bool number_unsigned(std::uint64_t value) override { return take({std::to_string(value), true}); }
  bool number_float(double /*value*/, const std::string& text) override {
    return take({text, true});
  }
  bool string(std::string& text) override { return take({text}); }
  bool binary(binary_t& /*bytes*/) override { return true; }
  bool key(std::string& name) override {
    path_.back() = name;
    // "nodes" may be an object whose keys are the ids.
    if (path_.size() == 2 && path_[0] == "nodes") {
      nodes.push_back({{name}, {}});
      has_nodes = true;
    }
    return true;
  }
  bool start_object(std::size_t /*size*/) override { return enter(""); }
  bool end_object() override {
    path_.pop_back();
    return true;
  }
  bool start_array(std::size_t /*size*/) override {
    if (path_.size() == 1 && is_in_links() && std::exchange(has_links, true)) {
      throw InputError(input_.name() + ": the JSON has two lists of edges");
    }
    if (path_.size() == 1 && path_[0] == "nodes") has_nodes = true;
    if (JsonValue* const tuple = path_.size() > 2 ? slot() : nullptr) append(*tuple, "(");
    return enter(kInArray);
  }
  bool end_array() override {
    path_.pop_back();
    if (JsonValue* const tuple = path_.size() > 2 ? slot() : nullptr) tuple->text += ')';
    return true;
  }
  bool parse_error(std::size_t /*place*/, const std::string& /*token*/,
                   const nlohmann::json::exception& fault) override {
    std::string_view cause = fault.what();
    cause = cause.substr(cause.find("] ") + 2);
    const bool is_cut = cause.find("end of input") != std::string_view::npos;
    throw InputError(fmt::format("{}: bad JSON: {}{}", input_.name(),
                                 printable(cause.substr(0, cause.find(';'))),
                                 is_cut ? "; is it truncated?" : ""));
  }

  std::vector<JsonNode> nodes;
  std::vector<JsonLink> links;
  bool has_nodes = false;
  bool has_links = false;
  std::optional<bool> is_directed;

 private:
  static constexpr const char* kInArray = "[]";
  static constexpr std::size_t kDeepest = 1000;

  bool is_in_links() const { return path_[0] == "links" || path_[0] == "edges"; }

  static void append(JsonValue& tuple, std::string_view part) {
    if (!tuple.text.empty() && !tuple.text.ends_with('(')) tuple.text += ", ";
    tuple.text += part;
  }

  void begin_item() {
    if (path_.size() != 2 || path_[1] != kInArray) return;
    if (path_[0] == "nodes") nodes.emplace_back();
    if (is_in_links()) links.emplace_back();
  }

  bool enter(const char* step) {
    if (path_.size() == kDeepest)
      throw LimitError(input_.name() + ": the JSON is nested too deeply");
    begin_item();
    path_.emplace_back(step);
    return true;
  }

  /// Where the value at the present path belongs, if it is wanted.
  JsonValue* slot() {
    if (path_.size() < 2 || path_[1] != kInArray) return nullptr;
    const std::string_view field = path_.size() > 2 ? std::string_view(path_[2]) : "id";
    const bool is_own =
        path_.size() <= 3 || std::all_of(path_.begin() + 3, path_.end(),
                                         [](const std::string& step) { return step == kInArray; });
    if (path_[0] == "nodes" && is_own) {
      if (field == "id") return &nodes.back().id;
      if (field == "name" || (field == "label" && nodes.back().name.text.empty()))
        return &nodes.back().name;
    }
    if (!is_in_links()) return nullptr;
    if (is_own && graph_.is_weight_name(field)) return &links.back().weight;
    if (field != "source" && field != "target") return nullptr;
    JsonValue& end = links.back().ends[field == "source" ? 0 : 1];
    // D3's simulation puts the whole node in place of its id.
    const bool is_id =
        path_.size() == 4 && (path_[3] == "id" || (path_[3] == "name" && end.text.empty()));
    return is_own || is_id ? &end : nullptr;
  }

  bool take(JsonValue value) {
    begin_item();
    JsonValue* const place = slot();
    if (place != nullptr && path_.size() > 3 && path_.back() == kInArray) {
      append(*place, value.text);
    } else if (place != nullptr) {
      *place = std::move(value);
    }
    return true;
  }

  const TextInput& input_;
  const Collector& graph_;
  /// The keys that lead to the present value.
  std::vector<std::string> path_;
};

/// Python writes NaN and Infinity, which JSON lacks. They become null.
std::string without_python_numbers(std::string_view text) {
  std::string json;
  json.reserve(text.size());
  for (bool is_in_string = false; !text.empty();) {
    std::size_t length = is_in_string && text[0] == '\\' ? 2 : 1;
    std::string_view piece = text.substr(0, length);
    if (text[0] == '"') is_in_string = !is_in_string;
    for (const std::string_view word : {"NaN", "Infinity", "-Infinity"}) {
      if (is_in_string || !text.starts_with(word)) continue;
      length = word.size();
      piece = "null";
    }
    json += piece;
    text.remove_prefix(std::min(length, text.size()));
  }
  return json;
}

/// By id if all have one; else by name if each has its own; else by place, from 0.
std::vector<std::string> names_of_nodes(const std::string& file, const std::vector<JsonNode>& nodes,
                                        Collector& graph) {
  const bool has_ids =
      std::ranges::none_of(nodes, [](const JsonNode& node) { return node.id.text.empty(); });
  std::vector<std::string> names;
  std::unordered_set<std::string_view> seen{""};
  for (const JsonNode& node : nodes) {
    const std::string& name = has_ids ? node.id.text : node.name.text;
    if (!seen.insert(name).second) break;
    names.push_back(name);
  }
  if (names.size() == nodes.size()) return names;
  if (has_ids) {
    throw InputError(fmt::format("{}: two nodes have the id {}", file,
                                 quoted_text(nodes[names.size()].id.text)));
  }
  graph.note("names repeat or are missing, so vertices go by their place, from 0");
  names.clear();
  while (names.size() < nodes.size()) names.push_back(std::to_string(names.size()));
  return names;
}

/// Ends that are all numbers are places, unless they are the nodes' ids, or fit only their names.
bool ends_are_places(const NodeLinkEvents& json,
                     const std::unordered_set<std::string_view>& names) {
  bool are_names = true;
  bool are_in_range = true;
  for (const JsonLink& link : json.links) {
    if (!link.ends[0].is_number || !link.ends[1].is_number) return false;
    are_names = are_names && names.contains(link.ends[0].text) && names.contains(link.ends[1].text);
    for (const JsonValue& end : link.ends)
      are_in_range = are_in_range && to_whole(end.text).value_or(names.size()) < names.size();
  }
  if (json.nodes.empty() || json.nodes[0].id.is_number) return false;
  return (json.nodes[0].id.text.empty() && are_in_range) || !are_names;
}

}  // namespace

bool looks_like_json(std::string_view start) {
  constexpr std::string_view kSpace = " \t\r\n";
  const std::size_t open = start.find_first_not_of(kSpace);
  if (open == std::string_view::npos || start[open] != '{') return false;
  const std::size_t first = start.find_first_not_of(kSpace, open + 1);
  return first == std::string_view::npos || start[first] == '"';
}

void parse_node_link(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  graph.describe({"json", "node-link JSON (json)"});
  NodeLinkEvents json(input, graph);
  const std::string text = without_python_numbers(input.rest());
  nlohmann::json::sax_parse(text, static_cast<nlohmann::json_sax<nlohmann::json>*>(&json));
  if (!json.has_links) {
    throw InputError(input.name() +
                     R"(: the JSON is not node-link data, which has a list "links" or "edges")");
  }
  const std::vector<std::string> names = names_of_nodes(input.name(), json.nodes, graph);
  for (std::size_t i = 0; i < names.size(); ++i) {
    graph.named(names[i]);
    const std::string& label = json.nodes[i].name.text;
    if (!label.empty() && label != names[i]) graph.add_label(names[i], label);
  }
  const std::unordered_set<std::string_view> known(names.begin(), names.end());
  const bool by_place = ends_are_places(json, known);
  const auto name_of = [&](const JsonValue& end) -> const std::string& {
    if (end.text.empty())
      throw InputError(input.name() + R"(: a link of the JSON lacks its "source" or "target")");
    const std::uint64_t place = to_whole(end.text).value_or(names.size());
    if (by_place && place < names.size()) return names[place];
    if (!by_place && (known.contains(end.text) || !json.has_nodes)) return end.text;
    throw InputError(fmt::format("{}: a link ends at {}, which is no node's {}", input.name(),
                                 quoted_text(end.text), by_place ? "id or place" : "id"));
  };
  Direction direction = Direction::unstated;
  if (json.is_directed) direction = *json.is_directed ? Direction::forward : Direction::none;
  for (const JsonLink& link : json.links) {
    const std::string& source = name_of(link.ends[0]);
    const std::string& target = name_of(link.ends[1]);
    const Vertex u = graph.named(source);
    graph.add_edge(u, graph.named(target), direction,
                   graph.weight_between(source, target, link.weight.text));
  }
  graph.end_graph();
}

}  // namespace menger
