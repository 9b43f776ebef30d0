#include "core/instance.hpp"

#include "core/random.hpp"

namespace menger {

Graph Instance::graph() const {
  std::vector<Edge> edges;
  for_each_edge([&](Vertex u, Vertex v) { edges.push_back({u, v}); });
  return Graph(vertices, edges);
}

Vec<Vertex> shuffled_labels(Vertex n, std::uint64_t seed) {
  return Random(seed, "labels").permutation(n);
}

Instance relabelled(const Instance& instance, const Vec<Vertex>& labels) {
  Instance result = instance;
  result.for_each_edge = [edges = instance.for_each_edge,
                          labels = labels](const EdgeVisitor& visit) {
    edges([&](Vertex u, Vertex v) { visit(labels[u], labels[v]); });
  };
  if (instance.ends) result.ends = Edge{labels[instance.ends->u], labels[instance.ends->v]};
  if (instance.gives_alice) {
    std::vector<Vertex> original(labels.size());
    for (Vertex v = 0; v < labels.size(); ++v) original[labels[v]] = v;
    result.gives_alice = [gives = instance.gives_alice, original](Vertex u, Vertex v) {
      return gives(original[u], original[v]);
    };
    result.is_padding = [is_padding = instance.is_padding, original](Vertex u, Vertex v) {
      return is_padding(original[u], original[v]);
    };
  }
  return result;
}

}  // namespace menger
