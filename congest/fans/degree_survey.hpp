// Where every search for a minimum cut starts: the cut around one vertex.
#pragma once

#include "congest/parts/reporting.hpp"

namespace menger::congest {

/// Whether a node is next to an end of the question, without being part of that end.
struct Nearness {
  bool to_from = false;
  /// Or to the sink.
  bool to_to = false;
};

/// The ends tell their neighbours, which takes one round. Begins and ends in step.
Task<Nearness> meet_the_ends(Node& node);

struct DegreeSurvey {
  /// Only cuts below this size are still of interest; 0 if the question is settled.
  Vertex k = 0;
  std::uint64_t edges = 0;
  /// What the root's `choose` returned, cut down to the width of two ids.
  std::uint64_t choice = 0;
};

/// Called at the root if the question is still open. Its result goes out with the survey's.
using RootChoice = std::function<std::uint64_t(const DegreeSurvey&)>;

/// Sets the node's output to the neighbours of a vertex of least degree, if they answer the
/// question. About 2 height rounds; ends in step.
Task<DegreeSurvey> survey_degrees(Node& node, const Tree& tree, Nearness near,
                                  const RootChoice& choose);

}  // namespace menger::congest
