// Alice and Bob as two child processes.
#pragma once

#include "protocols/party.hpp"

namespace menger {

struct Launch {
  Agreement agreement;
  /// Alice's edges and Bob's. Each process gets its own and nothing else.
  std::array<Graph, 2> shares;
  double timeout_seconds = 60;
  bool records_messages = false;
  /// Alice's and Bob's, as in PartyTask. They outlast a failure.
  std::array<File, 2>* logs = nullptr;
  /// As in Session.
  Graph deleted_by_bob = Graph();
};

/// Returns Alice's view of the run. A party's failure is thrown here with its own exit status: as a
/// FailedRun (protocols/failure.hpp), with the record so far, if the protocol had begun.
Conversation launch_parties(Launch launch);

}  // namespace menger
