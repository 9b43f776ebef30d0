// Conversations as files (docs/reference/wire.md), and replaying one party against them.
#pragma once

#include "protocols/party.hpp"

namespace menger {

/// A file gets the lowest version that can hold it, so that earlier releases read what they can.
inline constexpr std::uint64_t kTranscriptVersion = 2;

std::string transcript_bytes(const Conversation& conversation);

/// Throws InputError, starting with `name`, if the bytes are damaged or of an unknown version.
Conversation parse_transcript(std::string_view bytes, const std::string& name);

Tally recount(const std::vector<SentMessage>& messages);

/// Runs one party alone, with the other's messages taken from the record. Returns how it first
/// departs from the record, or nothing if it sends the very same bits and ends with the same cut.
/// Against the record of a failed run, it need only send the same bits as far as that goes.
std::optional<std::string> replay_party(const Conversation& record, Role role, const Graph& edges,
                                        const Extensions& extensions, File* log = nullptr,
                                        const Graph* deleted = nullptr);

}  // namespace menger
