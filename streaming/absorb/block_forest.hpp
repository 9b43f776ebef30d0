// Westbrook and Tarjan's incremental blocks. One pass finds a cut of 0 or 1 vertices if there is
// one, in 3 log2 n + 4 bits a vertex.
#pragma once

#include "core/cut.hpp"
#include "streaming/packed/packed_array.hpp"
#include "streaming/pass_state.hpp"

namespace menger {

/// Each component is a rooted tree in which vertices and blocks alternate. A block's parent is its
/// *head*, the one of its vertices that is nearest to the root.
class BlockForest {
 public:
  /// Without `finds_cut_vertices` it keeps the components only, in a third of the space.
  BlockForest(Vertex n, bool finds_cut_vertices, Memory memory);
  static double bits_for(Vertex n) { return (3.0 * PackedArray::width_for(n) + 6) * n; }

  /// The edge may be a repeat.
  void add(Vertex u, Vertex v);

  /// Calls `use` with all the parts of a pass's state.
  template <class Use>
  void with_state(Use use) {
    const auto is_sound = [this](Vertex /*blocks*/) { return is_forest(); };
    use(fixed_length(component_links_.words()), fixed_length(names_component_.words()),
        fixed_length(parent_blocks_.words()), fixed_length(has_parent_.words()),
        fixed_length(block_links_.words()), fixed_length(names_block_.words()),
        Checked<Vertex, decltype(is_sound)>{block_count_, is_sound});
  }

  /// An empty cut, or else a cut vertex other than the sink.
  std::optional<Cut> smallest_cut(std::optional<Vertex> sink) &&;

 private:
  /// Union-find in one array: a link, or at the name of a set a value of the user's.
  static Vertex find(PackedArray& links, const VertexSet& names, Vertex member);
  Vertex component_of(Vertex v) { return find(component_links_, names_component_, v); }
  /// kNoVertex for a root.
  Vertex block_above(Vertex v);
  /// The head of that block, or kNoVertex.
  Vertex vertex_above(Vertex v);

  void make_root(Vertex v);
  Vertex common_ancestor(Vertex u, Vertex v);
  void close_cycle(Vertex u, Vertex v);
  VertexSet vertices_below(Vertex block);
  bool is_forest();

  Vertex n_;
  bool keeps_blocks_;
  /// The value of a component is its size, less 1.
  PackedArray component_links_;
  VertexSet names_component_;
  PackedArray parent_blocks_;
  VertexSet has_parent_;
  /// The value of a block is its head. A link leads to an older block.
  PackedArray block_links_;
  VertexSet names_block_;
  Vertex block_count_ = 0;
  /// Empty between edges.
  VertexSet climbed_;
};

}  // namespace menger
