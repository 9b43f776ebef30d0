#pragma once

#include <array>
#include <map>
#include <set>

#include "formats/collector.hpp"

namespace menger {

/// An edge whose weight may still follow.
struct PendingEdge {
  std::string source;
  std::string target;
  Direction direction = Direction::none;
  std::string weight;
};

/// For formats that declare their nodes, before or after the edges that use them.
class DeclaredVertices {
 public:
  DeclaredVertices(const TextInput& input, Collector& graph) : input_(input), graph_(graph) {}

  /// A group holds other nodes, and is a vertex only if an edge ends at it.
  void declare(std::string_view id, bool is_group = false);
  /// A node without an id is named by its label if that is free, and otherwise "node N".
  void declare_without_id(std::string label) { without_id_.push_back(std::move(label)); }
  void add_label(std::string_view id, std::string_view label);
  void add_edge(std::string_view source, std::string_view target, Direction direction,
                std::string_view weight);
  void end_graph();

 private:
  std::vector<bool>::reference is_declared(Vertex v);
  Vertex use(std::string_view id);
  [[noreturn]] void refuse_repeat(std::string_view id) const;
  void name_nodes_without_id();

  const TextInput& input_;
  Collector& graph_;
  /// By provisional number: for names that are numbers, and for the others.
  std::array<std::vector<bool>, 2> declared_;
  /// The id and first line of each end whose node has not come yet.
  std::map<Vertex, std::pair<std::string, std::uint64_t>> awaited_;
  std::set<std::string, std::less<>> groups_;
  std::vector<std::string> without_id_;
};

}  // namespace menger
