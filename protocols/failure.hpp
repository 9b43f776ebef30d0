// What a failed run leaves behind, and why it failed.
#pragma once

#include <memory>

#include "menger/error.hpp"
#include "protocols/party.hpp"

namespace menger {

/// A party's error, together with the conversation up to it.
struct FailedRun : Error {
  FailedRun(int status, Conversation conversation)
      : Error(status, conversation.failure),
        record(std::make_shared<const Conversation>(std::move(conversation))) {}
  std::shared_ptr<const Conversation> record;
};

inline constexpr std::string_view kIncompleteState = "is missing from its state";

/// Call while handling the error that ended a party's run, of which `so_far` is the record. Leaves
/// that in `task.evidence`, and throws the error again: a PeerError with its likely cause added.
[[noreturn]] void fail_with_evidence(const PartyTask& task, Conversation so_far,
                                     std::string_view place = {});

}  // namespace menger
