// The menger command with the methods of examples/own_*.cpp, each also with bugs that a researcher
// might make. `menger check` must find every one, and pass the originals.
#include <algorithm>
#include <atomic>
#include <bit>
#include <cstdlib>
#include <ctime>
#include <random>

#include "core/random.hpp"
#include "menger/congest.hpp"
#include "menger/program.hpp"

namespace menger {
namespace {

/// The name under which a method runs says which bug it has.
using Bug = std::string_view;

/// The bits in which a vertex is sent whatever the graph's size, or 0.
unsigned fixed_width(Bug bug) { return bug == "narrow-field" ? 3 : bug == "two-bit-field" ? 2 : 0; }

Answer propose_as_alice(const Party& party, Bug bug) {
  const Vertex n = party.edges.vertex_count();
  Graph known = party.edges;
  for (Vertex proposals = 0;; ++proposals) {
    Answer answer = solve(known, bug == "ignores-the-query" ? Query() : party.query);
    if (bug == "gives-up" && proposals > 2 * n) answer = {};
    std::vector<std::uint64_t> places(n, answer.separation ? 0 : 2);
    if (answer.separation) {
      if (bug == "crashes" && answer.separation->cut.size() > 5) std::abort();
      for (const Vertex v : answer.separation->side) places[v] = 1;
      for (const Vertex v : answer.separation->cut) places[v] = 2;
    }
    party.channel.send("proposals", [&](BitWriter& out) {
      for (const std::uint64_t place : places) out.put_below(place, 3);
    });
    const std::vector<Edge> objection = party.channel.receive([&](BitReader& in) {
      const auto get_vertex = [&] {
        if (const unsigned width = fixed_width(bug)) return static_cast<Vertex>(in.get(width));
        return static_cast<Vertex>(bug == "wrong-width"
                                       ? in.get(static_cast<unsigned>(std::bit_width(n)))
                                       : in.get_below(n));
      };
      if (!in.get_bit()) return std::vector<Edge>();
      return std::vector{Edge{get_vertex(), get_vertex()}};
    });
    if (objection.empty()) return announce(party, std::move(answer));
    known = known.with_edges(objection);
  }
}

Answer propose_as_bob(const Party& party, Bug bug) {
  const Vertex n = party.edges.vertex_count();
  Vec<Edge> edges = party.edges.edges();
  if (bug == "skips-an-edge" && edges.size() > n) edges.pop_back();
  if (bug == "unseeded") Random(std::random_device()(), "order").shuffle(edges);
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
      for (const Vertex end : {crossing->u, crossing->v}) {
        if (const unsigned width = fixed_width(bug)) {
          out.put(end, width);
        } else {
          out.put_below(end, n);
        }
      }
    });
    if (crossing == edges.end()) return await_answer(party);
  }
}

Answer refine(const StreamTask& task, Bug bug) {
  enum Place : std::uint8_t { far_side, near_side, aside };
  EdgeStream& stream = task.stream;
  const Vertex n = stream.vertex_count();
  for (Graph kept(n, {}, stream.memory());;) {
    Answer answer = solve(kept, task.query);
    if (!answer.separation) return answer;
    Vec<Place> places(n, far_side, stream.memory());
    for (const Vertex v : answer.separation->side) places[v] = near_side;
    for (const Vertex v : answer.separation->cut) places[v] = aside;
    Vec<Edge> matching(stream.memory());
    const auto on_edge = [&](Vertex u, Vertex v) {
      if (places[u] == aside || places[v] == aside || places[u] == places[v]) return;
      if (bug == "one-direction" && places[u] != near_side) return;
      matching.push_back({u, v});
      places[u] = places[v] = aside;
    };
    if (bug == "forgets-state") {
      stream.pass("crossing edges", on_edge, places);
    } else if (bug == "ignores-deletions") {
      stream.pass(
          "crossing edges", [&](Vertex u, Vertex v, int /*change*/) { on_edge(u, v); }, places,
          matching);
    } else {
      stream.pass("crossing edges", on_edge, places, matching);
    }
    if (matching.empty()) return answer;
    kept = kept.with_edges(matching);
  }
}

/// Keeps all edges, outside the meter.
Graph hoarded_graph(const StreamTask& task) {
  std::vector<Edge> edges;
  task.stream.pass("all edges", [&](Vertex u, Vertex v) { edges.push_back({u, v}); });
  return Graph(task.stream.vertex_count(), edges);
}

/// Right whenever the connectivity is 0 or the least degree, as it is in nearly all graphs.
Answer trust_the_degree(const StreamTask& task) {
  const Graph graph = hoarded_graph(task);
  Answer answer = solve(graph);
  if (!answer.separation || answer.separation->cut.size() < 3) return answer;
  Vertex weakest = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (graph.degree(v) < graph.degree(weakest)) weakest = v;
  }
  const std::span<const Vertex> around = graph.neighbours(weakest);
  return {Separation{{around.begin(), around.end()}, {weakest}}};
}

