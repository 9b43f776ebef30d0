// Running one party from the agreement to the checked answer.
#pragma once

#include "core/file.hpp"
#include "protocols/ledger.hpp"
#include "protocols/settings.hpp"
#include "streaming/metered_stream.hpp"

namespace menger {

inline constexpr std::string_view kDisjointHint =
    "if no edge is in both files, --disjoint lets sketches save bits";

/// What a protocol has to report.
struct Outcome {
  /// The one that ran, never "auto".
  std::string protocol;
  Answer answer = {};
  /// The edges of the party with fewer, where the protocol tells.
  std::optional<std::uint64_t> fewer_edges = std::nullopt;
  std::vector<std::string> notes = {};
  /// Only for the stream protocol.
  std::string algorithm = {};
  StreamCosts stream = {};
  /// For a user's problem. `answer` then holds only the error bound.
  std::optional<double> value = std::nullopt;
};

/// All that is known of a run, as a transcript file stores it.
struct Conversation {
  std::uint32_t wire_version = kWireVersion;
  Agreement agreement;
  /// Only if they were recorded.
  std::vector<SentMessage> messages;
  Outcome outcome;
  Tally tally;
  std::uint64_t setup_bytes = 0;
  std::uint64_t wire_bytes = 0;
  double seconds = 0;
  /// Why the run failed, if it did. The record then ends at the failure, and has no answer.
  std::string failure = {};
};

struct PartyTask {
  Role role;
  /// On the agreed vertices.
  const Graph& edges;
  const Agreement& agreement;
  const Extensions& extensions;
  bool records_messages = false;
  std::uint32_t wire_version = kWireVersion;
  /// If given, notes are on, and the party keeps a PartyLog there.
  File* log = nullptr;
  /// If given, gets the conversation up to a failure, before that is thrown.
  Conversation* evidence = nullptr;
  /// For Bob under the option `deletions`: the edges of Alice's that he deletes.
  const Graph* deleted = nullptr;
};

/// Runs the agreed protocol over `link`, and checks the cut against the party's own edges.
Conversation play(const PartyTask& task, Link& link);

/// Equal for two parties that exchanged the same bits and hold the same cut.
std::uint64_t digest_of(const Conversation& conversation);

/// Both parties on two threads, with the counts that two processes get. Returns Alice's view.
Conversation play_in_process(const Graph& alice, const Graph& bob, const Agreement& agreement,
                             const Extensions& extensions = {}, bool records_messages = false);

}  // namespace menger
