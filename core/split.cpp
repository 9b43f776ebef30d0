#include "core/split.hpp"

#include <fmt/format.h>

#include "core/random.hpp"
#include "menger/error.hpp"

namespace menger {

Split::Split(std::string_view how, Vertex n, std::uint64_t seed) : marked_(n, unmetered()) {
  const auto* const named = std::ranges::find(kSplitNames, how);
  if (named == kSplitNames.end()) {
    throw InputError(fmt::format("unknown split '{}'; use random, halves, stars or alice", how));
  }
  kind_ = static_cast<Kind>(named - kSplitNames.begin());
  Random random(seed, "split");
  salt_ = random.next();
  const Vec<Vertex> order = random.permutation(n);
  for (Vertex i = 0; i < n / 2; ++i) marked_.insert(order[i]);
}

bool Split::gives_alice(Vertex u, Vertex v) const {
  switch (kind_) {
    case Kind::random:
      return edge_coin(salt_, u, v) < 0.5;
    case Kind::halves:
      return marked_.contains(u) == marked_.contains(v);
    case Kind::stars:
      return marked_.contains(std::min(u, v));
    case Kind::alice:
      break;
  }
  return true;
}

std::function<bool(Vertex, Vertex)> division_of(const Instance& instance, std::string_view how,
                                                std::uint64_t seed) {
  if (how != "own" && how != "hard") {
    return [split = Split(how, instance.vertices, seed)](Vertex u, Vertex v) {
      return split.gives_alice(u, v);
    };
  }
  if (!instance.gives_alice) throw InputError(fmt::format("--split {} is for or-and only", how));
  if (how == "own") return instance.gives_alice;
  return [own = instance.gives_alice, is_padding = instance.is_padding,
          coin = Split("random", instance.vertices, seed)](Vertex u, Vertex v) {
    return is_padding(u, v) ? coin.gives_alice(u, v) : own(u, v);
  };
}

std::array<Graph, 2> split_graph(const Graph& graph,
                                 const std::function<bool(Vertex, Vertex)>& gives_alice) {
  std::array shares{Vec<Edge>(unmetered()), Vec<Edge>(unmetered())};
  // Pages that stay untouched cost nothing.
  for (Vec<Edge>& share : shares) share.reserve(graph.edge_count());
  graph.for_each_edge([&](Vertex u, Vertex v) {
    shares[gives_alice(u, v) ? 0 : 1].push_back({u, v});
  });
  return {Graph(graph.vertex_count(), shares[0]), Graph(graph.vertex_count(), shares[1])};
}

std::array<Graph, 2> split_graph(const Graph& graph, std::string_view how, std::uint64_t seed) {
  const Split split(how, graph.vertex_count(), seed);
  return split_graph(graph, [&](Vertex u, Vertex v) { return split.gives_alice(u, v); });
}

}  // namespace menger
