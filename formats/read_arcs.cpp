// Reads a graph with its directions and weights, and merges its repeated edges.
#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "core/text.hpp"
#include "formats/decimal.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

bool precedes(Edge a, Edge b) { return a.u != b.u ? a.u < b.u : a.v < b.v; }

/// By a counting sort on the tails, and then row by row.
void sort_arcs(NamedArcs& graph) {
  if (std::ranges::is_sorted(graph.arcs, precedes)) return;
  std::vector<std::size_t> end(graph.names.size() + std::size_t{1});
  for (const Edge& arc : graph.arcs) ++end[arc.u + 1];
  std::partial_sum(end.begin(), end.end(), end.begin());
  // Each holds a head, and below it the arc's place in the file.
  std::vector<std::uint64_t> rows(graph.arcs.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[end[graph.arcs[i].u]++] = std::uint64_t{graph.arcs[i].v} << 32 | i;
  }
  const std::vector<std::uint64_t> weights = graph.weights;
  std::size_t i = 0;
  for (Vertex u = 0; u < graph.names.size(); ++u) {
    std::sort(rows.data() + i, rows.data() + end[u]);
    for (; i < end[u]; ++i) {
      graph.arcs[i] = {u, static_cast<Vertex>(rows[i] >> 32)};
      if (!weights.empty()) graph.weights[i] = weights[static_cast<std::uint32_t>(rows[i])];
    }
  }
}

/// Sorts the arcs and adds up the weights of equal ones. Returns how many fewer there are.
std::uint64_t merge_equal_arcs(NamedArcs& graph) {
  sort_arcs(graph);
  const bool is_weighted = !graph.weights.empty();
  std::size_t kept = 0;
  for (std::size_t i = 0; i < graph.arcs.size(); ++i) {
    if (kept > 0 && graph.arcs[i] == graph.arcs[kept - 1]) {
      if (is_weighted) graph.weights[kept - 1] += graph.weights[i];
      continue;
    }
    if (is_weighted) graph.weights[kept] = graph.weights[i];
    graph.arcs[kept++] = graph.arcs[i];
  }
  const std::uint64_t merged = graph.arcs.size() - kept;
  graph.arcs.resize(kept);
  if (is_weighted) graph.weights.resize(kept);
  return merged;
}

/// Whether each of the sorted arcs has a reverse of the same weight.
bool lists_both_directions(const NamedArcs& graph) {
  for (std::size_t i = 0; i < graph.arcs.size(); ++i) {
    const Edge reverse{graph.arcs[i].v, graph.arcs[i].u};
    const auto found = std::ranges::lower_bound(graph.arcs, reverse, precedes);
    if (found == graph.arcs.end() || *found != reverse) return false;
    if (graph.weights[static_cast<std::size_t>(found - graph.arcs.begin())] != graph.weights[i]) {
      return false;
    }
  }
  return true;
}

void merge_repeats(NamedArcs& graph) {
  const bool is_weighted = !graph.weights.empty();
  std::uint64_t repeats = graph.directed || is_weighted ? merge_equal_arcs(graph) : 0;
  if (!graph.directed) {
    const bool is_doubled = is_weighted && lists_both_directions(graph);
    for (Edge& arc : graph.arcs) arc = {std::min(arc.u, arc.v), std::max(arc.u, arc.v)};
    const std::uint64_t opposite = merge_equal_arcs(graph);
    if (is_doubled) {
      for (std::uint64_t& weight : graph.weights) weight /= 2;
      graph.notes.emplace_back(
          "every edge is listed from both ends with one weight, which counts once");
    } else {
      repeats += opposite;
    }
  }
  if (repeats == 0) return;
  graph.notes.push_back((is_weighted ? "added up the weights of " : "dropped ") +
                        counted(repeats, graph.directed ? "repeated arc" : "repeated edge"));
}

}  // namespace

void read_arcs(const std::string& path, const ReadOptions& options, bool directed,
               const std::function<void(NamedArcs)>& use) {
  const auto build = [&](ParsedGraph parsed) {
    ScaledWeights scaled = on_common_scale(std::exchange(parsed.weights, {}));
    NamedArcs graph{std::move(parsed.names),   directed,        {},
                    std::move(scaled.weights), scaled.decimals, std::move(parsed.notes)};
    if (scaled.is_rounded) {
      graph.notes.push_back(
          fmt::format("rounded the weights to {}, since their total must fit in 62 bits",
                      counted(scaled.decimals, "decimal place")));
    }
    graph.arcs.reserve(parsed.edges.size());
    for (const auto [u, v] : parsed.edges) {
      graph.arcs.push_back({parsed.renumber(u), parsed.renumber(v)});
    }
    parsed.edges = Vec<Edge>(unmetered());
    merge_repeats(graph);
    use(std::move(graph));
  };
  parse_graphs(File::open_to_read(path), options, {build, {}, {}, directed, true});
}

}  // namespace menger
