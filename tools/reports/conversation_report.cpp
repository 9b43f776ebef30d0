#include "tools/reports/conversation_report.hpp"

#include <fmt/format.h>

#include "core/codes/graph_codes.hpp"
#include "core/text.hpp"
#include "tools/flags/flags.hpp"
#include "tools/reports/stream_report.hpp"

namespace menger {
namespace {

void report_costs(Report& report, const Conversation& conversation) {
  const Tally& tally = conversation.tally;
  const Outcome& outcome = conversation.outcome;
  report.field("protocol", outcome.protocol);
  report.field("rounds", tally.rounds);
  report.field("messages", tally.messages);
  report.field("setup_bytes", conversation.setup_bytes);
  report.field("wire_bytes", conversation.wire_bytes);
  report.line("protocol",
              fmt::format("{}, in {} and {}", outcome.protocol, counted(tally.rounds, "round"),
                          counted(tally.messages, "message")));
  report.line("bits",
              fmt::format("{} (Alice to Bob {}, Bob to Alice {})", with_commas(tally.total()),
                          with_commas(tally.alice_to_bob), with_commas(tally.bob_to_alice)));
  Json by_phase = Json::object();
  for (const auto& [phase, bits] : tally.by_phase) {
    by_phase[phase] = bits;
    report.line("", fmt::format("{:>13}  {}", with_commas(bits), phase));
  }
  report.field("bits", Json{{"total", tally.total()},
                            {"alice_to_bob", tally.alice_to_bob},
                            {"bob_to_alice", tally.bob_to_alice},
                            {"by_phase", by_phase}});
  report.field("transcript_hash", fmt::format("{:016x}", tally.hash));

  if (outcome.fewer_edges) {
    const std::uint64_t all =
        send_all_bits(conversation.agreement.names.size(), *outcome.fewer_edges);
    report.field("send_all_bits", all);
    report.line("send-all",
                fmt::format("{} for the edges of the party with fewer, {:.2f} times this run",
                            with_commas(all, "bit"),
                            static_cast<double>(all) /
                                static_cast<double>(std::max<std::uint64_t>(1, tally.total()))));
  }
  report.line("not counted", fmt::format("{} bytes of set-up; {} bytes on the wire in all",
                                         with_commas(conversation.setup_bytes),
                                         with_commas(conversation.wire_bytes)));
  if (!outcome.algorithm.empty()) {
    report_stream_costs(report, outcome.algorithm, outcome.stream);
    const std::uint64_t bound = 2 * outcome.stream.passes.size() * outcome.stream.peak_space_bits;
    report.field("stream_bound_bits", bound);
    report.line("simulation",
                fmt::format("{} {} 2 * passes * space = {}", with_commas(tally.total(), "bit"),
                            tally.total() <= bound ? "<=" : ">", with_commas(bound)));
  }
  if (const std::optional<LinkModel> link = link_model_from(report.options())) {
    const double estimate = link->seconds_for(tally.rounds, tally.total());
    report.field("link_seconds", estimate);
    report.line("on the link", fmt::format("{:.3g} s, of which {:.3g} s are latency", estimate,
                                           link->seconds_for(tally.rounds, 0)));
  }
}

}  // namespace

std::uint64_t send_all_bits(Vertex n, std::uint64_t edges) {
  return static_cast<std::uint64_t>(
      std::ceil(log2_binomial(pair_count(n), std::min(edges, pair_count(n))) - 1e-9));
}

void report_conversation(Report& report, const Conversation& conversation,
                         std::optional<std::uint64_t> edges) {
  const auto& [names, options] = conversation.agreement;
  const Outcome& outcome = conversation.outcome;
  const Extensions& own = report.extensions();
  report.set_own_method(own.protocols.contains(options.text("protocol")) ||
                        own.algorithms.contains(options.text("algorithm")));
  if (!conversation.failure.empty()) {
    report.graph_fields(names.size(), edges);
    report.field("failed", true);
    report.field("failure", conversation.failure);
    report.line("FAILED", conversation.failure);
  } else if (outcome.value) {
    report.numeric_answer(options.text("problem"), names.size(), edges,
                          {*outcome.value, outcome.answer.error_bound});
  } else {
    report.answer(names, edges, query_from(options, names), outcome.answer);
  }
  report.seed(search_settings_from(options).seed);
  report.seconds(conversation.seconds);
  report_costs(report, conversation);
  report.notes(outcome.notes);
}

}  // namespace menger
