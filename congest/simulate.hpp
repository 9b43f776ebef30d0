// Runs a node program on a graph, and meters it.
#pragma once

#include <string>

#include "menger/congest.hpp"
#include "menger/query.hpp"

namespace menger::congest {

inline constexpr std::uint32_t kMostLinkBits = 1U << 30;

/// The bits that an edge carried one way in a round. The first round is 1.
struct TraceRow {
  Round round;
  Vertex from;
  Vertex to;
  std::uint32_t bits;
  friend bool operator==(const TraceRow&, const TraceRow&) = default;
};

struct Simulation {
  /// Of the connectivity problems, global_cut stands for whichever `query` asks.
  Goal goal = Goal::global_cut;
  Query query = {};
  bool wants_list = false;
  double error = Question().error;
  double epsilon = 0;
  std::uint64_t seed = 0;
  std::optional<Vertex> root = {};
  /// By default 4 ⌈log2 n⌉.
  std::optional<std::uint32_t> link_bits = {};
  Round max_rounds = kNever;
  /// Gets the rows in order of round, sender and receiver.
  std::function<void(const TraceRow&)> trace = {};
  /// Called now and then, with the round and its phase.
  std::function<void(Round, std::string_view)> progress = {};
  /// If set, notes are on. Gets each with its time and the phase that its node is in.
  std::function<void(Note, Round, std::string_view)> on_note = {};
  /// Hears when the rounds begin to count under another phase.
  std::function<void(Round, std::string_view)> on_phase = {};
};

struct PhaseCosts {
  std::string name;
  Round rounds = 0;
  std::uint64_t bits = 0;
};

struct Costs {
  std::uint32_t link_bits = 0;
  /// Until the last node has ended and the last bit has arrived.
  Round rounds = 0;
  std::uint64_t messages = 0;
  std::uint64_t bits = 0;
  /// The most bits over one edge, one way.
  std::uint64_t congestion = 0;
  /// In order of first use.
  std::vector<PhaseCosts> phases;
};

struct Run {
  /// By vertex. congest/answers.hpp puts them together.
  std::vector<Output> outputs;
  Costs costs;
};

/// Throws InputError if the graph is disconnected, LimitError past `max_rounds`, and PeerError if
/// the program is stuck or misreads a message.
Run simulate(const Graph& graph, const Simulation& simulation, const NodeProgram& program);

}  // namespace menger::congest
