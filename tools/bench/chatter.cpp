// The menger command with a protocol of a million messages and as many notes, for a page of them.
#include "menger/program.hpp"

namespace menger {
namespace {

Answer chatter(const Party& party) {
  constexpr unsigned kWords = 1'000'000;
  constexpr unsigned kWordBits = 20;
  // Bob answers now and then, so that few messages wait unread.
  constexpr unsigned kWordsATurn = 100;
  for (unsigned word = 0; word < kWords; ++word) {
    if ((word % kWordsATurn == 0) == (party.role == Role::bob)) {
      party.channel.send("word", [&](BitWriter& out) { out.put(word, kWordBits); });
      party.note("Has sent word {}, about {}.", word, named(word % party.edges.vertex_count()));
    } else {
      party.channel.receive([](BitReader& in) { in.get(kWordBits); });
    }
  }
  return {};
}

}  // namespace
}  // namespace menger

int main(int argc, char** argv) {
  menger::Extensions extensions;
  extensions.protocols = {{"chatter", menger::chatter}};
  return menger::run_program(argc, argv, extensions);
}
