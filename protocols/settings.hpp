// What the parties agree on before the count starts.
#pragma once

#include <array>

#include "core/method.hpp"
#include "menger/extensions.hpp"
#include "options/options.hpp"
#include "protocols/link.hpp"

namespace menger {

/// The options that both parties must share.
inline constexpr std::array<std::string_view, 17> kSharedOptions{
    "protocol",    "algorithm", "from",      "to",      "sink",      "at-least",
    "seed",        "error",     "threshold", "samples", "constants", "disjoint",
    "lazy-budget", "problem",   "guarantee", "matcher", "deletions"};

struct Agreement {
  VertexNames names;
  /// Always with a seed.
  Options options;
};

struct Settings {
  std::string protocol;
  std::string algorithm;
  SearchSettings search;
  /// Promised, or implied by naming a protocol that needs it.
  bool disjoint = false;
  /// The bits that one source's lazy cut may take, if not the default.
  std::optional<std::uint64_t> lazy_budget;
  /// Lazy cuts hand over to the cutting plane with a proof, at any size.
  bool guarantee = false;
  /// Whose rules to follow: an earlier version's only to replay its transcript.
  std::uint32_t wire_version = kWireVersion;
  /// If set, the problem is a user's, and the methods are from its tables.
  const GraphProblem* problem = nullptr;
  /// Set for both parties if Bob deletes edges of Alice's. For Bob it has those edges.
  const Graph* deleted = nullptr;
};

/// The protocol that runs the streaming algorithm named beside it.
inline constexpr std::string_view kStreamProtocol = "stream";

/// The row of the protocol, or of the streaming algorithm that it runs. Throws as settings_from.
MethodInfo deciding_method(const Options& options, const Extensions& extensions);

/// Throws InputError for a bad value, or for options that do not go together.
Settings settings_from(const Options& options, const Extensions& extensions);

/// What either party named. Throws InputError with both values if they differ.
Options merge_options(const Options& alice, const Options& bob);

}  // namespace menger
