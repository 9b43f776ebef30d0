// Times `forest` on a stream that is already spooled: the replay, the sketches and their decoding.
#include <fmt/format.h>

#include <ctime>

#include "core/instance.hpp"
#include "streaming/linear/forest_kernels.hpp"
#include "streaming/methods.hpp"
#include "streaming/replay.hpp"

using namespace menger;

namespace {

/// Inserts `edges` distinct pairs in a scattered order, and then deletes every other one. Only
/// the updates are filled in.
SpooledGraph scattered_stream(Vertex n, std::uint64_t edges) {
  SpooledGraph graph{VertexNames(n), {}, {}, {}, [] {}, EdgeFile()};
  const Vec<Vertex> labels = shuffled_labels(n, 1);
  const auto pair = [&](std::uint64_t index) {
    // The odd factor permutes the pairs, since n is a power of two.
    const std::uint64_t place = index * 0x9e3779b97f4a7c15 % (std::uint64_t{n} * (n / 2));
    const auto first = static_cast<Vertex>(place % n);
    const Vertex u = labels[first];
    const Vertex v = labels[(first + place / n) % n];
    return Edge{std::min(u, v), std::max(u, v)};
  };
  for (const bool deletes : {false, true}) {
    for (std::uint64_t i = 0; i < edges; i += deletes ? 2 : 1) {
      const auto [u, v] = pair(i);
      if (u == v) continue;
      graph.updates.value().add(deletes ? Edge{v, u} : Edge{u, v});
    }
  }
  return graph;
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 3) throw InputError("usage: menger_forest LOG2_VERTICES INSERTIONS");
  const Vertex n = Vertex{1} << std::stoul(argv[1]);
  SpooledGraph graph = scattered_stream(n, std::stoull(argv[2]));
  const std::clock_t start = std::clock();
  MeteredStream stream(
      n, [&](std::string_view, detail::Pass& pass) { graph.replay(pass); }, {}, true);
  const SearchSettings settings;
  const Query query{{}, {}, {}, 1};
  const Answer answer =
      stream_forest({stream, query, settings.seed, settings.error, true}, settings).answer;
  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  fmt::print(R"({{"updates": {}, "seconds": {}, "space_bits": {}, "passes": {}, )"
             R"("error_bound": {}, "connected": {}, "kernel": "{}"}})"
             "\n",
             graph.length(), seconds, stream.costs().peak_space_bits, stream.costs().passes.size(),
             answer.error_bound, !answer.separation, choose_forest_kernel().name);
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 2;
}
