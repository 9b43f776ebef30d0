#include "formats/declared_vertices.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {

std::vector<bool>::reference DeclaredVertices::is_declared(Vertex v) {
  const bool is_text = v >= kFirstTextId;
  std::vector<bool>& bits = declared_[is_text ? 1 : 0];
  const Vertex place = is_text ? v - kFirstTextId : v;
  if (place >= bits.size()) bits.resize(place + 1);
  return bits[place];
}

void DeclaredVertices::refuse_repeat(std::string_view id) const {
  input_.fail(fmt::format("two nodes have the id {}", quoted_text(id)));
}

void DeclaredVertices::declare(std::string_view id, bool is_group) {
  if (groups_.contains(id)) refuse_repeat(id);
  if (is_group) {
    graph_.check_name(id);
    groups_.emplace(id);
    return;
  }
  const Vertex v = graph_.named(id);
  if (is_declared(v)) refuse_repeat(id);
  is_declared(v) = true;
  awaited_.erase(v);
}

void DeclaredVertices::add_label(std::string_view id, std::string_view label) {
  if (!label.empty() && label != id) graph_.add_label(id, label);
}

Vertex DeclaredVertices::use(std::string_view id) {
  const Vertex v = graph_.named(id);
  if (!is_declared(v)) awaited_.try_emplace(v, id, input_.line_number());
  return v;
}

void DeclaredVertices::add_edge(std::string_view source, std::string_view target,
                                Direction direction, std::string_view weight) {
  const Vertex u = use(source);
  graph_.add_edge(u, use(target), direction, graph_.weight(weight));
}

void DeclaredVertices::name_nodes_without_id() {
  if (without_id_.empty()) return;
  std::uint64_t number = 0;
  for (const std::string& label : without_id_) {
    std::string name = label;
    while (name.empty() || groups_.contains(name) || is_declared(graph_.named(name))) {
      name = fmt::format("node {}", ++number);
    }
    declare(name);
    add_label(name, label);
  }
  graph_.note(
      fmt::format("named {} by label, or else as 'node N'",
                  counted(without_id_.size(), "node without an id", "nodes without an id")));
}

void DeclaredVertices::end_graph() {
  name_nodes_without_id();
  for (const auto& [v, end] : awaited_) {
    const auto& [id, line] = end;
    if (groups_.erase(id) > 0) continue;
    throw InputError(fmt::format("{}:{}: an edge ends at {}, which no node has as its id",
                                 input_.name(), line, quoted_text(id)));
  }
  if (!groups_.empty()) {
    graph_.note("left out " + counted(groups_.size(), "node that only groups others",
                                      "nodes that only group others"));
  }
  declared_ = {};
  awaited_.clear();
  groups_.clear();
  without_id_.clear();
  graph_.end_graph();
}

}  // namespace menger
