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
    // Data may hold any XML, with elements of the same names.
    if (name == "data" || name == "default") ++data_depth_;
    if (data_depth_ > 0) return;
    if (name == "key") read_key(element);
    if (name == "graph") ++graph_depth_;
    if (name == "hyperedge") input_.fail("hyperedges are not supported");
    if (name == "locator") input_.fail("a locator points to another file, which is never loaded");
    if (element["edgedefault"] == "directed" || element["directed"] == "true") graph_.note_arcs();
    if (name != "node" && name != "edge") return;
    if (graph_depth_ == 0) input_.fail("a node or edge stands outside every graph");
    if (name == "edge") return vertices_.add_edge(element["source"], element["target"]);
    if (!open_nodes_.empty()) open_nodes_.back().is_group = true;
    open_nodes_.push_back({std::string(element["id"]), graph_depth_});
  }

  void close(std::string_view name) override {
    if (label_) vertices_.add_label(open_nodes_.back().id, trimmed(*label_));
    label_.reset();
    if (name == "data" || name == "default") --data_depth_;
    if (data_depth_ > 0) return;
    if (name == "node") {
      vertices_.declare(open_nodes_.back().id, open_nodes_.back().is_group);
      open_nodes_.pop_back();
    }
    if (name == "graph" && --graph_depth_ == 0) vertices_.end_graph();
  }

  void text(std::string_view piece) override {
    if (label_ && label_->size() <= kMaxNameBytes) label_->append(piece);
  }

 private:
  struct OpenNode {
    std::string id;
    std::uint64_t graph_depth;
    bool is_group = false;
  };

  void read_key(const XmlElement& key) {
    const std::string name = lower_case(key["attr.name"]);
    if ((name == "label" || name == "name") && key["for"] != "edge" && key["for"] != "graph") {
      label_keys_.emplace(key["id"]);
    }
  }

  /// yEd keeps a label in an element of its own.
  bool starts_label(const XmlElement& element) const {
    if (open_nodes_.empty() || open_nodes_.back().graph_depth != graph_depth_) return false;
    return element.name == "NodeLabel" ||
           (element.name == "data" && label_keys_.contains(element["key"]));
  }

  const TextInput& input_;
  Collector& graph_;
  DeclaredVertices vertices_;
  std::set<std::string, std::less<>> label_keys_;
  std::vector<OpenNode> open_nodes_;
  std::optional<std::string> label_;
  std::uint64_t data_depth_ = 0;
  std::uint64_t graph_depth_ = 0;
};

}  // namespace

std::unique_ptr<XmlHandler> graphml_handler(const TextInput& input, Collector& graph) {
  return std::make_unique<GraphmlHandler>(input, graph);
}

}  // namespace menger
