#pragma once

#include "core/sketch/prime_field.hpp"
#include "core/vertex_set.hpp"

namespace menger {

/// A list of sets of vertices, stored end to end.
struct SetFamily {
  explicit SetFamily(Memory memory) : members(memory), ends(memory) {}

  void close_set() { ends.push_back(members.size()); }
  std::span<const ShortVertex> operator[](std::size_t i) const {
    const std::size_t begin = i == 0 ? 0 : ends[i - 1];
    return std::span(members).subspan(begin, ends[i] - begin);
  }

  Vec<ShortVertex> members;
  Vec<std::size_t> ends;
};

/// Some of the sets, by index, and their union.
struct HallViolator {
  Vec<Vertex> sets;
  VertexSet covered;

  Vertex deficiency() const { return static_cast<Vertex>(sets.size()) - covered.size(); }
};

/// The sets that outnumber their union by the most, among those without `avoided`, from a maximum
/// matching (König's theorem). Members are below n.
HallViolator worst_hall_violator(const SetFamily& family, Vertex n, Vertex avoided = kNoVertex);

}  // namespace menger
