#pragma once

#include <fmt/format.h>

#include <map>
#include <unordered_set>

#include "core/text.hpp"
#include "formats/collector.hpp"
#include "menger/error.hpp"

namespace menger {

/// For formats that declare their nodes, before or after the edges that use them.
class DeclaredVertices {
 public:
  DeclaredVertices(const TextInput& input, Collector& graph) : input_(input), graph_(graph) {}

  void declare(std::string_view id) {
    const Vertex v = graph_.named(id);
    if (!declared_.insert(v).second) {
      input_.fail(fmt::format("two nodes have the id {}", quoted_text(id)));
    }
    awaited_.erase(v);
  }
  void add_edge(std::string_view source, std::string_view target) {
    const Vertex u = use(source);
    graph_.add_edge(u, use(target));
  }
  void end_graph() {
    if (!awaited_.empty()) throw InputError(awaited_.begin()->second);
    declared_.clear();
    graph_.end_graph();
  }

 private:
  Vertex use(std::string_view id) {
    const Vertex v = graph_.named(id);
    if (!declared_.contains(v) && !awaited_.contains(v)) {
      awaited_[v] = input_.located(
          fmt::format("an edge ends at {}, which no node has as its id", quoted_text(id)));
    }
    return v;
  }

  const TextInput& input_;
  Collector& graph_;
  std::unordered_set<Vertex> declared_;
  /// The error to give if the node never comes.
  std::map<Vertex, std::string> awaited_;
};

}  // namespace menger
