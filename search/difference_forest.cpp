#include "search/difference_forest.hpp"

#include "core/check.hpp"

namespace menger {

DifferenceForest::DifferenceForest(Vertex n, Memory memory)
    : trees_(n, memory),
      links_(memory),
      elements_(memory),
      nodes_(n, {}, memory),
      preorder_(memory),
      marks_(n, Mark::none, memory),
      way_(memory) {
  preorder_.reserve(n);
  arrange();
}

void DifferenceForest::link(Vertex u, Vertex v, std::span<const ShortVertex> gained,
                            std::span<const ShortVertex> lost) {
  MENGER_CHECK(root(u) != root(v));
  trees_.unite(u, v);
  links_.push_back({static_cast<ShortVertex>(u), static_cast<ShortVertex>(v),
                    static_cast<ShortVertex>(gained.size()), static_cast<ShortVertex>(lost.size()),
                    static_cast<std::uint32_t>(elements_.size())});
  elements_.insert(elements_.end(), gained.begin(), gained.end());
  elements_.insert(elements_.end(), lost.begin(), lost.end());
}

void DifferenceForest::arrange() {
  const auto n = static_cast<Vertex>(nodes_.size());
  Vec<Edge> edges(links_.get_allocator());
  edges.reserve(links_.size());
  for (const Link& link : links_) edges.push_back({link.u, link.v});
  const Graph forest(n, edges, links_.get_allocator());

  preorder_.clear();
  for (ShortVertex top = 0; top < n; ++top) {
    if (root(top) != top) continue;
    nodes_[top].parent = top;
    for (way_.assign(1, top); !way_.empty();) {
      const ShortVertex v = way_.back();
      way_.pop_back();
      nodes_[v].place = static_cast<ShortVertex>(preorder_.size());
      nodes_[v].size = 1;
      preorder_.push_back(v);
      for (const Vertex child : forest.neighbours(v)) {
        if (child == parent(v)) continue;
        nodes_[child].parent = v;
        way_.push_back(static_cast<ShortVertex>(child));
      }
    }
  }
  for (std::size_t i = n; i-- > 0;) {
    const Node& node = nodes_[preorder_[i]];
    if (node.parent != preorder_[i]) nodes_[node.parent].size += node.size;
  }
  put_small_subtrees_first();
  for (std::size_t i = 0; i < links_.size(); ++i) {
    const Link& link = links_[i];
    nodes_[parent(link.v) == link.u ? link.v : link.u].link = static_cast<ShortVertex>(i);
  }
}

// The preorder then sweeps along a tree's spine and leaves nothing behind, so that the vertices
// still to come lie to one side, where phase 2 can dismiss them by counting.
void DifferenceForest::put_small_subtrees_first() {
  Vec<ShortVertex> order = preorder_;
  std::ranges::sort(order, {}, [&](ShortVertex v) { return std::pair(nodes_[v].size, v); });
  Vec<ShortVertex> filled(nodes_.size(), 1, order.get_allocator());
  for (const ShortVertex v : order) {
    if (parent(v) == v) continue;
    nodes_[v].place = filled[parent(v)];
    filled[parent(v)] += nodes_[v].size;
  }
  for (const ShortVertex v : preorder_) {
    if (parent(v) != v) nodes_[v].place += nodes_[parent(v)].place;
    order[nodes_[v].place] = v;
  }
  preorder_ = std::move(order);
}

}  // namespace menger
