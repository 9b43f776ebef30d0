#include "congest/sketch/sketch.hpp"

#include "congest/methods.hpp"
#include "congest/parts/outputs.hpp"

namespace menger::congest {

Task<> run_sketch(Node& node, const Settings& /*settings*/) {
  sketch::check_vertex_count(node);
  node.output().error_bound = node.question().error;
  const Tree tree = co_await build_tree(node);
  if (node.question().goal == Goal::cut_vertices) {
    const bool is_cut = co_await sketch::is_cut_vertex(node, tree);
    if (!is_cut) co_return;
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
