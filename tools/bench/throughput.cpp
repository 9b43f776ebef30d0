// Times the parts that no whole command isolates: parsing a file, and replaying it as a stream.
#include <fmt/format.h>

#include <filesystem>

#include "core/stopwatch.hpp"
#include "streaming/replay.hpp"

using namespace menger;

namespace {

template <class Action>
double best_of_three(Action action) {
  double best = 1e9;
  for (int i = 0; i < 3; ++i) {
    const Stopwatch stopwatch;
    action();
    best = std::min(best, stopwatch.seconds());
  }
  return best;
}

void measure(const std::string& path) {
  const double megabytes = static_cast<double>(std::filesystem::file_size(path)) / 1e6;
  const double parsing = best_of_three([&] {
    parse_graphs(File::open_to_read(path), {}, {[](const ParsedGraph&) {}, {}});
  });
  const double loading = best_of_three([&] { read_graph(path); });
  spool_graphs(path, {}, {"file", 0, true}, [&](SpooledGraph& graph) {
    MeteredStream stream(graph.names.size(),
                         [&](std::string_view, detail::Pass& pass) { graph.replay(pass); });
    std::uint64_t sum = 0;
    const double replaying = best_of_three([&] {
      stream.pass(
          "sum", [&](Vertex u, Vertex v) { sum += u ^ v; }, sum);
    });
    fmt::print(
        R"({{"parse_mb_per_s": {}, "load_mb_per_s": {}, "replay_edges_per_s": {}, "sum": {}}})"
        "\n",
        megabytes / parsing, megabytes / loading,
        static_cast<double>(graph.edges.size()) / replaying, sum);
  });
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) throw InputError("usage: menger_throughput FILE");
  measure(argv[1]);
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 2;
}
