#include "congest/sketch/block.hpp"

namespace menger::congest::sketch {

Label label_at(const ByAncestor<Ancestor>& path, Vertex depth) {
  Label label;
  if (path.empty()) return label;
  label.descend(path.begin()->second.name(), true);
  for (auto step = path.begin(); step != path.end() && step->first < depth; ++step) {
    label.descend(step->second.branch.first, step->second.is_light);
  }
  return label;
}

Task<Block> learn_block(const SketchSite& site, LocalBoruvka& parts) {
  site.node.begin_phase("labels");
  root_notes(site.node, site.tree)("Every node learns its block and its heavy-light label.",
                                   cited("Parter and Petruschka, Lemma 1.4"));
  const Tree& tree = site.tree;
  Block block(site);
  for (Vertex child = 0; child < tree.children.size(); ++child) {
    if (parts.part_of(child + 1) != LocalBoruvka::kOutside) continue;
    block.inner_children.push_back(child);
    if (!block.heavy_child || tree.children[child].size > tree.children[*block.heavy_child].size) {
      block.heavy_child = child;
    }
  }

  std::vector<Ancestor> views;
  for (std::size_t child = 0; child < tree.children.size(); ++child) {
    views.push_back(
        {site.node.id(), site.subtree(), site.subtree_of(child), block.is_light(child)});
  }
  block.path = co_await hand_down(block, views);
  block.label = label_at(block.path, tree.depth);

  for (const CrossEdge& edge : site.edges) block.neighbours.push_back({edge});
  auto paths = co_await swap_across(block, block.path, Ancestors::all);
  for (Neighbour& neighbour : block.neighbours) {
    neighbour.path = std::move(paths[neighbour.port]);
    neighbour.label = label_at(neighbour.path, neighbour.depth);
    for (const auto& [depth, ancestor] : block.path) {
      if (ancestor.subtree.contains(neighbour.name)) neighbour.level = depth;
    }
  }
  co_return block;
}

}  // namespace menger::congest::sketch
