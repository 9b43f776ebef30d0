// LEMON's minimum cuts, as a peer for whole processes. It prints the cut's weight.
//
//   menger_lemon_cuts EDGES               Nagamochi and Ibaraki's minimum edge cut
//   menger_lemon_cuts EDGES WEIGHTS S T   Preflow's minimum vertex cut between S and T
//
// The vertices are the numbers from 0, and both files have two numbers a row and nothing else. So
// that the solver is what differs, it reads them as fast as it can and uses LEMON's fastest graphs.
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <numeric>
#include <string>
#include <vector>

namespace {

using Rows = std::vector<std::pair<int, int>>;

Rows read_rows(const char* path) {
  std::string text(std::filesystem::file_size(path), '\0');
  std::ifstream(path).read(text.data(), static_cast<std::streamsize>(text.size()));
  const char* at = text.c_str();
  const auto next_number = [&] {
    int number = 0;
    for (; *at >= '0'; ++at) number = 10 * number + (*at - '0');
    if (*at != '\0') ++at;
    return number;
  };
  Rows rows;
  while (*at != '\0') {
    const int first = next_number();
    rows.emplace_back(first, next_number());
  }
  return rows;
}

int minimum_edge_cut(const Rows& edges) {
  lemon::SmartGraph graph;
  graph.reserveEdge(static_cast<int>(edges.size()));
  for (const auto& [u, v] : edges) {
    while (graph.nodeNum() <= std::max(u, v)) graph.addNode();
    graph.addEdge(lemon::SmartGraph::nodeFromId(u), lemon::SmartGraph::nodeFromId(v));
  }
  lemon::NagamochiIbaraki<lemon::SmartGraph>::SetUnitCapacity::Create solver(graph);
  solver.run();
  return solver.minCutValue();
}

/// Vertex v is an arc from node 2v to node 2v + 1. The weights are listed in the vertices' order.
int minimum_vertex_cut(const Rows& edges, const Rows& weights, int s, int t) {
  const auto place = [](int index) { return static_cast<std::size_t>(index); };
  const auto n = static_cast<int>(weights.size());
  std::vector<std::size_t> ends(weights.size(), 1);
  for (const auto& [u, v] : edges) {
    ++ends[place(u)];
    ++ends[place(v)];
  }
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  Rows arcs(ends.back());
  for (const auto& [u, v] : edges) {
    arcs[--ends[place(u)]] = {2 * u + 1, 2 * v};
    arcs[--ends[place(v)]] = {2 * v + 1, 2 * u};
  }
  int total = 0;
  for (const auto& [v, weight] : weights) {
    arcs[--ends[place(v)]] = {2 * v, 2 * v + 1};
    total += weight;
  }
  using Network = lemon::StaticDigraph;
  Network network;
  network.build(2 * n, arcs.begin(), arcs.end());
  // Preflow fills every arc of the source, so an arc's capacity is only what its head can pass on.
  Network::ArcMap<int> capacities(network);
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    const int head = arcs[i].second / 2;
    capacities[Network::arc(static_cast<int>(i))] = head == t ? total : weights[place(head)].second;
  }
  lemon::Preflow<Network> solver(network, capacities, Network::node(2 * s + 1),
                                 Network::node(2 * t));
  solver.runMinCut();
  return solver.flowValue();
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2 && argc != 5) throw std::invalid_argument("the arguments are EDGES [WEIGHTS S T]");
  const Rows edges = read_rows(argv[1]);
  std::cout << (argc == 2 ? minimum_edge_cut(edges)
                          : minimum_vertex_cut(edges, read_rows(argv[2]), std::stoi(argv[3]),
                                               std::stoi(argv[4])))
            << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
