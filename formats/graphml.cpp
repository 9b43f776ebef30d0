// GraphML. A vertex is named by its id, and nested graphs are flattened.
#include <set>

#include "core/text.hpp"
#include "formats/declared_vertices.hpp"
#include "formats/xml.hpp"

namespace menger {
namespace {

class GraphmlHandler final : public XmlHandler {
 public:
  GraphmlHandler(const TextInput& input, Collector& graph)
      : input_(input), graph_(graph), vertices_(input, graph) {}

  void open(const XmlElement& element) override {
    const std::string_view name = element.name;
    if (starts_label(element)) label_.emplace();
    if (data_depth_ == 0) begin_weight(element);
    // Data may hold any XML, with elements of the same names.
    if (name == "data" || name == "default") ++data_depth_;
    if (data_depth_ > 0) return;
    if (name == "key") read_key(element);
    if (name == "graph") is_directed_.push_back(element["edgedefault"] == "directed");
    if (name == "hyperedge") input_.fail("hyperedges are not supported");
    if (name == "locator") input_.fail("a locator points to another file, which is never loaded");
    if (name != "node" && name != "edge") return;
    if (is_directed_.empty()) input_.fail("a node or edge stands outside every graph");
    if (name == "edge") return open_edge(element);
    if (!open_nodes_.empty()) open_nodes_.back().is_group = true;
    open_nodes_.push_back({std::string(element["id"]), is_directed_.size()});
  }

  void close(std::string_view name) override {
    if (label_) vertices_.add_label(open_nodes_.back().id, trimmed(*label_));
    label_.reset();
    if (name == "data" || name == "default") --data_depth_;
    if (data_depth_ > 0) return;
    weight_text_ = nullptr;
    if (name == "edge") close_edge();
    if (name == "graph") is_directed_.pop_back();
    if (name == "node") {
      vertices_.declare(open_nodes_.back().id, open_nodes_.back().is_group);
      open_nodes_.pop_back();
    }
    if (name == "graph" && is_directed_.empty()) vertices_.end_graph();
  }

  void text(std::string_view piece) override {
    if (label_ && label_->size() <= kMaxNameBytes) label_->append(piece);
    if (weight_text_ != nullptr && weight_text_->size() <= kMaxNameBytes)
      weight_text_->append(piece);
  }

 private:
  struct OpenNode {
    std::string id;
    std::uint64_t graph_depth;
    bool is_group = false;
  };

  void open_edge(const XmlElement& element) {
    const std::string_view own = element["directed"];
    const bool is_arc = own.empty() ? is_directed_.back() : own == "true" || own == "1";
    const Direction direction = is_arc ? Direction::forward : Direction::none;
    if (!graph_.wants_weights())
      return vertices_.add_edge(element["source"], element["target"], direction, "");
    open_edges_.push_back(
        {std::string(element["source"]), std::string(element["target"]), direction, ""});
  }

  void close_edge() {
    if (open_edges_.empty()) return;
    const PendingEdge& edge = open_edges_.back();
    vertices_.add_edge(edge.source, edge.target, edge.direction,
                       edge.weight.empty() ? default_weight_ : edge.weight);
    open_edges_.pop_back();
  }

  void begin_weight(const XmlElement& element) {
    if (element.name == "default" && is_in_weight_key_) weight_text_ = &default_weight_;
    if (element.name == "data" && !open_edges_.empty() && weight_keys_.contains(element["key"])) {
      weight_text_ = &open_edges_.back().weight;
    }
  }

  /// NetworkX writes two keys of one name if some weights are whole numbers and some are not.
  void read_key(const XmlElement& key) {
    const std::string name = lower_case(key["attr.name"]);
    is_in_weight_key_ = graph_.is_weight_name(name.empty() ? key["id"] : name) &&
                        key["for"] != "node" && key["for"] != "graph";
    if (is_in_weight_key_) weight_keys_.emplace(key["id"]);
    if ((name == "label" || name == "name") && key["for"] != "edge" && key["for"] != "graph") {
      label_keys_.emplace(key["id"]);
    }
  }

  /// yEd keeps a label in an element of its own.
  bool starts_label(const XmlElement& element) const {
    if (open_nodes_.empty() || open_nodes_.back().graph_depth != is_directed_.size()) return false;
    return element.name == "NodeLabel" ||
           (element.name == "data" && label_keys_.contains(element["key"]));
  }

  const TextInput& input_;
  Collector& graph_;
  DeclaredVertices vertices_;
  std::set<std::string, std::less<>> label_keys_;
  std::set<std::string, std::less<>> weight_keys_;
  bool is_in_weight_key_ = false;
  std::string default_weight_;
  /// Where the present text belongs, if it is a weight.
  std::string* weight_text_ = nullptr;
  std::vector<OpenNode> open_nodes_;
  /// Only if weights are wanted, which come after an edge's ends.
  std::vector<PendingEdge> open_edges_;
  /// Of each open graph, so its size is the depth of nesting.
  std::vector<bool> is_directed_;
  std::optional<std::string> label_;
  std::uint64_t data_depth_ = 0;
};

}  // namespace

std::unique_ptr<XmlHandler> graphml_handler(const TextInput& input, Collector& graph) {
  return std::make_unique<GraphmlHandler>(input, graph);
}

}  // namespace menger
