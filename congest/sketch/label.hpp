// Compressed paths (Definition 1.3), which serve as ancestry labels.
#pragma once

#include <vector>

#include "menger/congest/codec.hpp"

namespace menger::congest::sketch {

/// The way from the top of a block to one of its vertices. An empty label names no vertex.
struct Label {
  /// A light vertex, and the number of heavy ones that follow it.
  struct Run {
    Vertex light = 0;
    Vertex heavy_steps = 0;

    friend bool operator==(const Run&, const Run&) = default;
    void fields(Wire& wire) { wire(light, heavy_steps); }
  };

  std::vector<Run> runs;

  void descend(Vertex child, bool is_light);
  /// Whether this vertex is the other or an ancestor of it.
  bool leads_to(const Label& other) const;
  bool is_strictly_above(const Label& other) const { return leads_to(other) && *this != other; }
  /// Becomes the LCA of the two, or the one that is not empty.
  Label& operator+=(const Label& other);

  friend bool operator==(const Label&, const Label&) = default;
  void fields(Wire& wire) { wire(runs); }
};

}  // namespace menger::congest::sketch
