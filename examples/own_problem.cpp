// A problem of your own: counting components. Naming it gives the baselines send-all, store and
// gather, and two better methods join them.
//
//   own_problem run bridge.txt --problem components
//   own_problem run bridge.txt --protocol forest
//   own_problem stream bridge.txt --algorithm unite
#include <menger/program.hpp>
#include <menger/toolkit.hpp>

using namespace menger;

namespace {

// A spanning forest has one edge fewer than vertices in each component.
Vertex count_components(const Graph& graph) {
  return graph.vertex_count() - static_cast<Vertex>(sparse_certificate(graph, 1).size());
}

// Alice sends a spanning forest of her edges, which joins all that they join.
std::uint64_t send_forest(const Party& party) {
  const Vertex n = party.edges.vertex_count();
  if (party.role == Role::alice) {
    party.channel.send("forest", [&](BitWriter& out) {
      put_edge_set(out, sparse_certificate(party.edges, 1), n);
    });
    return party.channel.receive([&](BitReader& in) { return in.get_number(n); });
  }
  const std::vector<Edge> forest =
      party.channel.receive([&](BitReader& in) { return get_edge_set(in, n); });
  const Vertex count = count_components(party.edges.with_edges(forest));
  party.channel.send("answer", [&](BitWriter& out) { out.put_number(count); });
  return count;
}

Vertex unite_ends(const StreamTask& task) {
  Vertex count = task.stream.vertex_count();
  UnionFind sets(count, task.stream.memory());
  const auto on_edge = [&](Vertex u, Vertex v) { count -= sets.unite(u, v) ? 1U : 0U; };
  task.stream.pass("unite", on_edge, sets.state(), count);
  return count;
}

}  // namespace

int main(int argc, char** argv) {
  Extensions own;
  own.problems["components"] = {.exact = count_components,
                                .protocols = {{"forest", send_forest}},
                                .algorithms = {{"unite", unite_ends}}};
  return run_program(argc, argv, own);
}
