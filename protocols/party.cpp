#include "protocols/party.hpp"

#include <fmt/format.h>

#include <bit>
#include <future>

#include "core/codes/graph_codes.hpp"
#include "core/stopwatch.hpp"
#include "protocols/failure.hpp"
#include "protocols/methods/methods.hpp"
#include "protocols/party_log.hpp"
#include "protocols/wire/meters.hpp"

namespace menger {
namespace {

/// Throws unless the cut answers the query and none of the party's edges crosses it.
void check_cut(const Party& party, const std::optional<Cut>& cut, bool edges_stay = true) {
  if (!cut) return;
  if (const std::string fault = shape_fault(*cut, party.query); !fault.empty()) {
    throw PeerError("the protocol gave a false cut: " + fault);
  }
  if (!edges_stay || !crossing_edge(party.edges, *cut)) return;
  throw PeerError(fmt::format("the protocol gave a false cut: an edge of {}'s crosses it",
                              name_of(party.role)));
}

std::optional<Cut> cut_of(const Party& party, const Answer& answer) {
  if (!answer.separation) return std::nullopt;
  return to_cut(*answer.separation, party.edges.vertex_count());
}

}  // namespace

Answer announce(const Party& party, Answer answer) {
  const std::optional<Cut> cut = cut_of(party, answer);
  check_cut(party, cut);
  party.channel.send("cut", [&](BitWriter& out) { put_cut(out, cut, party.edges.vertex_count()); });
  if (!party.channel.receive([](BitReader& in) { return in.get_bit(); })) {
    throw PeerError("the peer did not confirm the cut");
  }
  return answer;
}

Answer await_answer(const Party& party) {
  const std::optional<Cut> cut =
      party.channel.receive([&](BitReader& in) { return get_cut(in, party.edges.vertex_count()); });
  check_cut(party, cut);
  if (cut) {
    party.note("Checks that none of its own edges joins the two sides of the cut.",
               highlighted(cut->separator));
  }
  party.channel.send("cut", [](BitWriter& out) { out.put_bit(true); });
  return to_answer(cut);
}

Conversation play(const PartyTask& task, Link& link) {
  Settings settings = settings_from(task.agreement.options, task.extensions);
  settings.wire_version = task.wire_version;
  const Graph no_edges;
  if (settings.protocol == kStreamProtocol && task.agreement.options.has("deletions")) {
    settings.deleted = task.deleted != nullptr ? task.deleted : &no_edges;
  }
  const Query query = query_from(task.agreement.options, task.agreement.names);
  Conversation conversation;
  conversation.agreement = task.agreement;
  std::optional<PartyLog> log;
  if (task.log != nullptr) log.emplace(*task.log, link);
  Ledger ledger(task.role, log ? *log : link,
                task.records_messages ? &conversation.messages : nullptr);
  Channel channel(ledger);
  const Party party{task.role,
                    task.edges,
                    query,
                    settings.search.seed,
                    settings.search.error,
                    settings.disjoint,
                    channel,
                    Notes(log ? &*log : nullptr)};

  const Stopwatch stopwatch;
  const ProtocolTable table = settings.problem != nullptr ? protocol_table_for(*settings.problem)
                                                          : protocol_table(task.extensions);
  try {
    conversation.outcome = table[settings.protocol](party, settings);
    ledger.require_sound();
    Answer& answer = conversation.outcome.answer;
    const std::optional<Cut> cut = cut_of(party, answer);
    check_cut(party, cut, task.role == Role::bob || settings.deleted == nullptr);
    answer = to_answer(cut, answer.error_bound);
  } catch (const std::exception&) {
    const std::string place = ledger.abandon_reading();
    conversation.tally = ledger.tally();
    conversation.seconds = stopwatch.seconds();
    fail_with_evidence(task, std::move(conversation), place);
  }
  conversation.tally = ledger.tally();
  conversation.seconds = stopwatch.seconds();
  return conversation;
}

std::uint64_t digest_of(const Conversation& conversation) {
  std::uint64_t digest = conversation.tally.hash;
  if (const auto& separation = conversation.outcome.answer.separation) {
    for (const Vertex v : separation->cut) digest = scramble(digest + v + 1);
    for (const Vertex v : separation->side) digest = scramble(digest - v - 1);
  }
  if (const std::optional<double> value = conversation.outcome.value)
    digest = scramble(digest + std::bit_cast<std::uint64_t>(*value));
  return digest;
}

Conversation play_in_process(const Graph& alice, const Graph& bob, const Agreement& agreement,
                             const Extensions& extensions, bool records_messages) {
  auto links = in_process_links();
  const auto start = [&](Role role, const Graph& edges, std::unique_ptr<Link>& link) {
    return std::async(std::launch::async, [&, role] {
      const std::unique_ptr<Link> own = std::move(link);
      return play({role, edges, agreement, extensions, records_messages}, *own);
    });
  };
  std::future<Conversation> alices = start(Role::alice, alice, links.first);
  std::future<Conversation> bobs = start(Role::bob, bob, links.second);
  Conversation conversation;
  try {
    conversation = alices.get();
  } catch (const PeerError& alices_error) {
    if (std::string_view(alices_error.what()).find(kIncompleteState) != std::string_view::npos)
      throw;
    // If Bob failed of his own accord, that is the cause.
    try {
      bobs.get();
    } catch (const PeerError& error) {
      if (!std::string_view(error.what()).starts_with(kPeerStopped)) throw;
    }
    throw;
  }
  const Conversation bobs_view = bobs.get();
  try {
    if (bobs_view.tally.messages != conversation.tally.messages)
      throw PeerError(fmt::format("{}: a message was never read", kPartiesDiffer));
    if (digest_of(bobs_view) != digest_of(conversation))
      throw PeerError(std::string(kPartiesDiffer));
  } catch (const PeerError&) {
    // The party with more edges is the likelier to find the cause.
    const bool asks_bob = bob.edge_count() > alice.edge_count();
    fail_with_evidence(
        {asks_bob ? Role::bob : Role::alice, asks_bob ? bob : alice, agreement, extensions},
        asks_bob ? bobs_view : conversation);
  }
  take_larger_peaks(conversation.outcome.stream, bobs_view.outcome.stream);
  return conversation;
}

}  // namespace menger
