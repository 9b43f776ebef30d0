// The menger command with protocols and algorithms that misbehave, or never end.
#include <unistd.h>

#include <cstdio>
#include <cstdlib>

#include "menger/error.hpp"
#include "menger/program.hpp"

namespace menger {
namespace {

constexpr unsigned kWordBits = 8;

void send_word(const Party& party) {
  party.channel.send("word", [](BitWriter& out) { out.put(1, kWordBits); });
}

void receive_word(const Party& party) {
  party.channel.receive([](BitReader& in) { in.get(kWordBits); });
}

/// A job that no faster algorithm can shorten. Each party makes a file once it is at work.
Answer endless(const Party& party) {
  send_word(party);
  receive_word(party);
  if (std::FILE* sign = std::fopen(party.role == Role::alice ? "busy-alice" : "busy-bob", "w"))
    (void)std::fclose(sign);
  while (true) pause();
}

/// Bob learns Alice's number of edges from how many empty messages come before a receive fails.
Answer count_to_farewell(const Party& party) {
  if (party.role == Role::alice) {
    for (std::uint64_t i = 0; i < party.edges.edge_count(); ++i)
      party.channel.send("tick", [](BitWriter&) {});
    return {};
  }
  try {
    while (true) party.channel.receive([](BitReader&) {});
  } catch (const PeerError&) {
    return {};
  }
}

Answer speak_at_once(const Party& party) {
  for (int round = 0; round < 3; ++round) {
    send_word(party);
    receive_word(party);
  }
  return {};
}

Answer leave_unread(const Party& party) {
  if (party.role == Role::alice) send_word(party);
  return {};
}

/// Far more notes and messages than are told, among which the cut improves three times.
Answer chatter(const Party& party) {
  constexpr Vertex kWords = 3000;
  if (party.role == Role::bob) {
    for (Vertex word = 0; word < kWords; ++word) receive_word(party);
    return {};
  }
  party.note("Starts at {}, a {} stays, and " + vertex_mark(99) + ".", named(0U), highlighted(99U));
  std::vector<Vertex> cut{0, 1, 2, 3};
  for (Vertex word = 1; word <= kWords; ++word) {
    send_word(party);
    party.note("Has sent word {}.", word);
    if (word % 777 != 0) continue;
    cut.pop_back();
    party.note("This is the best.", as_best_cut(cut));
  }
  return {};
}

Answer die(const Party& party) {
  if (party.role == Role::alice) send_word(party);
  receive_word(party);
  party.note("Is about to die.");
  std::_Exit(1);
}

/// Fails without a word until a file named "mended" exists.
Answer quit_unless_mended(const StreamTask& /*task*/) {
  if (access("mended", F_OK) != 0) std::_Exit(1);
  return {};
}

/// Waits until a file named "go" exists.
Answer await_go(const StreamTask& /*task*/) {
  constexpr unsigned kMicroseconds = 10'000;
  while (access("go", F_OK) != 0) usleep(kMicroseconds);
  return {};
}

}  // namespace
}  // namespace menger

int main(int argc, char** argv) {
  menger::Extensions extensions;
  extensions.protocols = {{"endless", menger::endless},
                          {"count-to-farewell", menger::count_to_farewell},
                          {"chatter", menger::chatter},
                          {"die", menger::die},
                          {"speak-at-once", menger::speak_at_once},
                          {"leave-unread", menger::leave_unread}};
  extensions.algorithms = {{"quit-unless-mended", menger::quit_unless_mended},
                           {"await-go", menger::await_go}};
  return menger::run_program(argc, argv, extensions);
}
