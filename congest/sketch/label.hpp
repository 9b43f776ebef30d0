// Compressed paths (Definition 1.3), which serve as ancestry labels.
#pragma once

#include <algorithm>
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

  void descend(Vertex child, bool is_light) {
    if (is_light) {
      runs.push_back({child, 0});
    } else {
      ++runs.back().heavy_steps;
    }
  }

  /// Whether this vertex is the other or an ancestor of it.
  bool leads_to(const Label& other) const {
    // A light vertex has one way to the top, so two labels that share it agree on all before it.
    if (runs.empty() || runs.size() > other.runs.size()) return false;
    const Run& theirs = other.runs[runs.size() - 1];
    return runs.back().light == theirs.light && runs.back().heavy_steps <= theirs.heavy_steps;
  }

  bool is_strictly_above(const Label& other) const { return leads_to(other) && *this != other; }
  /// Becomes the LCA of the two, or the one that is not empty.
  Label& operator+=(const Label& other) {
    if (runs.empty()) runs = other.runs;
    const auto shared = std::ranges::mismatch(runs, other.runs, {}, &Run::light, &Run::light);
    if (shared.in1 == runs.begin()) return *this;
    runs.erase(shared.in1, runs.end());
    runs.back().heavy_steps = std::min(runs.back().heavy_steps, std::prev(shared.in2)->heavy_steps);
    return *this;
  }

  friend bool operator==(const Label&, const Label&) = default;
  void fields(Wire& wire) { wire(runs); }
};

}  // namespace menger::congest::sketch
