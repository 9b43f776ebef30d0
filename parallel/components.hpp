#pragma once

#include "parallel/adjacency.hpp"

namespace menger::parallel {

/// What `root` reaches over the vertices in `left`, from which it is then removed.
inline std::vector<Vertex> take_component(const Adjacency& adjacency, Vertex root,
                                          VertexSet& left) {
  std::vector<Vertex> component{root};
  left.erase(root);
  for (std::size_t done = 0; done < component.size(); ++done) {
    adjacency.for_each_neighbour_in(component[done], left, [&](Vertex v) {
      left.erase(v);
      component.push_back(v);
    });
  }
  return component;
}

}  // namespace menger::parallel
