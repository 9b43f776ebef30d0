#include "congest/sketch/sketch.hpp"

#include <fmt/format.h>

#include "congest/methods.hpp"
#include "congest/sketch/cut_vertices.hpp"

namespace menger::congest {

Task<> run_sketch(Node& node, const Settings& /*settings*/) {
  const bool wants_pairs = node.question().goal == Goal::cut_pairs;
  // A tree on two vertices or more has at least two layers.
  const std::uint64_t most =
      wants_pairs ? sketch::kMostVerticesTimesLayers / 2 : sketch::kMostVertices;
  if (node.vertex_count() > most) {
    throw LimitError(fmt::format("sketch takes at most {} vertices for cut {}; slots has no limit",
                                 most, wants_pairs ? "pairs" : "vertices"));
  }
  node.output().error_bound = node.question().error;
  const Tree tree = co_await build_tree(node);
  if (node.question().goal == Goal::cut_vertices) {
    // Theorem 1.1.
    const sketch::SketchSite site = co_await sketch::learn_site(node, tree);
    const sketch::LocalBoruvka parts = co_await sketch::search_without_self(site);
    if (!parts.is_split(!tree.is_root())) co_return;
    node.note("Is a cut vertex, since without it the sketches do not reconnect the tree.");
    node.output().cut_vertices.push_back(node.id());
    co_return;
  }
  const sketch::Mates mates = co_await sketch::find_mates(node, tree);
  answer_for_pairs(node, mates.dependent);
  answer_for_pairs(node, mates.light);
  answer_for_pairs(node, mates.mutual);
  answer_for_pairs(node, mates.non_mutual);
}

}  // namespace menger::congest
