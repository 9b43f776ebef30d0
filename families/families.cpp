#include "families/families.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/random.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

Instance recipe(Vertex vertices, std::function<void(const EdgeVisitor&)> edges,
                std::optional<Vertex> connectivity = std::nullopt) {
  return {vertices, std::move(edges), connectivity.value_or(0), connectivity, std::nullopt, {}};
}

}  // namespace

Instance gnp(Vertex n, double p, std::uint64_t seed) {
  return recipe(n, [=](const EdgeVisitor& visit) {
    Random random(seed, "gnp");
    // Sparse graphs jump from edge to edge.
    const auto gap = [&] {
      Vertex misses = 0;
      if (p < 0.1)
        return static_cast<Vertex>(
            std::min<double>(n, std::log(1 - random.unit()) / std::log1p(-p)));
      while (!random.chance(p)) ++misses;
      return misses;
    };
    for (Vertex u = 0; u < n && p > 0; ++u) {
      for (Vertex v = u + 1 + gap(); v < n; v += 1 + gap()) visit(u, v);
    }
  });
}

Instance circulant(Vertex n, Vertex degree) {
  if (degree % 2 != 0 || degree >= n) {
    throw InputError(
        fmt::format("a circulant needs an even degree below n = {}, not {}", n, degree));
  }
  const auto edges = [=](const EdgeVisitor& visit) {
    for (Vertex u = 0; u < n; ++u) {
      for (Vertex step = 1; step <= degree / 2; ++step) visit(u, (u + step) % n);
    }
  };
  Instance instance = recipe(n, edges, degree);
  if (degree + 1 < n) instance.ends = Edge{0, n / 2};
  return instance;
}

Instance torus(Vertex rows, Vertex columns) {
  if (rows < 3 || columns < 3) throw InputError("a torus needs at least 3 rows and 3 columns");
  if (std::uint64_t{rows} * columns > kMaxVertices) {
    throw LimitError(fmt::format("the torus is over the limit of {} vertices", kMaxVertices));
  }
  const auto edges = [=](const EdgeVisitor& visit) {
    for (Vertex v = 0; v < rows * columns; ++v) {
      visit(v, v - v % columns + (v + 1) % columns);
      visit(v, (v + columns) % (rows * columns));
    }
  };
  Instance instance = recipe(rows * columns, edges, 4);
  instance.ends = Edge{0, rows / 2 * columns + columns / 2};
  return instance;
}

Instance geometric(Vertex n, double radius, std::uint64_t seed) {
  return recipe(n, [=](const EdgeVisitor& visit) {
    // In order of x, a point's later neighbours all follow within one radius.
    Random random(seed, "geometric");
    std::vector<std::pair<double, double>> points(n);
    for (auto& [x, y] : points) {
      x = random.unit();
      y = random.unit();
    }
    std::ranges::sort(points);
    for (Vertex u = 0; u < n; ++u) {
      for (Vertex v = u + 1; v < n && points[v].first - points[u].first <= radius; ++v) {
        const double dx = points[v].first - points[u].first;
        const double dy = points[v].second - points[u].second;
        if (dx * dx + dy * dy <= radius * radius) visit(u, v);
      }
    }
  });
}

Instance staircase(Vertex layers, Vertex width) {
  if (layers < 2 || width < 1)
    throw InputError("a staircase needs two layers or more, so n >= 2 width + 2");
  const Vertex last = layers * width + 1;
  Instance instance = recipe(last + 1, [=](const EdgeVisitor& visit) {
    for (Vertex i = 0; i < width; ++i) {
      visit(0, 1 + i);
      visit(last - width + i, last);
      for (Vertex first = 1; first + width < last; first += width) {
        for (Vertex j = i; j < width; ++j) visit(first + i, first + width + j);
      }
    }
  });
  instance.ends = Edge{0, last};
  return instance;
}

}  // namespace menger
