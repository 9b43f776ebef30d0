#include <fmt/format.h>

#include "core/random.hpp"
#include "families/families.hpp"
#include "menger/error.hpp"
#include "menger/solve.hpp"

namespace menger {
namespace {

/// Up to here the solver confirms that chance made no smaller cut.
constexpr std::uint64_t kMostEdgesToConfirm = 200'000;

/// Every vertex of the side gets exactly `degree` neighbours, spread evenly over side and cut.
void visit_side(Vertex side, Vertex cut, Vertex degree, std::uint64_t seed,
                const EdgeVisitor& visit) {
  // A band comes first, since the cut alone is too small to supply the degree.
  const Vertex band = std::max<Vertex>(1, (degree - cut + 1) / 2);
  std::vector<Vertex> inner(side, 0);
  const auto join = [&](Vertex u, Vertex v) {
    ++inner[u];
    ++inner[v];
    visit(u, v);
  };
  for (Vertex u = 0; u < side; ++u) {
    for (Vertex step = 1; step <= band && 2 * step <= side; ++step) {
      if (2 * step < side || u < step) join(u, (u + step) % side);
    }
  }
  if (side > 2 * band + 1 && degree > 2 * band) {
    const double p = static_cast<double>(degree - 2 * band) / (side - 1 - 2 * band + cut);
    gnp(side, p, scramble(seed)).for_each_edge([&](Vertex u, Vertex v) {
      const bool is_in_band = std::min(v - u, side - (v - u)) <= band;
      if (!is_in_band && std::max(inner[u], inner[v]) < degree) join(u, v);
    });
  }
  Random random(seed, "planted side");
  Vec<Vertex> separator = random.permutation(cut);
  for (Vertex u = 0; u < side; ++u) {
    for (Vertex i = 0; i + inner[u] < degree; ++i) {
      std::swap(separator[i], separator[i + random.below(cut - i)]);
      visit(u, side + separator[i]);
    }
  }
}

}  // namespace

Instance planted(const PlantedCut& shape, std::uint64_t seed) {
  const Vertex side = shape.side;
  if (shape.gap < 1 || side <= shape.gap || side + 2 > shape.n) {
    throw InputError(
        fmt::format("the side needs from {} to n - 2 vertices, not {}", shape.gap + 1, side));
  }
  const Instance rest = gnp(shape.n - side, shape.p, seed);
  std::vector<Vertex> degrees(rest.vertices, 0);
  std::uint64_t edge_count = 0;
  rest.for_each_edge([&](Vertex u, Vertex v) {
    ++degrees[u];
    ++degrees[v];
    ++edge_count;
  });
  const Vertex least = std::ranges::min(degrees);
  const Vertex cut = shape.cut.value_or(least - std::min(least, shape.gap));
  if (cut + shape.gap > least) {
    throw InputError(fmt::format(
        "a cut of {} is not {} below the least degree of the rest, {}; raise --p or lower --cut",
        cut, shape.gap, least));
  }

  const auto edges = [=, degree = cut + shape.gap](const EdgeVisitor& visit) {
    visit_side(side, cut, degree, seed, visit);
    rest.for_each_edge([&](Vertex u, Vertex v) { visit(side + u, side + v); });
  };
  Instance instance{shape.n, edges, 0, cut, Edge{0, shape.n - 1}, {}};
  if (edge_count + std::uint64_t{side} * (cut + shape.gap) <= kMostEdgesToConfirm) {
    instance.at_most = connectivity(solve(instance.graph()), {}, shape.n);
    instance.at_least = instance.at_most.value_or(0);
  }
  return instance;
}

}  // namespace menger
