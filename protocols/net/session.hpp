#pragma once

#include "protocols/net/connection.hpp"
#include "protocols/party.hpp"

namespace menger {

struct Session {
  Role role;
  /// The party's own names and edges.
  NamedGraph input;
  Options options;
  bool records_messages = false;
  /// As in PartyTask.
  File* log = nullptr;
  Conversation* evidence = nullptr;
  /// For Bob, on his own names: the edges of Alice's that he deletes.
  Graph deleted = Graph();
};

/// One party's whole run over a connection: set-up, protocol and farewell. If this party fails,
/// the peer is told why.
Conversation converse(Session session, Connection& connection, const Extensions& extensions);

}  // namespace menger
