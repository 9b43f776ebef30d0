#include "protocols/net/session.hpp"

#include "formats/named_subgraph.hpp"
#include "protocols/failure.hpp"
#include "protocols/wire/meters.hpp"
#include "protocols/wire/setup.hpp"

namespace menger {

Conversation converse(Session session, Connection& connection, const Extensions& extensions) {
  std::uint64_t setup_bytes = 0;
  try {
    Options options =
        with_labels_resolved(session.options.only(kSharedOptions), session.input.names);
    const bool deletes = session.deleted.edge_count() > 0;
    if (deletes) options.set("deletions", "yes");
    const Agreement agreement =
        agree(session.role, {session.input.names, std::move(options)}, connection, setup_bytes);
    const Graph deleted =
        deletes ? on_names({session.input.names, std::move(session.deleted), {}}, agreement.names)
                : Graph();
    const Graph edges = on_names(std::move(session.input), agreement.names);
    const PartyTask task{
        session.role, edges,       agreement,        extensions, session.records_messages,
        kWireVersion, session.log, session.evidence, &deleted};
    Conversation conversation = play(task, connection);
    try {
      if (!conversation.outcome.algorithm.empty())
        share_peaks(conversation.outcome.stream, connection);
      connection.finish(digest_of(conversation));
    } catch (const PeerError&) {
      fail_with_evidence(task, conversation);
    }
    conversation.setup_bytes = setup_bytes;
    conversation.wire_bytes = connection.wire_bytes();
    return conversation;
  } catch (const std::exception& error) {
    connection.abort(error.what());
    if (session.evidence != nullptr) {
      session.evidence->setup_bytes = setup_bytes;
      session.evidence->wire_bytes = connection.wire_bytes();
    }
    throw;
  }
}

}  // namespace menger
