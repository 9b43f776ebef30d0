// `cycle-space` finds all cut vertices in O(D + Δ / log n) rounds, by Pritchard and Thurimella's
// algorithm. The labels at a vertex have one dependency for each component that its removal leaves.
#include "congest/labels/labels.hpp"

namespace menger::congest {

Task<> cut_vertices_by_cycle_space(Node& node, const Tree& tree, std::uint32_t bits) {
  Labels labels = co_await Labels::draw(node, tree, bits);
  Basis basis(labels.words());
  for (Port port = 0; port < node.degree(); ++port) basis.add(labels.at(port));
  if (basis.rank() + 1 < node.degree()) {
    node.note("Is a cut vertex, since the labels of its {} have a rank of only {}.",
              how_many(node.degree(), "edge"), basis.rank());
    node.output().cut_vertices.push_back(node.id());
  }
}

}  // namespace menger::congest
