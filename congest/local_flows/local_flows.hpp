// `local-flows` finds a minimum cut with high probability, by Jiang and Mukhopadhyay, "Finding a
// Small Vertex Cut on Distributed Networks". They prove Õ(k³ (D + √n)) rounds, which the departures
// in docs/algorithms/congest-connectivity.md lose in the worst case. Section numbers are theirs.
// Every step begins and ends in step.
#pragma once

#include "congest/fans/degree_survey.hpp"
#include "congest/fans/split.hpp"
#include "core/random.hpp"

namespace menger::congest {

/// One turn of the loop in section 2.3, which all nodes know.
struct Scale {
  /// Cuts below k are sought, with a side of at most alpha vertices.
  Vertex k;
  Vertex alpha;
  /// Fresh for each turn.
  std::uint64_t salt;

  /// Shared randomness: any node can tell what any other drew.
  std::uint64_t draw(std::string_view purpose, Vertex v) const {
    return Random(salt + scramble(v), purpose).next();
  }
  bool is_sampled(Vertex v) const { return draw("sample", v) % alpha == 0; }
  Random private_random(const Node& node) const { return {draw("own", node.id()), "own"}; }

  /// The side and its cut have under alpha + k vertices, so an end drawn from this many is among
  /// them with chance under 1 / 2k, and one of k ends with chance under 1/2. Jiang and
  /// Mukhopadhyay's c k alpha is too few where alpha < k.
  std::uint64_t search_budget() const { return std::uint64_t{2} * k * (alpha + k); }
};

/// Section 4, Algorithm 2. The sources must be independent.
Task<std::optional<FoundCut>> isolating_small_cut(Node& node, const Tree& tree, Scale scale,
                                                  bool is_source);

/// Section 5, from all sources at once. Each goes to the question's sink, or to a random vertex.
Task<std::optional<FoundCut>> single_source_local_cuts(Node& node, const Tree& tree, Scale scale,
                                                       bool is_source, double hub_rate);

struct LocalFlowSettings {
  std::optional<Vertex> repetitions = {};
  /// By default 1 / d, with d = k^1.5 √n.
  std::optional<double> hub_rate = {};
  /// Scales below this go to section 4, and the others to section 5. By default √n.
  std::optional<Vertex> isolating_below = {};
  /// Larger sides are not looked for, so that one part can be measured alone.
  Vertex largest_side = kMaxVertices;
};

/// Section 2.3: looks for the smallest cut below k, and puts it in the node's output.
Task<> search_by_local_flows(Node& node, const Tree& tree, Nearness near, Vertex k,
                             LocalFlowSettings settings);

}  // namespace menger::congest
