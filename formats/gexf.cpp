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
    if (name != "node" && name != "edge") return;
    if (!is_in_graph_) input_.fail("a node or edge stands outside every graph");
    if (name == "node") return open_node(element);
    if (element["type"] == "directed") graph_.note_arcs();
    vertices_.add_edge(element["source"], element["target"]);
  }

  void close(std::string_view name) override {
    if (name == "node") open_nodes_.pop_back();
    if (name != "graph") return;
    is_in_graph_ = false;
    // A node may be named as a parent long after it has come.
    for (const std::string& id : nodes_) vertices_.declare(id, groups_.contains(id));
    nodes_.clear();
    groups_.clear();
    vertices_.end_graph();
  }

 private:
  void open_graph(const XmlElement& element) {
    if (std::exchange(is_in_graph_, true)) input_.fail("a GEXF graph stands inside another");
    if (element["defaultedgetype"] == "directed") graph_.note_arcs();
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
  bool is_in_graph_ = false;
};

}  // namespace

std::unique_ptr<XmlHandler> gexf_handler(const TextInput& input, Collector& graph) {
  return std::make_unique<GexfHandler>(input, graph);
}

}  // namespace menger
