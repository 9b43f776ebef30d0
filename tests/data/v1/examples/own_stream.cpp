// A streaming algorithm of your own. It solves the edges that it has kept, and each pass adds a
// matching across their minimum cut, until no edge crosses it.
//
//   own_stream stream bridge.txt --algorithm refine
//   own_stream run bridge.txt --protocol stream --algorithm refine
#include <menger/program.hpp>

using namespace menger;

namespace {

enum Place : std::uint8_t { far_side, near_side, aside };

Answer refine(const StreamTask& task) {
  EdgeStream& stream = task.stream;
  const Vertex n = stream.vertex_count();
  // The graph lives in counted memory, and so does all that the solver allocates for it.
  for (Graph kept(n, {}, stream.memory());;) {
    Answer answer = solve(kept, task.query);
    if (!answer.separation) return answer;

    Vec<Place> places(n, far_side, stream.memory());
    for (const Vertex v : answer.separation->side) places[v] = near_side;
    for (const Vertex v : answer.separation->cut) places[v] = aside;
    Vec<Edge> matching(stream.memory());
    const auto on_edge = [&](Vertex u, Vertex v) {
      if (places[u] == aside || places[v] == aside || places[u] == places[v]) return;
      matching.push_back({u, v});
      places[u] = places[v] = aside;
    };
    // After the function comes all that it changes: what Alice hands to Bob in a protocol.
    stream.pass("crossing edges", on_edge, places, matching);

    if (matching.empty()) return answer;
    kept = kept.with_edges(matching);
  }
}

}  // namespace

int main(int argc, char** argv) {
  return run_program(argc, argv, {.protocols = {}, .algorithms = {{"refine", refine}}});
}
