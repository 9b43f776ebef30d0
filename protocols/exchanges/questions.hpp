// The questions that a leader can put to the follower. Each starts a message.
#pragma once

#include "menger/protocol.hpp"

namespace menger {

enum class Question {
  crossing_edges,
  survey,
  rows,
  sketches,
  edge_sample,
  certificate_size,
  quote,
  certificate,
  all_edges,
  cutting_plane,
  finish,
};
inline constexpr std::uint64_t kQuestions = 11;

const char* phase_of(Question question);

/// Sends the question, followed by whatever `write` adds.
template <class Write>
void ask(const Party& party, Question question, Write write) {
  party.channel.send(phase_of(question), [&](BitWriter& out) {
    out.put_below(static_cast<std::uint64_t>(question), kQuestions);
    write(out);
  });
}

/// What both parties must know to print the same result, besides the cut.
struct Closing {
  std::string protocol;
  double error_bound = 0;
  /// Sketches would probably have saved bits, had the edges been promised disjoint.
  bool misses_disjoint = false;
  /// A lazy cut ran out of budget on a graph too large for the cutting plane.
  bool outgrew_cutting_plane = false;
};

/// Ends the questions. An error bound other than 0 or the requested one is rounded up to a float,
/// here too.
void send_closing(const Party& party, Closing& closing);

}  // namespace menger
