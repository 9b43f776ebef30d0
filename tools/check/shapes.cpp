#include "tools/check/shapes.hpp"

#include <array>
#include <cmath>
#include <vector>

namespace menger {
namespace {

/// From `least` to `most`, with small values as likely as large ones on a logarithmic scale.
Vertex skewed_between(Vertex least, Vertex most, Random& random) {
  const double span = std::max(least, most) - least + 2;
  return std::min(std::max(least, most),
                  least + static_cast<Vertex>(std::pow(span, random.unit())) - 1);
}

double some_density(Random& random) { return random.chance(0.3) ? 1 : 0.4 + 0.6 * random.unit(); }

/// Joins each pair with the chance that `density(u, v)` gives, where u < v.
template <class Density>
Graph graph_with_density(Vertex n, Random& random, Density density) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (random.chance(density(u, v))) edges.push_back({u, v});
    }
  }
  return Graph(n, edges);
}

Graph random_shape(Vertex n, Random& random) {
  const double p = random.chance(0.5) ? random.unit() : (1 + 7 * random.unit()) / n;
  return graph_with_density(n, random, [&](Vertex, Vertex) { return p; });
}

/// The side comes first, then the cut. The cut's vertices may have the least degrees or the
/// largest.
Graph hidden_cut_shape(Vertex n, Random& random) {
  const Vertex cut = skewed_between(1, n / 3, random);
  const Vertex side = skewed_between(2, (n - cut) / 2, random);
  const double inside = some_density(random);
  const double at_cut = random.chance(0.5) ? inside : 0.2 + 0.8 * random.unit();
  const double in_cut = random.chance(0.5) ? 0 : inside;
  const double in_side = side < 2 * cut + 4 ? 1 : inside;
  return graph_with_density(n, random, [&](Vertex u, Vertex v) {
    if (u >= side + cut) return inside;
    if (u >= side) return v < side + cut ? in_cut : at_cut;
    if (v >= side + cut) return 0.0;
    return v < side ? in_side : std::max(at_cut, in_side == 1 ? 0.8 : 0);
  });
}

/// Two dense halves and a few edges between them, so that one end of each makes a cut.
Graph few_crossings_shape(Vertex n, Random& random) {
  const double inside = some_density(random);
  const Vertex crossings = skewed_between(1, n / 4, random);
  return graph_with_density(n, random, [&](Vertex u, Vertex v) {
    if ((u < n / 2) == (v < n / 2)) return inside;
    return u < crossings && v == u + n / 2 ? 1.0 : 0.0;
  });
}

/// Classes of vertices with the same neighbours, joined within a class or not.
Graph twins_shape(Vertex n, Random& random) {
  const Vertex size = skewed_between(2, n / 3, random);
  const Vertex classes = (n + size - 1) / size;
  const double p = 0.3 + 0.5 * random.unit();
  const Graph base =
      graph_with_density(classes, random, [&](Vertex u, Vertex v) { return v == u + 1 ? 1 : p; });
  const bool are_adjacent = random.chance(0.5);
  return graph_with_density(n, random, [&](Vertex u, Vertex v) {
    return (u / size == v / size ? are_adjacent : base.has_edge(u / size, v / size)) ? 1.0 : 0.0;
  });
}

/// A path or a cycle, or a power of one, perhaps with a few edges missing.
Graph band_shape(Vertex n, Random& random) {
  const Vertex width = skewed_between(1, std::min<Vertex>(5, n / 4), random);
  const bool is_closed = random.chance(0.5);
  const double kept = random.chance(0.5) ? 1 : 0.9;
  return graph_with_density(n, random, [&](Vertex u, Vertex v) {
    const Vertex distance = is_closed ? std::min(v - u, n - (v - u)) : v - u;
    if (distance > width) return 0.0;
    return distance == 1 ? 1 : kept;
  });
}

/// Layers in which vertex i is joined to vertices i and up of the next. Augmenting paths are long.
Graph layers_shape(Vertex n, Random& random) {
  const Vertex width = skewed_between(2, n / 3, random);
  const double in_layer = random.chance(0.5) ? 0 : 1;
  const double diagonal = random.unit();
  return graph_with_density(n, random, [&](Vertex u, Vertex v) {
    if (u / width == v / width) return u < width || v + width >= n ? 1 : in_layer;
    if (v / width > u / width + 1 || v % width < u % width) return 0.0;
    return v % width == u % width ? 1 : diagonal;
  });
}

Graph disconnected_shape(Vertex n, Random& random) {
  const Vertex first = skewed_between(1, n / 2, random);
  const Vertex second = random.chance(0.5) ? n : first + skewed_between(1, (n - first) / 2, random);
  const double inside = some_density(random);
  return graph_with_density(n, random, [&](Vertex u, Vertex v) {
    return (u < first) == (v < first) && (u < second) == (v < second) ? inside : 0;
  });
}

/// Cycles and dense blocks, each of which shares `overlap` vertices with those before it.
Graph glued_blocks(Vertex n, Vertex overlap, Random& random) {
  std::vector<Edge> edges;
  const Vertex largest = skewed_between(2, n / 2, random);
  const double chords = random.chance(0.3) ? 0 : some_density(random);
  for (Vertex used = overlap; used < n;) {
    const Vertex anchor = random.below(used - overlap + 1);
    std::vector<Vertex> block;
    for (Vertex i = 0; i < overlap; ++i) block.push_back(anchor + i);
    for (Vertex size = largest - random.below(largest / 2 + 1); size > 0 && used < n; --size)
      block.push_back(used++);
    for (std::size_t j = 0; j < block.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        if (j == i + 1 || j - i + 1 == block.size() || random.chance(chords))
          edges.push_back({block[i], block[j]});
      }
    }
  }
  return Graph(n, edges);
}

Graph cut_vertices_shape(Vertex n, Random& random) { return glued_blocks(n, 1, random); }
Graph cut_pairs_shape(Vertex n, Random& random) { return glued_blocks(n, 2, random); }

/// From a star to a path, with up to two vertices that are joined to all.
Graph tree_shape(Vertex n, Random& random) {
  const Vertex reach = skewed_between(1, n, random);
  const bool is_deep = random.chance(0.5);
  const Vertex hubs = random.below(3);
  std::vector<Edge> edges;
  for (Vertex v = 1; v < n; ++v) {
    const Vertex offset = random.below(std::min(v, reach));
    edges.push_back({is_deep ? v - 1 - offset : offset, v});
    for (Vertex hub = 0; hub < hubs; ++hub) edges.push_back({n - 1 - hub, v - 1});
  }
  return Graph(n, edges);
}

Graph nearly_complete_shape(Vertex n, Random& random) {
  const double missing = random.below(4) * 2.0 / n / (random.chance(0.5) ? n : 1);
  return graph_with_density(n, random, [&](Vertex, Vertex) { return 1 - missing; });
}

}  // namespace

std::span<const TestShape> test_shapes() {
  static constexpr std::array<TestShape, 12> kTestShapes{
      {{"cut below the least degree", hidden_cut_shape},
       {"cut vertices", cut_vertices_shape},
       {"long and thin", band_shape},
       {"twins", twins_shape},
       {"disconnected", disconnected_shape},
       {"random", random_shape},
       {"two halves", few_crossings_shape},
       {"cut pairs", cut_pairs_shape},
       {"layers", layers_shape},
       {"cut below the least degree", hidden_cut_shape},
       {"tree with hubs", tree_shape},
       {"nearly complete", nearly_complete_shape}}};
  return kTestShapes;
}

}  // namespace menger
