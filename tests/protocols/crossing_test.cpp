// What a protocol can learn without paying, and how messages that cross are counted.
#include <atomic>

#include "protocols/wire/transcript.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

Extensions with_own(const Protocol& protocol) {
  Extensions extensions;
  extensions.protocols["own"] = protocol;
  return extensions;
}

Conversation converse_by(const Protocol& protocol) {
  const Graph graph(2);
  return play_in_process(graph, graph, agreement_for(graph, {{"protocol", "own"}}, {}, 1),
                         with_own(protocol), true);
}

bool replays(const Conversation& run, Role role, const Protocol& protocol) {
  return !replay_party(parse_transcript(transcript_bytes(run), "file"), role, Graph(2),
                       with_own(protocol));
}

/// Each party follows its script: `r` reads a bit and `e` an empty message, `0` sends an empty
/// message, and any other letter sends a bit in the phase of that name. Failures are swallowed.
Protocol scripted(const std::string& alice, const std::string& bob) {
  return [=](const Party& party) {
    for (const char step : party.role == Role::alice ? alice : bob) {
      try {
        if (step == 'r' || step == 'e') {
          party.channel.receive([&](BitReader& in) { in.get(step == 'r' ? 1 : 0); });
        } else {
          party.channel.send({&step, 1}, [&](BitWriter& out) { out.put(0, step == '0' ? 0 : 1); });
        }
      } catch (const Error&) {
        continue;
      }
    }
    return Answer();
  };
}

TEST_CASE("no failure of the channel can be caught and survived") {
  REQUIRE(converse_by(scripted("000A", "eeer")).tally.total() == 1);
  // Counting to the peer's end, to its wait, or to its first real message.
  REQUIRE_THROWS_AS(converse_by(scripted("00", "eee")), PeerError);
  REQUIRE_THROWS_AS(converse_by(scripted("00rA", "eeeAr")), PeerError);
  REQUIRE_THROWS_AS(converse_by(scripted("00A", "eee")), PeerError);
  REQUIRE_THROWS_AS(converse_by(scripted("00A", "rrr")), PeerError);
  REQUIRE_THROWS_WITH(converse_by(scripted("!", "")), Contains("not a valid phase"));
  REQUIRE_THROWS_WITH(converse_by(scripted("00", "e")), Contains("never read"));
}

TEST_CASE("a replay exposes a way round the channel") {
  std::atomic<unsigned> shared = 0;
  const Protocol cheating = [&](const Party& party) {
    if (party.role == Role::alice) shared = 1;
    scripted("0", "e")(party);
    if (party.role == Role::alice) return scripted("r", "")(party);
    party.channel.send("x", [&](BitWriter& out) { out.put(shared.exchange(0), 1); });
    return Answer();
  };
  REQUIRE_FALSE(replays(converse_by(cheating), Role::bob, cheating));
}

TEST_CASE("a message's round is one more than the latest that its sender has read") {
  REQUIRE(converse_by(scripted("AArA", "rrBr")).tally.rounds == 3);
  REQUIRE(converse_by(scripted("Ar", "Br")).tally.rounds == 1);
  REQUIRE(converse_by(scripted("ArAr", "BrBr")).tally.rounds == 2);
  REQUIRE(converse_by(scripted("AAArrr", "rBrBrB")).tally.rounds == 2);
  // The same messages, and only what their senders knew differs.
  const Conversation at_once = converse_by(scripted("ArAr", "BrBr"));
  REQUIRE_FALSE(replays(at_once, Role::alice, scripted("AArr", "")));
  REQUIRE_FALSE(replays(at_once, Role::alice, scripted("rAAr", "")));
  REQUIRE(at_once.tally.hash != converse_by(scripted("AArr", "BrBr")).tally.hash);
}

TEST_CASE("both parties count any exchange alike and replay from one record") {
  Random random(1, "scripts");
  for (int trial = 0; trial < 200; ++trial) {
    std::array<std::string, 2> scripts;
    std::array<std::size_t, 2> unread{};
    for (int step = 0; step < 12; ++step) {
      const std::size_t who = random.next() % 2;
      if (unread[who] > 0 && random.next() % 3 != 0) {
        scripts[who] += 'r';
        --unread[who];
      } else {
        scripts[who] += static_cast<char>('A' + random.next() % 4);
        ++unread[1 - who];
      }
    }
    for (const std::size_t who : {0U, 1U}) scripts[who].append(unread[who], 'r');
    CAPTURE(scripts[0], scripts[1]);
    const Protocol protocol = scripted(scripts[0], scripts[1]);
    const Conversation run = converse_by(protocol);
    REQUIRE(replays(run, Role::alice, protocol));
    REQUIRE(replays(run, Role::bob, protocol));

    std::array<std::vector<SentMessage>, 2> by_sender;
    for (const SentMessage& sent : run.messages)
      by_sender[sent.sender == Role::alice ? 0 : 1].push_back(sent);
    std::vector<SentMessage> bobs_order;
    std::array<std::size_t, 2> taken{};
    for (const char step : scripts[1]) {
      const std::size_t sender = step == 'r' ? 0 : 1;
      bobs_order.push_back(by_sender[sender].at(taken[sender]++));
    }
    REQUIRE(recount(bobs_order) == run.tally);
  }
}

}  // namespace
}  // namespace menger::testing
