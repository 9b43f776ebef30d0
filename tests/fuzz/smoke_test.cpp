// The fuzz targets on seeded mutations, so that every test run exercises them.
#include "core/file.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

std::string mutated(std::string text, Random& random) {
  for (Vertex edits = 1 + random.below(3); edits > 0 && !text.empty(); --edits) {
    const std::size_t at = random.below(text.size());
    const char byte =
        random.chance(0.7) ? text[random.below(text.size())] : static_cast<char>(random.next());
    text.replace(at, random.below(3), random.below(3), byte);
  }
  return text;
}

void feed_mutations(const std::string& corpus, void (*target)(std::string_view), int rounds) {
  int seeds = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(MENGER_SOURCE_DIR "/tests/fuzz/corpus/" + corpus)) {
    const std::string seed = File::open_to_read(entry.path()).read_all();
    Random random(1, seed);
    for (int round = 0; round < rounds; ++round) {
      const std::string input = mutated(seed, random);
      CAPTURE(input);
      REQUIRE_NOTHROW(target(input));
    }
    ++seeds;
  }
  REQUIRE(seeds > 0);
}

TEST_CASE("mutated graph files are read or refused") { feed_mutations("parser", fuzz_parser, 200); }

TEST_CASE("mutated frames and set-ups are read or refused") {
  feed_mutations("wire", fuzz_wire, 3000);
}

TEST_CASE("a party survives altered messages") {
  Random random(1, "party");
  for (int round = 0; round < 4000; ++round) {
    std::string edits(1 + 4 * (1 + random.below(2)), 0);
    for (char& byte : edits) byte = static_cast<char>(random.next());
    CAPTURE(round);
    REQUIRE_NOTHROW(fuzz_party(edits));
  }
}

}  // namespace
}  // namespace menger::testing
