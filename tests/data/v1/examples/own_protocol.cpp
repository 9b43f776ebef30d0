// A protocol of your own. Alice solves the graph that she knows and proposes its minimum cut. Bob
// answers with an edge that crosses it, or accepts it.
//
//   own_protocol run bridge.txt --protocol propose
#include <algorithm>
#include <menger/program.hpp>

using namespace menger;

namespace {

Answer alice(const Party& party) {
  const Vertex n = party.edges.vertex_count();
  for (Graph known = party.edges;;) {
    Answer answer = solve(known, party.query);
    // Edges only raise the connectivity, so if she finds no cut, there is none.
    std::vector<std::uint64_t> places(n, answer.separation ? 0 : 2);
    if (answer.separation) {
      for (const Vertex v : answer.separation->side) places[v] = 1;
      for (const Vertex v : answer.separation->cut) places[v] = 2;
    }
    party.channel.send("proposals", [&](BitWriter& out) {
      for (const std::uint64_t place : places) out.put_below(place, 3);
    });
    const std::vector<Edge> objection = party.channel.receive([&](BitReader& in) {
      if (!in.get_bit()) return std::vector<Edge>();
      return std::vector{Edge{Vertex(in.get_below(n)), Vertex(in.get_below(n))}};
    });
    if (objection.empty()) return announce(party, std::move(answer));
    known = known.with_edges(objection);
  }
}

Answer bob(const Party& party) {
  const Vertex n = party.edges.vertex_count();
  const Vec<Edge> edges = party.edges.edges();
  std::vector<std::uint64_t> places(n);
  while (true) {
    party.channel.receive([&](BitReader& in) {
      for (std::uint64_t& place : places) place = in.get_below(3);
    });
    const auto crossing =
        std::ranges::find(edges, 1U, [&](Edge e) { return places[e.u] + places[e.v]; });
    party.channel.send("objections", [&](BitWriter& out) {
      out.put_bit(crossing != edges.end());
      if (crossing == edges.end()) return;
      out.put_below(crossing->u, n);
      out.put_below(crossing->v, n);
    });
    if (crossing == edges.end()) return await_answer(party);
  }
}

Answer propose(const Party& party) { return party.role == Role::alice ? alice(party) : bob(party); }

}  // namespace

int main(int argc, char** argv) {
  return run_program(argc, argv, {.protocols = {{"propose", propose}}, .algorithms = {}});
}
