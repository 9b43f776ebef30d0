#include "families/bipartite.hpp"

#include "families/families.hpp"
#include "menger/error.hpp"

namespace menger {

Instance random_bipartite(Vertex n, double p, std::uint64_t seed) {
  Instance instance = gnp(n, p, seed);
  instance.for_each_edge = [all = instance.for_each_edge, left = n / 2](const EdgeVisitor& visit) {
    all([&](Vertex u, Vertex v) {
      if ((u < left) != (v < left)) visit(u, v);
    });
  };
  return instance;
}

Instance band(Vertex side, Vertex width) {
  if (side < 1 || width < 1) throw InputError("a band needs two vertices or more, and a width");
  Instance instance;
  instance.vertices = 2 * side;
  instance.for_each_edge = [=](const EdgeVisitor& visit) {
    for (Vertex i = 0; i < side; ++i) {
      for (Vertex j = i; j < side && j - i < width; ++j) visit(i, side + j);
    }
  };
  return instance;
}

// The first layer has only out-copies, the last only in-copies, and the two ends have neither.
Instance split_staircase(Vertex steps, Vertex width) {
  if (steps < 1 || width < 1) throw InputError("a split staircase needs n >= 2 width");
  const Vertex side = steps * width;
  const Instance stairs = staircase(steps + 1, width);
  Instance instance;
  instance.vertices = 2 * side;
  instance.for_each_edge = [=](const EdgeVisitor& visit) {
    const auto arc = [&](Vertex u, Vertex v) {
      const bool has_out_copy = u >= 1 && u <= side;
      const bool has_in_copy = v > width && v <= side + width;
      if (has_out_copy && has_in_copy) visit(u - 1, side + v - width - 1);
    };
    for (Vertex v = 0; v < stairs.vertices; ++v) arc(v, v);
    stairs.for_each_edge([&](Vertex u, Vertex v) {
      arc(u, v);
      arc(v, u);
    });
  };
  return instance;
}

}  // namespace menger
