// The simulator's speed: on a random 4-regular graph, every node sends an id over every link in
// every round, and reads all that arrives.
#include <fmt/format.h>

#include "congest/simulate.hpp"
#include "core/stopwatch.hpp"
#include "core/text.hpp"
#include "families/families.hpp"

using namespace menger;
using namespace menger::congest;

namespace {

constexpr Vertex kDegree = 4;

Task<> gossip(Node& node, Round rounds) {
  Vertex least = node.id();
  while (node.round() < rounds) {
    const Message message(least, node.id_bits());
    for (Port port = 0; port < node.degree(); ++port) node.send(port, message);
    co_await node.wait();
    while (std::optional<Mail> mail = node.take())
      least = std::min(least, mail->get32(node.id_bits()));
  }
}

}  // namespace

int main(int argc, char** argv) try {
  const std::optional<std::uint64_t> n = argc == 3 ? to_whole(argv[1]) : std::nullopt;
  const std::optional<std::uint64_t> rounds = argc == 3 ? to_whole(argv[2]) : std::nullopt;
  if (!n || !rounds || *n > kMaxVertices) throw InputError("usage: menger_gossip VERTICES ROUNDS");
  const Graph graph = regular(static_cast<Vertex>(*n), kDegree, 1).graph();
  const Stopwatch stopwatch;
  const Run run = simulate(graph, {}, [last = *rounds](Node& node) { return gossip(node, last); });
  fmt::print("{{\"messages\": {}, \"seconds\": {}}}\n", run.costs.messages, stopwatch.seconds());
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
