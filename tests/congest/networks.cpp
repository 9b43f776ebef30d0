#include "tests/congest/networks.hpp"

#include "menger/union_find.hpp"

namespace menger::testing {
namespace {

constexpr Vertex kNobody = ~Vertex{0};

UnionFind pieces_without(const Graph& graph, Vertex x, Vertex y) {
  UnionFind pieces(graph.vertex_count(), unmetered());
  graph.for_each_edge([&](Vertex u, Vertex v) {
    if (u != x && u != y && v != x && v != y) pieces.unite(u, v);
  });
  return pieces;
}

Vertex count_pieces_without(const Graph& graph, Vertex x) {
  UnionFind pieces = pieces_without(graph, x, kNobody);
  Vertex count = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) count += v != x && pieces.find(v) == v;
  return count;
}

struct NetworkSketch {
  Random& random;
  std::vector<Edge> edges = {};
  Vertex n = 1;

  Vertex path_from(Vertex v, Vertex length) {
    for (; length > 0; --length) {
      edges.push_back({v, n});
      v = n++;
    }
    return v;
  }
  void join(Vertex u, Vertex v, Vertex inner) {
    const Vertex last = path_from(u, inner);
    edges.push_back({last, v});
  }

  void add_ears(Vertex top, Vertex first, Vertex count) {
    const auto member = [&](Vertex i) { return i == 0 ? top : first + i - 1; };
    for (; count > 0; --count) {
      const Vertex size = n - first + 1;
      const Vertex a = random.below(size);
      const Vertex b = (a + 1 + random.below(size - 1)) % size;
      join(member(a), member(b), random.below(4));
    }
  }

  /// A path whose vertices hang in turn from x and y, which are unrelated or one above the other.
  void add_zigzag(Vertex top) {
    const bool is_dependent = random.chance(0.5);
    const Vertex gap = 1 + random.below(3);
    const Vertex y = path_from(top, gap);
    const Vertex x = path_from(is_dependent ? y : top, gap);
    if (is_dependent) join(top, x, 2 * gap + random.below(2));
    const Vertex leg = 1 + random.below(2);
    std::vector<Vertex> zigzag;
    for (Vertex i = 0, length = 2 + random.below(14); i < length; ++i) {
      const bool is_from_x = (i % 2 == 0) != (i > 1 && random.chance(0.15));
      zigzag.push_back(path_from(is_from_x ? x : y, is_from_x || !is_dependent ? leg : leg + gap));
      if (i > 0) join(zigzag[i], zigzag[random.chance(0.85) ? i - 1 : random.below(i)], 0);
    }
  }
};

}  // namespace

bool is_network(const Graph& graph) { return count_pieces_without(graph, kNobody) == 1; }

Graph random_network(Random& random) {
  const Vertex n = 1 + random.below(40);
  const Vec<Vertex> ids = random.permutation(n);
  const Vertex reach = 1 + random.below(n);
  std::vector<Edge> edges;
  for (Vertex v = 1; v < n; ++v) {
    edges.push_back({ids[v], ids[v - 1 - random.below(std::min(v, reach))]});
  }
  for (Vertex extra = random.below(2 * n); extra > 0; --extra) {
    edges.push_back({random.below(n), random.below(n)});
  }
  return Graph(n, edges);
}

RootedNetwork network_with_pairs(Vertex blocks, Random& random) {
  NetworkSketch sketch{random};
  for (Vertex block = 0; block < blocks; ++block) {
    if (block > 0 && random.chance(0.5)) sketch.path_from(random.below(sketch.n), 1);
    const Vertex top = random.below(sketch.n);
    const Vertex first = sketch.n;
    if (random.chance(0.3)) {
      sketch.join(top, top, 2 + random.below(7));
      sketch.add_ears(top, first, random.below(14));
    } else {
      sketch.add_zigzag(top);
      sketch.add_ears(top, first, random.below(3));
    }
  }
  const Vec<Vertex> ids = random.permutation(sketch.n);
  for (Edge& edge : sketch.edges) edge = {ids[edge.u], ids[edge.v]};
  return {Graph(sketch.n, sketch.edges), ids[0]};
}

std::vector<Vertex> cut_vertices_by_removal(const Graph& graph) {
  std::vector<Vertex> found;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (count_pieces_without(graph, v) > 1) found.push_back(v);
  }
  return found;
}

std::vector<Edge> cut_pairs_by_removal(const Graph& graph) {
  const Vertex n = graph.vertex_count();
  // Two vertices share a block if no third one parts them.
  std::vector<std::vector<bool>> share_block(n, std::vector<bool>(n, true));
  for (const Vertex z : cut_vertices_by_removal(graph)) {
    UnionFind pieces = pieces_without(graph, z, kNobody);
    for (Vertex u = 0; u < n; ++u) {
      for (Vertex v = 0; v < n; ++v) {
        if (u != z && v != z && pieces.find(u) != pieces.find(v)) share_block[u][v] = false;
      }
    }
  }
  std::vector<Edge> found;
  for (Vertex x = 0; x < n; ++x) {
    for (Vertex y = x + 1; y < n; ++y) {
      if (!share_block[x][y]) continue;
      UnionFind pieces = pieces_without(graph, x, y);
      std::vector<Vertex> rest;
      for (Vertex v = 0; v < n; ++v) {
        if (v != x && v != y && share_block[v][x] && share_block[v][y])
          rest.push_back(pieces.find(v));
      }
      if (std::ranges::adjacent_find(rest, std::not_equal_to()) != rest.end())
        found.push_back({x, y});
    }
  }
  return found;
}

}  // namespace menger::testing
