#include "congest/parts/site.hpp"

#include "core/check.hpp"

namespace menger::congest {

Site::Site(Node& self, const Tree& bfs_tree)
    : node(self),
      tree(bfs_tree),
      child_ports(tree.children.size(), 0, self.arena()),
      edges(self.arena()),
      places(self.degree(), 0, self.arena()) {
  edges.reserve(node.degree() - child_count() - (tree.is_root() ? 0 : 1));
  Vertex child = 0;
  for (Port port = 0; port < node.degree(); ++port) {
    if (child < child_count() && tree.children[child].port == port) {
      child_ports[child] = port;
      places[port] = child++;
    } else if (port != tree.parent) {
      places[port] = static_cast<Vertex>(edges.size());
      edges.push_back({port, tree.neighbour_depths[port], far_depths});
      far_depths += edges.back().depth;
    }
  }
}

Vertex Site::child_above(Vertex descendant) const {
  MENGER_CHECK(name() < descendant && descendant < name() + tree.size);
  const auto after = std::ranges::upper_bound(tree.children, descendant, {}, &Tree::Child::number);
  return static_cast<Vertex>(after - tree.children.begin()) - 1;
}

}  // namespace menger::congest
