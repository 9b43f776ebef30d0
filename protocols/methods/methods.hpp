// The built-in protocols. Both parties call the same function.
#pragma once

#include "protocols/party.hpp"
#include "streaming/methods.hpp"

namespace menger {

Outcome run_automatic(const Party& party, const Settings& settings);
Outcome run_spectral(const Party& party, const Settings& settings);
Outcome run_adaptive(const Party& party, const Settings& settings);
Outcome run_sketch(const Party& party, const Settings& settings);
Outcome run_certificate(const Party& party, const Settings& settings);
Outcome run_grow(const Party& party, const Settings& settings);
Outcome run_send_all(const Party& party, const Settings& settings);
Outcome run_lazy(const Party& party, const Settings& settings);
Outcome run_cutting_plane_protocol(const Party& party, const Settings& settings);
/// Both run a streaming algorithm in step, on Alice's edges followed by Bob's.
Outcome run_stream_protocol(const Party& party, const Settings& settings,
                            const StreamAlgorithms& own);

using ProtocolTable = MethodTable<std::function<Outcome(const Party&, const Settings&)>>;

/// The built-in protocols and then the user's. `extensions` must outlive the table.
ProtocolTable protocol_table(const Extensions& extensions);
/// `send-all`, `stream`, and then the problem's protocols. `problem` must outlive the table.
ProtocolTable protocol_table_for(const GraphProblem& problem);

}  // namespace menger
