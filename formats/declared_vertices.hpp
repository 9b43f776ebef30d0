#pragma once

#include "formats/collector.hpp"

namespace menger {

/// For formats that declare their nodes, before or after the edges that use them.
class DeclaredVertices {
 public:
  DeclaredVertices(const TextInput& input, Collector& graph) : input_(input), graph_(graph) {}

  void declare(std::string_view id);
  /// A node without an id is named by its label if that is free, and otherwise "node N".
  void declare_without_id(std::string label) { without_id_.push_back(std::move(label)); }
  void add_label(std::string_view id, std::string_view label);
  /// The node holds others, so it is a vertex only if an edge ends at it.
  void mark_as_group(std::string_view id) { groups_.emplace_back(id); }
  void add_edge(std::string_view source, std::string_view target);
  void end_graph();

 private:
  struct Node {
    /// Given once an edge ends here.
    Vertex vertex = kNoVertex;
    bool is_declared = false;
    bool is_group = false;
    std::uint64_t first_line = 0;
  };

  Node& node(std::string_view id);
  Vertex use(std::string_view id);
  void name_nodes_without_id();
  void require_all_declared() const;

  const TextInput& input_;
  Collector& graph_;
  TextMap<Node> nodes_;
  std::vector<std::string> without_id_;
  std::vector<std::string> groups_;
};

}  // namespace menger