/// Right, but on graphs of 8 vertices it first computes for a tenth of a second.
Answer dawdle(const StreamTask& task) {
  const std::clock_t end = std::clock() + CLOCKS_PER_SEC / 10;
  while (task.stream.vertex_count() == 8 && std::clock() < end) {
  }
  return solve(hoarded_graph(task), task.query);
}

/// Finds no cut with the chance `rate`, and states `bound`.
StreamAlgorithm missing_at_random(double rate, double bound) {
  return [=](const StreamTask& task) {
    Answer answer = solve(hoarded_graph(task), task.query);
    if (Random(task.seed, "miss").chance(rate)) answer = {};
    answer.error_bound = bound;
    return answer;
  };
}

congest::Task<bool> flood(congest::Node& node, const congest::Tree& tree, bool is_source,
                          bool is_suspect) {
  congest::OpenPhase phase(node, tree, congest::OpenPhase::Ending::silence);
  bool is_reached = is_suspect;
  const auto reach = [&] {
    if (std::exchange(is_reached, true)) return;
    for (congest::Port port = 0; port < node.degree(); ++port)
      phase.send(port, congest::Message(1, 1));
  };
  if (is_source) reach();
  while (!phase.is_over()) {
    co_await phase.wait(true);
    while (std::optional<congest::Mail> mail = phase.take()) {
      if (mail->get_bit()) reach();
    }
  }
  co_return is_reached;
}

congest::Task<> probe(congest::Node& node, Bug bug) {
  if (node.question().goal != congest::Goal::cut_vertices)
    throw InputError("probe finds cut vertices");
  const congest::Tree tree = co_await build_tree(node);
  node.begin_phase("probes");
  const congest::Field any{1, congest::Fold::bit_or};
  for (Vertex suspect = bug == "skips-the-root" ? 1 : 0; suspect < node.vertex_count(); ++suspect) {
    const bool is_suspect = tree.number == suspect;
    const bool is_source = tree.number == (suspect == 0 ? 1U : 0U);
    const bool is_reached = co_await flood(node, tree, is_source, is_suspect);
    std::uint64_t is_cut = is_reached ? 0 : 1;
    is_cut = co_await convergecast(node, tree, is_cut, any);
    is_cut = co_await broadcast(node, tree, is_cut,
                                bug == "misreads" && node.degree() > 3 ? 2 : any.bits);
    if (is_suspect && is_cut != 0) {
      node.output().cut_vertices.push_back(node.id());
      if (bug == "leaves-early") co_return;
    }
  }
}

NumericAnswer count_edges(const Party& party, Bug bug) {
  static std::atomic<std::uint64_t> alices_count = 0;
  const std::uint64_t own = party.edges.edge_count();
  if (party.role == Role::alice) alices_count = own;
  const unsigned width = bug == "overflows" ? 4 : 32;
  party.channel.send("counts", [&](BitWriter& out) { out.put(own, width); });
  const std::uint64_t others = party.channel.receive([&](BitReader& in) { return in.get(width); });
  return own +
         (bug == "shares-a-variable" && party.role == Role::bob ? alices_count.load() : others);
}

Extensions planted_bugs() {
  Extensions own;
  for (const Bug bug : {"propose", "ignores-the-query", "gives-up", "crashes", "narrow-field",
                        "two-bit-field", "wrong-width", "skips-an-edge", "unseeded"}) {
    own.protocols[std::string(bug)] = [bug](const Party& party) {
      return party.role == Role::alice ? propose_as_alice(party, bug) : propose_as_bob(party, bug);
    };
  }
  for (const Bug bug : {"refine", "one-direction", "forgets-state", "ignores-deletions"})
    own.algorithms[std::string(bug)] = [bug](const StreamTask& task) { return refine(task, bug); };
  own.algorithms["trusts-the-degree"] = trust_the_degree;
  own.algorithms["dawdles"] = dawdle;
  own.algorithms["hoards"] = missing_at_random(0, 0);
  own.algorithms["keeps-its-bound"] = missing_at_random(0.05, 0.05);
  own.algorithms["breaks-its-bound"] = missing_at_random(0.3, 0.01);
  for (const Bug bug : {"probe", "skips-the-root", "misreads", "leaves-early"})
    own.node_programs[std::string(bug)] = [bug](congest::Node& node) { return probe(node, bug); };

  GraphProblem& edges = own.problems["edge-count"];
  edges.exact = [](const Graph& graph) { return static_cast<double>(graph.edge_count()); };
  for (const Bug bug : {"add-up", "overflows", "shares-a-variable"})
    edges.protocols[std::string(bug)] = [bug](const Party& party) {
      return count_edges(party, bug);
    };
  return own;
}

}  // namespace
}  // namespace menger

int main(int argc, char** argv) { return menger::run_program(argc, argv, menger::planted_bugs()); }
