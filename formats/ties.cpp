#include "formats/ties.hpp"

#include <fmt/format.h>

#include <unordered_set>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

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

void check_nameless_vertices(const TextInput& input, std::uint64_t promised, std::uint64_t used) {
  if (promised <= kMostNamelessVertices + used) return;
  throw LimitError(input.located(
      fmt::format("over the limit of {} vertices that have neither a name nor an edge",
                  kMostNamelessVertices)));
}

void Ties::add(std::uint64_t row, std::uint64_t column, std::string_view value) {
  graph_.check_vertex_count(std::max(row, column) + 1);
  if (graph_.wants_weights()) weights_.push_back(graph_.weight(value));
  entries_.push_back({static_cast<Vertex>(row), static_cast<Vertex>(column),
                      static_cast<std::uint32_t>(weights_.size() - 1)});
}

MatrixSide Ties::told_apart(MatrixSide side) {
  std::unordered_set<std::string> taken(side.names.begin(), side.names.end());
  std::unordered_set<std::string> seen{""};
  std::vector<std::string_view> renamed;
  for (std::size_t i = 0; i < side.names.size(); ++i) {
    std::string& name = side.names[i];
    if (seen.insert(name).second) continue;
    name = name.empty() ? fmt::format("node {}", i + 1) : fmt::format("{} ({})", name, i + 1);
    while (!taken.insert(name).second) name += '+';
    renamed.emplace_back(name);
  }
  if (!renamed.empty()) {
    graph_.note(fmt::format("gave {} with a repeated name or none its own, such as {}",
                            counted(renamed.size(), "row or column", "rows or columns"),
                            quoted_text(renamed[0])));
  }
  return side;
}

std::vector<Vertex> Ties::vertices_of(const MatrixSide& side, std::string_view prefix) {
  check_nameless_vertices(input_, side.count - side.names.size(), entries_.size());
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
  for (Entry& entry : entries_) entry = {of_row[entry.u], of_column[entry.v], entry.weight};
}

void Ties::end_one_mode(const MatrixSide& rows, const MatrixSide& columns, bool is_triangle) {
  if (rows.names.empty() && columns.names.empty()) {
    graph_.declare_numbers(rows.count, 1);
    for (Entry& entry : entries_) ++entry.u, ++entry.v;
  } else if (rows.names.empty() || columns.names.empty() || rows.names == columns.names) {
    const std::vector<Vertex> of_place =
        vertices_of(told_apart(rows.names.empty() ? columns : rows), "");
    place(of_place, of_place);
  } else {
    const std::vector<Vertex> of_row = vertices_of(rows, "");
    place(of_row, vertices_of(columns, ""));
  }
  const auto ends = [](const Entry& entry) { return std::pair(entry.u, entry.v); };
  if (!std::ranges::is_sorted(entries_, {}, ends)) std::ranges::sort(entries_, {}, ends);
  const bool has_both_halves =
      std::ranges::any_of(entries_, [](const Entry& entry) { return entry.u < entry.v; }) &&
      std::ranges::any_of(entries_, [](const Entry& entry) { return entry.u > entry.v; });
  for (const Entry& entry : entries_) {
    const Decimal weight = weights_[entry.weight];
    const auto mirror = std::ranges::lower_bound(entries_, std::pair(entry.v, entry.u), {}, ends);
    // An entry and its mirror are one edge, and no repeat. With weights, read_arcs joins them.
    const bool is_mirrored =
        mirror != entries_.end() && mirror->u == entry.v && mirror->v == entry.u;
    if (is_mirrored && (graph_.keeps_directions() || graph_.keeps_weights())) {
      graph_.add_edge(entry.u, entry.v, Direction::unstated, weight);
    } else if (is_mirrored || is_triangle) {
      if (entry.u <= entry.v || !is_mirrored)
        graph_.add_edge(entry.u, entry.v, Direction::none, weight);
    } else {
      graph_.add_edge(entry.u, entry.v, has_both_halves ? Direction::forward : Direction::unstated,
                      weight);
    }
  }
  entries_ = {};
  graph_.end_graph();
}

void Ties::end_two_mode(const MatrixSide& rows, const MatrixSide& columns) {
  const MatrixSide left = told_apart(rows);
  const MatrixSide right = told_apart(columns);
  const bool needs_prefixes = names_meet(left, right);
  if (needs_prefixes) graph_.note_sides();
  const std::vector<Vertex> of_row = vertices_of(left, needs_prefixes ? "L" : "");
  place(of_row, vertices_of(right, needs_prefixes ? "R" : ""));
  for (const auto& [u, v, weight] : entries_)
    graph_.add_edge(u, v, Direction::none, weights_[weight]);
  entries_ = {};
  graph_.end_graph();
}

}  // namespace menger
