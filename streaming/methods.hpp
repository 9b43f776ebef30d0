// The streaming algorithms.
#pragma once

#include <map>

#include "core/method.hpp"
#include "menger/stream.hpp"
#include "search/search.hpp"

namespace menger {

using StreamAlgorithms = std::map<std::string, StreamAlgorithm>;

struct StreamResult {
  /// The one that ran, never "auto".
  std::string algorithm;
  Answer answer;
};

StreamResult stream_automatic(const StreamTask& task, const SearchSettings& settings);
StreamResult stream_adaptive(const StreamTask& task, const SearchSettings& settings);
StreamResult stream_sketch(const StreamTask& task, const SearchSettings& settings);
StreamResult stream_certificate(const StreamTask& task, const SearchSettings& settings);

using StreamTable =
    MethodTable<std::function<StreamResult(const StreamTask&, const SearchSettings&)>>;

/// The built-in algorithms and then the user's. `own` must outlive the table.
StreamTable stream_table(const StreamAlgorithms& own);

}  // namespace menger
