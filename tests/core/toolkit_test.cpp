#include "menger/toolkit.hpp"

#include <map>

#include "core/codes/graph_codes.hpp"
#include "streaming/metered_stream.hpp"
#include "tests/support/testing.hpp"

namespace menger {
namespace {

template <class Sketch>
Sketch through_bits(const Sketch& sketch, Sketch blank) {
  BitWriter out;
  sketch.put(out);
  BitReader in(out.bits());
  blank.get(in);
  REQUIRE(in.position() == out.bits().size);
  return blank;
}

}  // namespace

TEST_CASE("toolkit: public randomness depends on seed and purpose alone") {
  PublicRandom one(7, "a");
  const std::uint64_t hash = one.hash(3, 9);
  CHECK(one.next() == PublicRandom(7, "a").next());
  CHECK(PublicRandom(7, "a").next() != PublicRandom(7, "b").next());
  CHECK(PublicRandom(7, "a").next() != PublicRandom(8, "a").next());
  CHECK(one.hash(9, 3) == hash);
  CHECK_THROWS_AS(one.below(0), InputError);
  // A plain remainder would put half of these in the first third.
  constexpr std::uint64_t kThird = std::uint64_t{1} << 62;
  int low = 0;
  for (int i = 0; i < 3000; ++i) low += one.below(3 * kThird) < kThird ? 1 : 0;
  CHECK(std::abs(low - 1000) < 120);
}

TEST_CASE("toolkit: an edge set takes about its entropy") {
  constexpr Vertex kVertices = 2048;
  PublicRandom random(1);
  std::vector<Edge> tree;
  for (Vertex v = 1; v < kVertices; ++v) tree.push_back({v, static_cast<Vertex>(random.below(v))});
  BitWriter out;
  put_edge_set(out, tree, kVertices);
  CHECK(static_cast<double>(out.bits().size) <
        log2_binomial(pair_count(kVertices), tree.size()) + 64);
  BitReader in(out.bits());
  CHECK(Graph(kVertices, get_edge_set(in, kVertices)).edges() == Graph(kVertices, tree).edges());
  for (const std::vector<Edge>& bad : {std::vector<Edge>{{1, 1}}, {{0, 5}}, {{0, 1}, {1, 0}}})
    CHECK_THROWS_AS(put_edge_set(out, bad, 5), InputError);
}

TEST_CASE("toolkit: a sparse sketch recovers a difference within its capacity, and no other") {
  PublicRandom random(2);
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    const auto universe = static_cast<Vertex>(seed % 10 == 0 ? 65'000 : 1 + random.below(60));
    const auto capacity = static_cast<Vertex>(random.below(12));
    const SparseSketch blank(universe, capacity, seed);
    SparseSketch ours = blank;
    SparseSketch theirs = blank;
    SparseSketch::Support expected;
    for (Vertex key = universe - std::min(universe, 60U); key < universe; ++key) {
      const std::uint64_t fate = random.below(12);
      if (fate != 0) ours.add(key);
      if (fate != 1) theirs.add(key);
      if (fate < 2) (fate == 1 ? expected.positive : expected.negative).push_back(key);
    }
    ours -= through_bits(theirs, blank);
    const auto found = ours.decode();
    REQUIRE(found.has_value() == (expected.positive.size() + expected.negative.size() <= capacity));
    if (!found) continue;
    CHECK(found->positive == expected.positive);
    CHECK(found->negative == expected.negative);
  }
  SparseSketch sketch(10, 4, 1);
  sketch.add(3, 2);
  CHECK(!sketch.decode());
  CHECK_THROWS_AS(sketch.add(10), InputError);
  CHECK_THROWS_AS(sketch += SparseSketch(10, 4, 2), InputError);
}

TEST_CASE("toolkit: an l0 sampler is uniform, and fails within its bound") {
  constexpr int kRuns = 3000;
  for (const std::uint64_t universe :
       {std::uint64_t{2}, std::uint64_t{7}, std::uint64_t{1} << 60}) {
    const std::uint64_t support = std::min<std::uint64_t>(universe, 5);
    std::map<std::uint64_t, int> drawn;
    int successes = 0;
    for (std::uint64_t seed = 0; seed < kRuns; ++seed) {
      const L0Sampler blank(universe, seed, 0.4);
      L0Sampler sampler = blank;
      L0Sampler gone = blank;
      for (std::uint64_t i = 1; i <= support; ++i) {
        sampler.add(universe - i, i % 2 == 0 ? 1'000'000 : -1);
        sampler.add(i - 1, 3);
        gone.add(i - 1, 3);
      }
      sampler -= through_bits(gone, blank);
      if (const auto entry = sampler.sample()) {
        REQUIRE(entry->value == ((universe - entry->key) % 2 == 0 ? 1'000'000 : -1));
        ++drawn[entry->key];
        ++successes;
      }
      REQUIRE(!sampler.is_zero());
      sampler -= L0Sampler(sampler);
      REQUIRE((sampler.is_zero() && !sampler.sample()));
    }
    CHECK(successes > 0.6 * kRuns);
    REQUIRE(drawn.size() == support);
    for (const auto& entry : drawn)
      CHECK(std::abs(entry.second - successes / static_cast<int>(support)) < 90);
  }
}

TEST_CASE("toolkit: sketches travel as the state of a pass") {
  MeteredStream stream(4, [](std::string_view /*purpose*/, detail::Pass& pass) {
    pass.feed(std::array{Edge{0, 1}});
    BitWriter out;
    pass.save_state(out);
    pass.feed(std::array{Edge{2, 3}});
    BitReader in(out.bits());
    pass.load_state(in);
  });
  Vec<L0Sampler> samplers(4, L0Sampler(4, 1, 0.01, stream.memory()), stream.memory());
  SparseSketch sketch(4, 3, 1, stream.memory());
  const auto on_edge = [&](Vertex u, Vertex v) {
    samplers[u].add(v);
    sketch.add(v);
  };
  stream.pass("sketches", on_edge, samplers, sketch);
  CHECK(samplers[0].sample().value().key == 1);
  CHECK(samplers[2].is_zero());
  CHECK(sketch.decode().value().positive == std::vector<Vertex>{1});
  CHECK(stream.costs().peak_space_bits > 4 * 6 * 4 * 128);
}

}  // namespace menger
