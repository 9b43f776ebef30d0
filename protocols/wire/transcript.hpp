// Conversations as files (docs/wire.md), and replaying one party against them.
#pragma once

#include "protocols/party.hpp"

namespace menger {

inline constexpr std::uint64_t kTranscriptVersion = 1;

std::string transcript_bytes(const Conversation& conversation);

/// Throws InputError, starting with `name`, if the bytes are damaged or of an unknown version.
Conversation parse_transcript(std::string_view bytes, const std::string& name);

Tally recount(const std::vector<SentMessage>& messages);

/// Runs one party alone, with the other's messages taken from the record. Returns how it first
/// departs from the record, or nothing if it sends the very same bits and ends with the same cut.
std::optional<std::string> replay_party(const Conversation& record, Role role, const Graph& edges,
                                        const Extensions& extensions, File* log = nullptr);

}  // namespace menger
