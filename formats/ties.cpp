#include "formats/ties.hpp"

#include <fmt/format.h>

#include <unordered_set>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

/// A header can promise nameless vertices for nothing, and each takes a name here.
constexpr std::uint64_t kMostNamelessVertices = 1'000'000;

bool names_meet(const MatrixSide& a, const MatrixSide& b) {
  if (a.names.empty() && b.names.empty()) return true;
  if (a.names.empty()) return names_meet(b, a);
  const std::unordered_set<std::string_view> others(b.names.begin(), b.names.end());
  return std::ranges::any_of(a.names, [&](const std::string& name) {
    return b.names.empty() ? to_whole(name).has_value() : others.contains(name);
  });
}

}  // namespace

void Ties::add(std::uint64_t row, std::uint64_t column) {
  graph_.check_vertex_count(std::max(row, column) + 1);
  entries_.emplace_back(static_cast<Vertex>(row), static_cast<Vertex>(column));
}

std::vector<Vertex> Ties::vertices_of(const MatrixSide& side, std::string_view prefix) {
  if (side.count - side.names.size() > kMostNamelessVertices + entries_.size()) {
    throw LimitError(input_.located(
        fmt::format("over the limit of {} vertices that have neither a name nor an edge",
                    kMostNamelessVertices)));
  }
  std::vector<Vertex> vertices;
  std::unordered_set<Vertex> seen;
  for (const std::string& name : side.names) {
    vertices.push_back(graph_.named(std::string(prefix) + name));
    if (seen.insert(vertices.back()).second) continue;
    throw InputError(
        fmt::format("{}: two rows or two columns are named {}", input_.name(), quoted_text(name)));
  }
  const std::string_view stem = side.names.empty() ? "" : "node ";
  for (std::uint64_t number = 1; vertices.size() < side.count; ++number) {
    const Vertex v = graph_.named(fmt::format("{}{}{}", prefix, stem, number));
    if (!seen.contains(v)) vertices.push_back(v);
  }
  return vertices;
}

void Ties::place(const std::vector<Vertex>& of_row, const std::vector<Vertex>& of_column) {
  for (auto& [u, v] : entries_) {
    u = of_row[u];
    v = of_column[v];
  }
}

void Ties::end_one_mode(const MatrixSide& rows, const MatrixSide& columns) {
  if (rows.names.empty() && columns.names.empty()) {
    graph_.declare_numbers(rows.count, 1);
    for (auto& [u, v] : entries_) ++u, ++v;
  } else {
    const std::vector<Vertex> of_row = vertices_of(rows.names.empty() ? columns : rows, "");
    place(of_row, vertices_of(columns.names.empty() ? rows : columns, ""));
  }
  // An entry and its mirror are one edge, and no repeat.
  const auto is_upper = [](const auto& entry) { return entry.first < entry.second; };
  const auto is_lower = [](const auto& entry) { return entry.first > entry.second; };
  const bool has_both_halves =
      std::ranges::any_of(entries_, is_upper) && std::ranges::any_of(entries_, is_lower);
  if (!std::ranges::is_sorted(entries_)) std::ranges::sort(entries_);
  for (const auto& [u, v] : entries_) {
    const bool is_mirrored = std::ranges::binary_search(entries_, std::pair(v, u));
    if (has_both_halves && !is_mirrored) graph_.note_arcs();
    if (u <= v || !is_mirrored) graph_.add_edge(u, v);
  }
  entries_ = {};
  graph_.end_graph();
}

void Ties::end_two_mode(const MatrixSide& rows, const MatrixSide& columns) {
  const bool needs_prefixes = names_meet(rows, columns);
  if (needs_prefixes) graph_.note("the graph is bipartite, so names begin with L or R");
  const std::vector<Vertex> of_row = vertices_of(rows, needs_prefixes ? "L" : "");
  place(of_row, vertices_of(columns, needs_prefixes ? "R" : ""));
  for (const auto& [u, v] : entries_) graph_.add_edge(u, v);
  entries_ = {};
  graph_.end_graph();
}

}  // namespace menger
