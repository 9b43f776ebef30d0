#include "congest/gather/gather.hpp"

#include "congest/methods.hpp"
#include "menger/solve.hpp"

namespace menger::congest {

Task<GatherPlan> plan_gather(Node& node, const Tree& tree) {
  node.begin_phase("pricing");
  const Field total{2 * node.id_bits(), Fold::sum};
  const std::uint64_t ends = co_await combine(node, tree, node.degree(), total);
  co_return GatherPlan{node.rounds_for(ends * node.id_bits()) + Round{2} * tree.height};
}

Task<> gather(Node& node, const Tree& tree, const GatherPlan& /*plan*/) {
  node.begin_phase("gather");
  const unsigned bits = node.id_bits();
  const std::uint64_t id = node.id();
  Numbers items;
  for (const Vertex w : node.neighbours()) {
    if (id < w) items.push_back(id << bits | w);
  }
  items = co_await upcast(node, tree, std::move(items), 2 * bits);
  const Role role = node.role();
  Numbers ends;
  if (role.is_from || role.is_to || role.is_sink) ends.push_back(2 * id + (role.is_to ? 1 : 0));
  ends = co_await upcast(node, tree, std::move(ends), bits + 1);

  Numbers cut;
  if (tree.is_root()) {
    std::vector<Edge> edges;
    for (const std::uint64_t item : items) {
      edges.push_back(
          {static_cast<Vertex>(item >> bits), static_cast<Vertex>(item % (1U << bits))});
    }
    Query query;
    query.at_least = node.question().at_least;
    for (const std::uint64_t end : ends) {
      const auto v = static_cast<Vertex>(end / 2);
      if (node.question().goal == Goal::sink_cut) {
        query.sink = v;
      } else {
        (end % 2 == 0 ? query.from : query.to).push_back(v);
      }
    }
    const Answer answer = solve(Graph(node.vertex_count(), edges), query);
    if (answer.separation) cut.assign(answer.separation->cut.begin(), answer.separation->cut.end());
  }
  cut = co_await downcast(node, tree, std::move(cut), bits, node.vertex_count());
  if (!cut.empty()) node.output().cut_size = static_cast<Vertex>(cut.size());
  node.output().is_in_cut = std::ranges::find(cut, id) != cut.end();
}

Task<> run_gather(Node& node, const Settings& /*settings*/) {
  const Tree tree = co_await build_tree(node);
  const GatherPlan plan;
  co_await gather(node, tree, plan);
}

}  // namespace menger::congest
