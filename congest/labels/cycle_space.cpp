// `cycle-space` finds all cut vertices in O(D + Δ / log n) rounds, by Pritchard and Thurimella's
// algorithm. The labels at a vertex have one dependency for each component that its removal leaves.
#include <fmt/format.h>

#include <cmath>

#include "congest/labels/labels.hpp"

namespace menger::congest {

// Each of n vertices has at most 2^Δ sets of edges that could add up to zero by chance, each with
// chance 2^-bits. So n 2^(Δ - bits) ≤ error takes bits = Δ + log2(n / error).
std::uint32_t cycle_space_bits(const Node& node, Vertex greatest_degree) {
  const double margin = std::log2(node.vertex_count()) - std::log2(node.question().error);
  return greatest_degree + static_cast<std::uint32_t>(std::ceil(margin));
}

Task<> cut_vertices_by_cycle_space(Node& node, const Tree& tree, Vertex greatest_degree) {
  if (greatest_degree > kMostCycleSpaceDegree) {
    throw LimitError(fmt::format("cycle-space takes degrees up to {}, not {}; slots has no limit",
                                 kMostCycleSpaceDegree, greatest_degree));
  }
  const std::uint32_t bits = cycle_space_bits(node, greatest_degree);
  Labels labels = co_await Labels::draw(node, tree, bits);
  Basis basis(labels.words());
  for (Port port = 0; port < node.degree(); ++port) basis.add(labels.at(port));
  if (basis.rank() + 1 < node.degree()) {
    node.note("Is a cut vertex, since the labels of its {} have a rank of only {}.",
              how_many(node.degree(), "edge"), basis.rank());
    node.output().cut_vertices.push_back(node.id());
  }
  node.output().error_bound =
      std::ldexp(node.vertex_count(), -static_cast<int>(bits - greatest_degree));
}

}  // namespace menger::congest
