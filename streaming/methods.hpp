// The streaming algorithms.
#pragma once

#include <map>

#include "core/method.hpp"
#include "menger/problem.hpp"
#include "menger/stream.hpp"
#include "search/matching/matching.hpp"
#include "search/search.hpp"
#include "streaming/metered_stream.hpp"

namespace menger {

using StreamAlgorithms = std::map<std::string, StreamAlgorithm>;

struct MatchingGoal {
  /// A matching within 1 - epsilon of the largest will do.
  double epsilon = 0;
};

struct StreamSettings {
  /// As the protocol `stream` runs an algorithm.
  StreamSettings(const SearchSettings& settings) : search(settings) {}
  /// As the simulator does.
  StreamSettings(const SearchSettings& settings, std::optional<MatchingGoal> goal,
                 MeteredStream* metered = nullptr)
      : search(settings), matching(goal), meter(metered), as_protocol(false) {}

  SearchSettings search;
  /// If set, the problem is a matching, and the query says nothing.
  std::optional<MatchingGoal> matching;
  /// If set, the task's stream, for the algorithms that plan within its limits.
  MeteredStream* meter = nullptr;
  /// That protocol has fixed bits: its `auto` is only `certificate` or `adaptive`, and its flows
  /// never give up.
  bool as_protocol = true;

  StreamLimits limits() const { return meter != nullptr ? meter->limits() : StreamLimits(); }
  std::uint64_t passes_left() const {
    return meter != nullptr ? meter->passes_left() : StreamLimits::kNone;
  }
};

struct StreamResult {
  /// The one that ran, never "auto".
  std::string algorithm;
  Answer answer;
  /// In place of the answer, if that was the problem.
  std::optional<Matching> matching = std::nullopt;
  std::vector<std::string> notes = {};
  /// For a user's problem. `answer` then holds only the error bound.
  std::optional<double> value = std::nullopt;
};

StreamResult stream_automatic(const StreamTask& task, const StreamSettings& settings);
StreamResult stream_adaptive(const StreamTask& task, const StreamSettings& settings);
StreamResult stream_sketch(const StreamTask& task, const StreamSettings& settings);
/// Theorem 1.9, with the matcher that the settings name: ours, or one of `own`.
StreamResult stream_sketch_with_matcher(const StreamTask& task, const StreamSettings& settings,
                                        const StreamAlgorithms& own);
StreamResult stream_certificate(const StreamTask& task, const StreamSettings& settings);
StreamResult stream_grow(const StreamTask& task, const StreamSettings& settings);
StreamResult stream_store(const StreamTask& task, const StreamSettings& settings);
StreamResult stream_absorb(const StreamTask& task, const StreamSettings& settings);
StreamResult stream_forest(const StreamTask& task, const StreamSettings& settings);
StreamResult stream_lazy(const StreamTask& task, const StreamSettings& settings);
StreamResult stream_mirror_prox(const StreamTask& task, const StreamSettings& settings);

using StreamTable =
    MethodTable<std::function<StreamResult(const StreamTask&, const StreamSettings&)>>;

/// The built-in algorithms and then the user's. `own` must outlive the table.
StreamTable stream_table(const StreamAlgorithms& own);
/// `store`, and then the problem's algorithms. `problem` must outlive the table.
StreamTable stream_table_for(const GraphProblem& problem);

}  // namespace menger
