// The algorithms that the two-party and streaming models share.
#pragma once

#include "core/incumbent.hpp"
#include "search/oracle.hpp"

namespace menger {

inline constexpr double kSmallestError = 1e-15;
inline constexpr Vertex kMaxSamples = 2'000'000;

struct SearchSettings {
  std::uint64_t seed = 0;
  double error = 1e-6;
  /// Sides of up to this many vertices are left to the sketches.
  std::optional<Vertex> threshold;
  std::optional<Vertex> samples;
  bool paper_constants = false;
  /// In a stream: the algorithm that finds each s-t cut, if not the shared flows.
  std::string matcher = {};

  bool is_hand_tuned() const { return threshold || samples || paper_constants; }
};

/// Where every search starts: the survey, and the cut around one vertex or around one end.
struct Opening {
  Opening(Oracle& oracle, const Query& question);
  Opening(Survey first_look, const Query& question);

  Vertex vertex_count() const { return eligible.universe(); }
  Memory memory() const { return eligible.memory(); }
  /// The least size of a side L that holds v. N[v] lies in L and a cut below k, so
  /// deg v + 1 <= |L| + k - 1.
  Vertex least_side_with(Vertex v) const { return survey.degrees[v] + 2 - best.below; }

  const Query& query;
  Survey survey;
  /// The vertices that can be in L: all, or those outside the sink's closed neighbourhood.
  VertexSet eligible;
  Incumbent best;
};

struct Finding {
  std::optional<Cut> cut;
  double error_bound = 0;

  Answer answer() const { return to_answer(cut, error_bound); }
};

/// Exact, and right even if edges repeat.
Finding search_certificate(Oracle& oracle, const Opening& opening);

/// Between sets only. Exact, and right even if edges repeat.
Finding search_lazily(Oracle& oracle, const Opening& opening);

/// Algorithm 3 of Blikstad et al. No edge may repeat.
Finding search_by_sketches(Oracle& oracle, const Opening& opening, const SearchSettings& settings);

/// Algorithm 3 with filters in front, so that only the hard vertices cost bits. No edge may
/// repeat.
Finding search_adaptively(Oracle& oracle, const Opening& opening, const SearchSettings& settings);

/// The bits of search_adaptively's probes, which it cannot do without.
double least_adaptive_bits(const Opening& opening, const QuestionCosts& costs,
                           const SearchSettings& settings);

}  // namespace menger
