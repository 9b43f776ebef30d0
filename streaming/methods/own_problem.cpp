// The streaming algorithms for a user's problem: the user's own, and the baseline `store`.
#include <array>

#include "core/codes/graph_codes.hpp"
#include "core/problem.hpp"
#include "streaming/linear/edge_table.hpp"
#include "streaming/methods.hpp"
#include "streaming/packed/packed_array.hpp"
#include "streaming/pass_state.hpp"
#include "streaming/store.hpp"

namespace menger {
namespace {

std::vector<Edge> stored_as_list(EdgeStream& stream, std::uint64_t count) {
  PackedArray ends(2 * count, stream.vertex_count() - 1, stream.memory());
  std::uint64_t size = 0;
  const auto on_edge = [&](Vertex u, Vertex v) {
    if (size >= count) throw PeerError("the state of a pass arrived unsound");
    ends[2 * size] = u;
    ends[2 * size++ + 1] = v;
  };
  stream.pass("whole graph", on_edge, fixed_length(ends.words()), size);
  std::vector<Edge> edges(count);
  for (std::uint64_t i = 0; i < count; ++i) edges[i] = {ends[2 * i], ends[2 * i + 1]};
  return edges;
}

std::vector<Edge> stored_as_matrix(EdgeStream& stream) {
  const Vertex n = stream.vertex_count();
  PackedArray is_edge(pair_count(n), 1, stream.memory());
  const auto on_edge = [&](Vertex u, Vertex v, int change) {
    is_edge[pair_count(std::max(u, v)) + std::min(u, v)] = change > 0 ? 1 : 0;
  };
  stream.pass("whole graph", on_edge, fixed_length(is_edge.words()));
  std::vector<Edge> edges;
  for (Vertex v = 1; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (is_edge[pair_count(v) + u] != 0) edges.push_back({u, v});
    }
  }
  return edges;
}

/// Only the packed graph is metered. The problem's function gets a copy and works outside the
/// meter, so the baseline does not depend on how that function is written.
NumericAnswer value_by_storing(const GraphProblem& problem, const StreamTask& task) {
  EdgeStream& stream = task.stream;
  const Vertex n = stream.vertex_count();
  const std::uint64_t count = count_edges(stream);
  if (stream.has_deletions() &&
      EdgeTable::bits_for(n, count) < static_cast<double>(pair_count(n))) {
    const std::vector<Edge> edges = recover_edges(stream, count, task.seed).unpacked();
    return {exact_value(problem, Graph(n, edges)), kMostDecodings * kDecodingError};
  }
  const bool is_dense = count > pair_count(n) / (std::uint64_t{2} * PackedArray::width_for(n - 1));
  const bool as_matrix = is_dense || stream.has_deletions();
  return exact_value(
      problem, Graph(n, as_matrix ? stored_as_matrix(stream) : stored_as_list(stream, count)));
}

StreamResult numeric_result(const std::string& algorithm, NumericAnswer answer) {
  answer = checked_answer(answer);
  return {
      .algorithm = algorithm, .answer = {std::nullopt, answer.error_bound}, .value = answer.value};
}

}  // namespace

StreamTable stream_table_for(const GraphProblem& problem) {
  constexpr std::array<std::string_view, 1> kBaseline{"store"};
  StreamTable table{{{"store", "the whole graph, and then the problem's function"},
                     [&problem](const StreamTask& task, const StreamSettings& /*settings*/) {
                       return numeric_result("store", value_by_storing(problem, task));
                     }}};
  for (const auto& own : problem.algorithms) {
    table.add_own({own_method(own.first),
                   [&own](const StreamTask& task, const StreamSettings& /*settings*/) {
                     return numeric_result(own.first, own.second(task));
                   }},
                  kBaseline);
  }
  return table;
}

}  // namespace menger
