// All that the searches in this folder may ask about a graph. A peer answers and charges bits; a
// stream answers and charges a pass.
#pragma once

#include "core/flow/edge_pool.hpp"
#include "core/sketch/power_sums.hpp"
#include "menger/notes.hpp"

namespace menger {

/// The first look at a graph.
struct Survey {
  /// Empty between sets. An edge that occurs twice counts twice.
  Vec<Vertex> degrees;
  /// Between sets, theirs. A sink stands here as the only one of `sinks`.
  Terminals terminals;
};

/// A survey of no edges, for an oracle to fill in.
Survey blank_survey(const Query& query, Vertex n, Memory memory);

/// What the answers cost in this model, from which a search balances its phases.
struct QuestionCosts {
  /// One vertex's neighbours, on average.
  double neighbourhood_bits;
  double power_sum_bits;
  /// Whether to ask much at once, even at some waste. In a stream each round is a pass.
  bool prefers_few_rounds;
};

class Oracle {
 public:
  virtual ~Oracle() = default;

  virtual Survey survey(const Query& query) = 0;
  /// Requires the survey.
  virtual QuestionCosts question_costs() const = 0;

  /// A row with the neighbours of each of `vertices`, in increasing order of vertex.
  virtual BitMatrix neighbourhoods(const VertexSet& vertices) = 0;
  /// Adds the neighbours of each of `whose` to its sketch.
  virtual void sketch(SketchBlock& block, const VertexSet& whose) = 0;
  /// A subgraph with the same cuts under k, and with every edge at `whole`.
  virtual Graph certificate(Vertex k, const VertexSet& whole) = 0;

  /// Announces flows that will advance together, and returns the pool for them.
  virtual EdgePool& begin_flows(std::size_t count) = 0;
  /// Asks for edges across the pool's minimum cut, where its flow lacks `deficit` paths.
  virtual void pose_cut(const Terminals& terminals, Vertex deficit) = 0;
  /// Puts the answers into the pool, and returns the smallest cut that proved to be real.
  virtual std::optional<Cut> answer_cuts() = 0;
  /// Hears that the current flow has been stuck so many times, and was helped on by edges that cost
  /// nothing. It may throw to end a flow that advances too slowly.
  virtual void hear_reveals(std::size_t /*count*/) {}

  /// Of the party or the stream that asks.
  Notes note;
};

}  // namespace menger
