#include "streaming/absorb/block_forest.hpp"

#include <utility>

namespace menger {
namespace {

/// For each number below `count`, where following `next` ends. Empty if that never ends, or leaves
/// the range. It checks a peer's message, so its memory is not the algorithm's.
template <class Next>
std::vector<Vertex> ends_of_chains(Vertex count, Next next) {
  std::vector<Vertex> ends(count, kNoVertex);
  std::vector<Vertex> chain;
  for (Vertex first = 0; first < count; ++first) {
    Vertex at = first;
    for (; ends[at] == kNoVertex; at = next(at)) {
      if (next(at) == kNoVertex) break;
      if (next(at) >= count || chain.size() > count) return {};
      chain.push_back(at);
    }
    if (ends[at] == kNoVertex) ends[at] = at;
    for (const Vertex member : std::exchange(chain, {})) ends[member] = ends[at];
  }
  return ends;
}

}  // namespace

BlockForest::BlockForest(Vertex n, bool finds_cut_vertices, Memory memory)
    : n_(n),
      keeps_blocks_(finds_cut_vertices),
      component_links_(n, n - 1, memory),
      names_component_(~VertexSet(n, memory)),
      parent_blocks_(keeps_blocks_ ? n : 0, n - 1, memory),
      has_parent_(keeps_blocks_ ? n : 0, memory),
      block_links_(parent_blocks_),
      names_block_(has_parent_),
      climbed_(has_parent_) {}

Vertex BlockForest::find(PackedArray& links, const VertexSet& names, Vertex member) {
  while (!names.contains(member)) {
    const Vertex next = links[member];
    if (names.contains(next)) return next;
    links[member] = links[next];
    member = links[member];
  }
  return member;
}

Vertex BlockForest::block_above(Vertex v) {
  return has_parent_.contains(v) ? find(block_links_, names_block_, parent_blocks_[v]) : kNoVertex;
}

Vertex BlockForest::vertex_above(Vertex v) {
  const Vertex block = block_above(v);
  return block == kNoVertex ? kNoVertex : Vertex{block_links_[block]};
}

void BlockForest::add(Vertex u, Vertex v) {
  if (keeps_blocks_ && has_parent_.contains(u) && block_above(u) == block_above(v)) return;
  Vertex smaller = component_of(u);
  Vertex larger = component_of(v);
  if (smaller == larger) {
    if (keeps_blocks_) close_cycle(u, v);
    return;
  }
  if (component_links_[smaller] > component_links_[larger]) {
    std::swap(smaller, larger);
    std::swap(u, v);
  }
  component_links_.add(larger, static_cast<int>(component_links_[smaller] + 1));
  component_links_[smaller] = larger;
  names_component_.erase(smaller);
  if (!keeps_blocks_) return;
  // Turning the smaller tree takes O(n log n) steps in all. The edge is a block of its own.
  make_root(u);
  names_block_.insert(block_count_);
  block_links_[block_count_] = v;
  parent_blocks_[u] = block_count_++;
  has_parent_.insert(u);
}

void BlockForest::make_root(Vertex v) {
  Vertex block = block_above(v);
  has_parent_.erase(v);
  while (block != kNoVertex) {
    const Vertex head = block_links_[block];
    const Vertex next = block_above(head);
    block_links_[block] = v;
    parent_blocks_[head] = block;
    has_parent_.insert(head);
    v = head;
    block = next;
  }
}

// Climbing from both by turns takes at most twice the steps of the longer way.
Vertex BlockForest::common_ancestor(Vertex u, Vertex v) {
  Vertex at = u;
  for (Vertex other = v; at == kNoVertex || !climbed_.contains(at); std::swap(at, other)) {
    if (at == kNoVertex) continue;
    climbed_.insert(at);
    at = vertex_above(at);
  }
  for (Vertex x : {u, v}) {
    for (; x != kNoVertex && climbed_.contains(x); x = vertex_above(x)) climbed_.erase(x);
  }
  return at;
}

void BlockForest::close_cycle(Vertex u, Vertex v) {
  const Vertex top = common_ancestor(u, v);
  Vertex merged = kNoVertex;
  for (Vertex x : {u, v}) {
    while (x != top) {
      const Vertex block = block_above(x);
      x = block_links_[block];
      if (merged != kNoVertex && merged != block) {
        names_block_.erase(std::max(merged, block));
        block_links_[std::max(merged, block)] = std::min(merged, block);
      }
      merged = std::min(merged, block);
      block_links_[merged] = top;
    }
  }
}

VertexSet BlockForest::vertices_below(Vertex block) {
  VertexSet below(n_, climbed_.memory());
  for (Vertex v = 0; v < n_; ++v) {
    Vertex at = v;
    while (!climbed_.contains(at) && has_parent_.contains(at) && block_above(at) != block) {
      at = vertex_above(at);
    }
    const bool is_below = below.contains(at) || block_above(at) == block;
    for (Vertex x = v; !climbed_.contains(x); x = x == at ? at : vertex_above(x)) {
      climbed_.insert(x);
      if (is_below) below.insert(x);
    }
  }
  return below;
}

std::optional<Cut> BlockForest::smallest_cut(std::optional<Vertex> sink) && {
  const Memory memory = climbed_.memory();
  if (names_component_.size() > 1) {
    Cut cut{VertexSet(n_, memory), VertexSet(n_, memory)};
    for (Vertex v = 0; v < n_; ++v) {
      if (component_of(v) == component_of(0)) cut.side.insert(v);
    }
    return cut;
  }
  component_links_ = PackedArray(0, 0, memory);
  if (!keeps_blocks_ || names_block_.size() < 2) return std::nullopt;
  // With two blocks or more, every head is a cut vertex, except perhaps the root.
  if (sink) make_root(*sink);
  Vertex chosen = kNoVertex;
  for_each_member(names_block_, [&](Vertex block) {
    if (has_parent_.contains(block_links_[block])) chosen = block;
  });
  if (chosen == kNoVertex && sink) return std::nullopt;
  if (chosen == kNoVertex) chosen = names_block_.first();
  const Vertex head = block_links_[chosen];
  return Cut{vertices_below(chosen), VertexSet::of(n_, {&head, 1}, memory)};
}

bool BlockForest::is_forest() {
  const auto links_in = [](const PackedArray& links, const VertexSet& names) {
    return [&](Vertex at) { return names.contains(at) ? kNoVertex : links[at]; };
  };
  const std::vector<Vertex> components =
      ends_of_chains(n_, links_in(component_links_, names_component_));
  if (components.empty()) return false;
  if (!keeps_blocks_) return true;
  if (block_count_ + std::uint64_t{names_component_.size()} != n_) return false;
  const std::vector<Vertex> blocks =
      ends_of_chains(block_count_, links_in(block_links_, names_block_));
  bool is_sound = blocks.size() == block_count_;
  for_each_member(names_block_, [&](Vertex block) {
    is_sound = is_sound && block < block_count_ && block_links_[block] < n_;
  });
  for_each_member(has_parent_, [&](Vertex v) {
    is_sound = is_sound && v < n_ && parent_blocks_[v] < block_count_;
  });
  if (!is_sound) return false;
  const std::vector<Vertex> roots = ends_of_chains(n_, [&](Vertex v) {
    return has_parent_.contains(v) ? Vertex{block_links_[blocks[parent_blocks_[v]]]} : kNoVertex;
  });
  // Each tree lies in one component, and there are as many of each.
  Vertex component_count = 0;
  for (Vertex v = 0; v < roots.size(); ++v) {
    if (components[v] != components[roots[v]]) return false;
    if (components[v] == v) ++component_count;
  }
  return component_count == n_ - block_count_ && has_parent_.size() == block_count_ &&
         !roots.empty();
}

}  // namespace menger
