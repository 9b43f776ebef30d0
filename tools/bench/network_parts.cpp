// Measures two parts of the papers' CONGEST algorithms that no whole command isolates.
#include <fmt/format.h>

#include <cmath>
#include <map>

#include "congest/answers.hpp"
#include "congest/fans/fans.hpp"
#include "congest/local_flows/local_flows.hpp"
#include "congest/reduction/reduction.hpp"
#include "families/families.hpp"

using namespace menger;
using namespace menger::congest;

namespace {

template <class Search, class Settings>
Run run_part(const Graph& graph, const Simulation& simulation, Search search,
             const Settings& settings) {
  return simulate(graph, simulation, [&](Node& node) {
    return run_cut_search(node, [&](const Tree& tree, Nearness near, Vertex k) {
      return search(node, tree, near, k, settings);
    });
  });
}

/// Two random 4-regular graphs. Three vertices of the larger are each joined to two of the other.
Graph regular_with_side(Vertex n, Vertex side, std::uint64_t seed) {
  constexpr Vertex kCut = 3;
  const Vertex rest = n - side;
  Vec<Edge> edges = regular(rest, 4, seed).graph().edges();
  regular(side, 4, seed).for_each_edge([&](Vertex u, Vertex v) {
    edges.push_back({rest + u, rest + v});
  });
  for (Vertex i = 0; i < 2 * kCut; ++i) edges.push_back({i / 2, rest + i});
  return Graph(n, edges);
}

/// One repetition of Jiang and Mukhopadhyay's section 4, with k = 4.
void measure_isolating(Vertex n, Vertex side, std::uint64_t seeds) {
  const auto largest_scale = std::bit_floor(static_cast<Vertex>(std::sqrt(n - 1)));
  const LocalFlowSettings once{.repetitions = 1, .largest_side = largest_scale};
  const Run whole = run_part(regular(n, 4, 1).graph(), {.seed = 1}, search_by_local_flows, once);
  std::uint64_t found = 0;
  for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
    const Run run = run_part(regular_with_side(n, side, seed),
                             {.query = {.at_least = 4}, .seed = seed}, search_by_local_flows, once);
    found += run.outputs[0].cut_size ? 1U : 0U;
  }
  fmt::print("{{\"rounds\": {}, \"found\": {}}}\n", whole.costs.rounds, found);
}

/// Four cliques in a ring, each matched to the next.
Graph ring_of_cliques(Vertex size) {
  constexpr Vertex kCliques = 4;
  std::vector<Edge> edges;
  for (Vertex u = 0; u < kCliques * size; ++u) {
    edges.push_back({u, (u + size) % (kCliques * size)});
    for (Vertex v = u - u % size; v < u; ++v) edges.push_back({u, v});
  }
  return Graph(kCliques * size, edges);
}

/// One batch of the source trials of section 7.2, at the level at which each clique is a cluster.
void measure_hosting(Vertex size, bool uses_hosting) {
  const Graph graph = ring_of_cliques(size);
  const ReductionSettings settings{.most_trials = kTrialsAtOnce,
                                   .uses_hosting = uses_hosting,
                                   .uses_isolating = false,
                                   .largest_side = 4};
  std::vector<TraceRow> trace;
  const Run run =
      run_part(graph, {.seed = 1, .trace = [&](const TraceRow& row) { trace.push_back(row); }},
               search_by_reduction, settings);
  Round start = 0;
  auto flows = run.costs.phases.begin();
  for (; flows->name != "source flows"; ++flows) start += flows->rounds;
  std::map<std::pair<Vertex, Vertex>, std::uint64_t> loads;
  std::uint64_t heaviest = 0;
  for (const TraceRow& row : trace) {
    if (row.round <= start || row.round > start + flows->rounds) continue;
    heaviest = std::max(heaviest, loads[{row.from, row.to}] += row.bits);
  }
  fmt::print("{{\"rounds\": {}, \"heaviest\": {}, \"mean\": {}}}\n", flows->rounds, heaviest,
             flows->bits / (2 * graph.edge_count()));
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  const auto number = [&](std::size_t place) {
    return static_cast<Vertex>(std::stoul(words[place]));
  };
  if (words.size() == 4 && words[0] == "isolating") {
    measure_isolating(number(1), number(2), number(3));
  } else if (words.size() == 3 && words[0] == "hosting") {
    measure_hosting(number(1), words[2] == "yes");
  } else {
    throw InputError("usage: menger_network_parts isolating N SIDE SEEDS | hosting SIZE yes|no");
  }
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 2;
}
