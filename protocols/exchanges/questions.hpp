// The questions that a leader can put to the follower. Each starts a message.
#pragma once

#include "menger/protocol.hpp"

namespace menger {

enum class Question {
  crossing_edges,
  survey,
  neighbourhoods,
  sketches,
  edge_sample,
  certificate_size,
  exact_costs,
  certificate,
  all_edges,
  cutting_plane,
  finish,
  // Only the extended vocabulary has these.
  lightest,
  fallback_bound,
  remaining_edges,
  columns,
  neighbours_of_set,
  top_up,
  weak_sides,
};

/// How questions and the closing are coded. Users have published the bits of the protocols that
/// speak the basic one, so it never changes.
enum class Vocabulary { basic, extended };

void put_question(BitWriter& out, Question question, Vocabulary vocabulary);
Question get_question(BitReader& in, Vocabulary vocabulary);

const char* phase_of(Question question);

/// What both parties must know to print the same result, besides the cut.
struct Closing {
  std::string protocol;
  double error_bound = 0;
  /// Sketches would probably have saved bits, had the edges been promised disjoint.
  bool misses_disjoint = false;
  /// A lazy cut ran out of budget on a graph too large for the cutting plane.
  bool outgrew_cutting_plane = false;
  /// The cut is the weak side that the follower last proved, so it need not be announced.
  bool cut_is_known = false;

  friend bool operator==(const Closing&, const Closing&) = default;
};

}  // namespace menger
