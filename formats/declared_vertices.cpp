#include "formats/declared_vertices.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {

DeclaredVertices::Node& DeclaredVertices::node(std::string_view id) {
  if (const auto known = nodes_.find(id); known != nodes_.end()) return known->second;
  graph_.check_name(id);
  graph_.check_vertex_count(nodes_.size() + 1);
  return nodes_.emplace(id, Node{.first_line = input_.line_number()}).first->second;
}

void DeclaredVertices::declare(std::string_view id) {
  if (!std::exchange(node(id).is_declared, true)) return;
  input_.fail(fmt::format("two nodes have the id {}", quoted_text(id)));
}

void DeclaredVertices::add_label(std::string_view id, std::string_view label) {
  if (!label.empty() && label != id) graph_.add_label(id, label);
}

Vertex DeclaredVertices::use(std::string_view id) {
  Node& end = node(id);
  if (end.vertex == kNoVertex) end.vertex = graph_.named(id);
  return end.vertex;
}

void DeclaredVertices::add_edge(std::string_view source, std::string_view target) {
  const Vertex u = use(source);
  graph_.add_edge(u, use(target));
}

void DeclaredVertices::name_nodes_without_id() {
  if (without_id_.empty()) return;
  std::uint64_t number = 0;
  for (const std::string& label : without_id_) {
    std::string name = label;
    while (name.empty() || node(name).is_declared) name = fmt::format("node {}", ++number);
    declare(name);
    add_label(name, label);
  }
  graph_.note(
      fmt::format("named {} by label, or else as 'node N'",
                  counted(without_id_.size(), "node without an id", "nodes without an id")));
}

void DeclaredVertices::require_all_declared() const {
  std::optional<std::pair<std::uint64_t, std::string_view>> earliest;
  for (const auto& [id, state] : nodes_) {
    const std::pair<std::uint64_t, std::string_view> place(state.first_line, id);
    if (!state.is_declared && (!earliest || place < *earliest)) earliest = place;
  }
  if (!earliest) return;
  throw InputError(fmt::format("{}:{}: an edge ends at {}, which no node has as its id",
                               input_.name(), earliest->first, quoted_text(earliest->second)));
}

void DeclaredVertices::end_graph() {
  name_nodes_without_id();
  require_all_declared();
  for (const std::string& id : groups_) {
    if (const auto group = nodes_.find(id); group != nodes_.end()) group->second.is_group = true;
  }
  std::uint64_t left_out = 0;
  for (const auto& [id, state] : nodes_) {
    if (state.vertex != kNoVertex) continue;
    if (state.is_group) {
      ++left_out;
    } else {
      graph_.named(id);
    }
  }
  if (left_out > 0) {
    graph_.note("left out " +
                counted(left_out, "node that only groups others", "nodes that only group others"));
  }
  nodes_.clear();
  without_id_.clear();
  groups_.clear();
  graph_.end_graph();
}

}  // namespace menger
