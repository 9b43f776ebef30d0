// `mirror-prox` finds a largest matching of a bipartite network, and a cover of the same size:
// Theorem A.3 of Blikstad, Jiang, Mukhopadhyay and Yingchareonthawornchai. Our last step is plain
// augmenting paths, so their bound of Õ(n^(3/4) D^(1/2) + ...) rounds is not reached.
#include <cmath>

#include "congest/fans/flow_between.hpp"
#include "congest/matching/matching.hpp"
#include "congest/methods.hpp"
#include "search/matching/matching.hpp"

namespace menger::congest {
namespace {

/// An edge within a layer of a BFS tree lies on an odd cycle.
void require_bipartite(const Node& node, const Tree& tree) {
  for (Port port = 0; port < node.degree(); ++port) {
    if (tree.neighbour_depths[port] == tree.depth)
      throw NotBipartite({node.id(), node.neighbours()[port]});
  }
}

/// Theorem A.3's choice, at which its iterations and its augmenting paths cost the same.
double balancing_epsilon(double n, double diameter) {
  return std::sqrt(diameter) /
         (std::pow(n, 0.75) + std::sqrt(n * diameter) + std::pow(n, 0.7) * std::pow(diameter, 0.2));
}

/// Sets the output: a largest matching, and König's cover.
Task<> augment_to_the_end(Node& node, const Tree& tree, Port mate) {
  FlowBetween flow(node, tree, is_left(tree), is_left(tree) ? Part::inner : Part::end);
  if (mate != kNoPort) flow.set_predecessor(is_left(tree) ? kStart : mate);
  std::optional<Vertex> more_paths;
  while (more_paths != 0U) more_paths = co_await flow.augment();
  node.output().is_in_cover = flow.is_in_cut();

  // Only the right end of a matched edge knows it.
  mate = is_left(tree) ? kNoPort : flow.predecessor();
  if (mate != kNoPort) node.send(mate, Message(1, 1));
  co_await node.sleep_until(node.round() + 1);
  if (std::optional<Mail> mail = node.take(); mail && mail->get_bit()) mate = mail->port();
  if (mate != kNoPort) node.output().mate = node.neighbours()[mate];
}

}  // namespace

Task<> run_mirror_prox(Node& node, const Settings& settings) {
  const Tree tree = co_await build_tree(node);
  require_bipartite(node, tree);
  if (node.degree() == 0) co_return;
  const double asked = node.question().epsilon;
  const double epsilon = asked > 0 ? asked : balancing_epsilon(node.vertex_count(), tree.height);

  node.begin_phase("maximal matching");
  root_notes(node, tree)(
      "Starts with a maximal matching, which is at least half as large as the largest.");
  const MaximalMatching maximal = co_await match_maximally(node, tree);
  node.begin_phase("mirror prox");
  root_notes(node, tree)(
      "Runs mirror prox for a fractional matching that is within {} of the largest.", epsilon,
      cited("Algorithm 4"));
  std::vector<double> flows =
      co_await run_prox(node, tree, maximal, epsilon, settings.uses_paper_constants);
  node.begin_phase("rounding");
  root_notes(node, tree)(
      "Has the overflow removed, and the fractional matching rounded to a whole one.",
      cited("Algorithm 5"));
  const Port mate = co_await round_to_matching(node, tree, std::move(flows), maximal, epsilon);
  node.begin_phase("augmenting paths");
  root_notes(node, tree)("Finishes by augmenting paths, whose last search gives a vertex cover.",
                         cited("Theorem A.3"));
  co_await augment_to_the_end(node, tree, mate);
}

}  // namespace menger::congest
