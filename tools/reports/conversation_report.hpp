#pragma once

#include "protocols/party.hpp"
#include "tools/reports/report.hpp"

namespace menger {

/// log2 C(n(n-1)/2, edges), rounded up: the yardstick for every protocol.
std::uint64_t send_all_bits(Vertex n, std::uint64_t edges);

/// All of a two-party result.
void report_conversation(Report& report, const Conversation& conversation,
                         std::optional<std::uint64_t> edges);

}  // namespace menger
