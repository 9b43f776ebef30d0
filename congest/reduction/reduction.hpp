// `reduction` finds a minimum cut with high probability, from s-t cuts in small clusters: Algorithm
// 2 of Blikstad, Jiang, Mukhopadhyay and Yingchareonthawornchai, on a network (their Lemma 5.8).
// Their bound on the rounds needs a sublinear s-t algorithm. Ours is augmenting paths, and the
// rounds grow about as n. parallel/rules/ has the levels, the cover's radii and the numbers of
// trials. Every step begins and ends in step.
#pragma once

#include <map>

#include "congest/fans/degree_survey.hpp"
#include "congest/fans/residual_searches.hpp"
#include "congest/parts/collectives.hpp"
#include "congest/parts/reporting.hpp"
#include "parallel/rules/plan.hpp"

namespace menger::congest {

/// The neighbours of each neighbour, by port.
using Neighbourhoods = std::vector<std::vector<Vertex>>;

/// Throws LimitError if the neighbourhoods would not fit one machine.
Task<Neighbourhoods> exchange_neighbourhoods(Node& node, const Tree& tree);

/// One turn of the outer loop.
struct Level {
  Node& node;
  const Tree& tree;
  const Neighbourhoods& neighbourhoods;
  parallel::SideSizes sides;
  /// Only cuts below k are sought.
  Vertex k;

  /// The same at every node.
  Random random(std::string_view purpose, std::uint64_t subject) const {
    return {node.seed() + scramble(scramble(subject) + sides.least), purpose};
  }
};

/// What a node knows of a cluster that it is in.
struct Membership {
  /// The cluster's tree, which hangs from its centre.
  Port parent = kNoPort;
  std::vector<Port> children = {};
  Vertex size = 0;
  /// This node's number among the members, from 0.
  Vertex number = 0;
  /// Whether each member is adjacent to more than half of them. Then all know `members`, by number.
  bool is_near_clique = false;
  std::vector<Vertex> members = {};

  bool needs_sink = false;
  parallel::TrialPlan plan = {};
};

/// Clusters go by their centres.
struct Cover {
  std::map<Vertex, Membership> own;
  /// For each cluster that a neighbour is in, the ports to its members.
  std::map<Vertex, std::vector<Port>> member_ports;
};

/// Line 3: clusters such that every side of the level lies within one.
Task<Cover> cover_level(const Level& level, bool may_be_in_side);

/// Sends a letter on along its cluster's tree.
template <class Letter>
void pass_along(Post<Letter>& post, const Membership& cluster, const Letter& letter, Port from) {
  if (cluster.parent != kNoPort && cluster.parent != from) post.send(cluster.parent, letter);
  for (const Port child : cluster.children) {
    if (child != from) post.send(child, letter);
  }
}

/// A cluster runs this many trials at a time. More would share the waits for the tree, but
/// lengthen the flows' tags, and learn later of a cut that lowers k.
inline constexpr std::uint64_t kTrialsAtOnce = 64;

/// A random vertex that is not adjacent to this one, if the cluster needs a sink; else kNobody.
/// Nothing if there is no such vertex.
std::optional<Vertex> draw_sink(const Level& level, const Membership& cluster, std::uint64_t trial);

/// Lines 6 to 8 (section 6), for the trials from `first` on.
Task<std::optional<FoundCut>> run_isolating_trials(const Level& level, const Cover& cover,
                                                   std::uint64_t first);
/// Line 9 (section 7.2), likewise.
Task<std::optional<FoundCut>> run_source_trials(const Level& level, const Cover& cover,
                                                std::uint64_t first, bool uses_hosting);

/// Moves a vertex's flows on, and drops those that are done. Keeps the least cut in `best`.
void pursue_flows(ResidualSearches& searches, Vertex k, std::optional<StuckFlood>& best);

struct ReductionSettings {
  /// At most so many trials of each kind in a cluster, whatever the error.
  std::optional<Vertex> most_trials = {};
  bool uses_hosting = true;
  bool uses_sources = true;
  bool uses_isolating = true;
  /// Larger sides are not looked for, so that one level can be measured alone.
  Vertex largest_side = kMaxVertices;
};

/// Looks for the smallest cut below k, and puts it in the node's output.
Task<> search_by_reduction(Node& node, const Tree& tree, Nearness near, Vertex k,
                           ReductionSettings settings);

}  // namespace menger::congest
