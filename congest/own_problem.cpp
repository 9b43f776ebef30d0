#include "congest/own_problem.hpp"

#include <fmt/format.h>

#include <array>
#include <bit>

#include "congest/answers.hpp"
#include "congest/gather/gather.hpp"
#include "core/problem.hpp"

namespace menger::congest {
namespace {

/// The root learns the graph, applies the problem's function, and tells everyone the value.
Task<NumericAnswer> gather_for(Node& node, const GraphProblem& problem) {
  const Tree tree = co_await build_tree(node);
  const GatherPlan plan = co_await plan_gather(node, tree);
  const std::vector<Edge> edges = co_await gather_edges(node, tree, plan);
  if (!tree.is_root()) co_await node.wait();
  node.begin_phase("answer");
  std::uint64_t bits = 0;
  if (tree.is_root())
    bits = std::bit_cast<std::uint64_t>(exact_value(problem, Graph(node.vertex_count(), edges)));
  bits = co_await broadcast(node, tree, bits, 64);
  co_return std::bit_cast<double>(bits);
}

Task<> keep_answer(Node& node, Task<NumericAnswer> program) {
  const NumericAnswer returned = co_await program;
  const NumericAnswer answer = checked_answer(returned);
  node.output().value = answer.value;
  node.output().error_bound = std::max(node.output().error_bound, answer.error_bound);
}

}  // namespace

CongestTable congest_table_for(const GraphProblem& problem) {
  constexpr std::array<std::string_view, 1> kBaseline{"gather"};
  CongestTable table{
      {{"gather", "send the graph to the root, which applies the problem's function"},
       [&problem](Node& node, const Settings& /*settings*/) {
         return keep_answer(node, gather_for(node, problem));
       }}};
  for (const auto& own : problem.node_programs) {
    table.add_own({own_method(own.first),
                   [&own](Node& node, const Settings& /*settings*/) {
                     return keep_answer(node, own.second(node));
                   }},
                  kBaseline);
  }
  return table;
}

NumericAnswer value_of(const Run& run) {
  const double first = run.outputs.front().value;
  for (std::size_t v = 1; v < run.outputs.size(); ++v) {
    if (run.outputs[v].value == first) continue;
    throw PeerError(fmt::format("the nodes disagree: node 0 returned {} and node {} returned {}",
                                value_text(first), v, value_text(run.outputs[v].value)));
  }
  return {first, error_bound_of(run)};
}

}  // namespace menger::congest
