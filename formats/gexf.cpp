// GEXF, Gephi's format. A vertex is named by its id, and a hierarchy is flattened.
#include <set>

#include "formats/declared_vertices.hpp"
#include "formats/xml.hpp"

namespace menger {
namespace {

class GexfHandler final : public XmlHandler {
 public:
  GexfHandler(const TextInput& input, Collector& graph)
      : input_(input), graph_(graph), vertices_(input, graph) {}

  void open(const XmlElement& element) override {
    const std::string_view name = element.name;
    if (name == "graph") open_graph(element);
    if (name == "parent") groups_.emplace(element["for"]);
    if (graph_.wants_weights()) read_weight(element);
    if (name != "node" && name != "edge") return;
    if (!is_in_graph_) input_.fail("a node or edge stands outside every graph");
    if (name == "node") return open_node(element);
    const std::string_view type = element["type"];
    const bool is_arc = type.empty() ? is_directed_ : type == "directed";
    edge_ = {std::string(element["source"]), std::string(element["target"]),
             is_arc ? Direction::forward : Direction::none, default_weight_};
    // GEXF's own weight is 1 where it is left out.
    if (graph_.is_weight_name("weight") && (weight_id_.empty() || !element["weight"].empty())) {
      edge_.weight = element["weight"].empty() ? "1" : element["weight"];
    }
  }

  void close(std::string_view name) override {
    is_in_default_ = false;
    if (name == "attribute") is_in_weight_attribute_ = false;
    if (name == "edge")
      vertices_.add_edge(edge_.source, edge_.target, edge_.direction, edge_.weight);
    if (name == "node") open_nodes_.pop_back();
    if (name != "graph") return;
    is_in_graph_ = false;
    // A node may be named as a parent long after it has come.
    for (const std::string& id : nodes_) vertices_.declare(id, groups_.contains(id));
    nodes_.clear();
    groups_.clear();
    vertices_.end_graph();
  }

  void text(std::string_view piece) override {
    if (is_in_default_ && default_weight_.size() <= kMaxNameBytes) default_weight_ += piece;
  }

 private:
  /// An attribute is declared with a title, and its values refer to it by id.
  void read_weight(const XmlElement& element) {
    const std::string_view name = element.name;
    if (name == "attributes") has_edge_attributes_ = element["class"] == "edge";
    if (name == "attribute" && has_edge_attributes_ && graph_.is_weight_name(element["title"])) {
      weight_id_ = element["id"];
      is_in_weight_attribute_ = true;
    }
    is_in_default_ = name == "default" && is_in_weight_attribute_;
    if (name == "attvalue" && !weight_id_.empty() &&
        (element["for"] == weight_id_ || element["id"] == weight_id_)) {
      edge_.weight = element["value"];
    }
  }

  void open_graph(const XmlElement& element) {
    if (std::exchange(is_in_graph_, true)) input_.fail("a GEXF graph stands inside another");
    is_directed_ = element["defaultedgetype"] == "directed";
    if (element["mode"] == "dynamic")
      graph_.note("read the nodes and edges of all times as one graph");
  }

  void open_node(const XmlElement& element) {
    const std::string_view id = element["id"];
    graph_.check_name(id);
    nodes_.emplace_back(id);
    vertices_.add_label(id, element["label"]);
    if (!element["pid"].empty()) groups_.emplace(element["pid"]);
    if (!open_nodes_.empty()) groups_.insert(open_nodes_.back());
    open_nodes_.emplace_back(id);
  }

  const TextInput& input_;
  Collector& graph_;
  DeclaredVertices vertices_;
  std::vector<std::string> nodes_;
  std::set<std::string> groups_;
  std::vector<std::string> open_nodes_;
  PendingEdge edge_;
  std::string weight_id_;
  std::string default_weight_;
  bool has_edge_attributes_ = false;
  bool is_in_weight_attribute_ = false;
  bool is_in_default_ = false;
  bool is_in_graph_ = false;
  bool is_directed_ = false;
};

}  // namespace

std::unique_ptr<XmlHandler> gexf_handler(const TextInput& input, Collector& graph) {
  return std::make_unique<GexfHandler>(input, graph);
}

}  // namespace menger
