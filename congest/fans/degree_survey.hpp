// Where every search for a minimum cut starts: the cut around one vertex.
#pragma once

#include "menger/congest.hpp"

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
  /// The root's `from_root`.
  std::uint64_t from_root = 0;
};

/// Sets the node's output to the neighbours of a vertex of least degree, if they answer the
/// question. About 2 height rounds; ends in step. The root's `from_root`, of up to two ids'
/// width, goes along to save a broadcast.
Task<DegreeSurvey> survey_degrees(Node& node, const Tree& tree, Nearness near,
                                  std::uint64_t from_root = 0);

}  // namespace menger::congest
