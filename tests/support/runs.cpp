#include "tests/support/runs.hpp"

#include "core/split.hpp"

namespace menger::testing {

Agreement agreement_for(const Graph& graph, Options options, const Query& query,
                        std::uint64_t seed) {
  options.set("seed", std::to_string(seed));
  for (const Vertex v : query.from) options.add("from", std::to_string(v));
  for (const Vertex v : query.to) options.add("to", std::to_string(v));
  if (query.sink) options.set("sink", std::to_string(*query.sink));
  if (query.at_least) options.set("at-least", std::to_string(*query.at_least));
  return {VertexNames(graph.vertex_count()), std::move(options)};
}

Conversation run_protocol(const Graph& graph, const Options& options, const Query& query,
                          std::uint64_t seed, std::string_view split) {
  const auto [alice, bob] = split_graph(graph, split, seed);
  Agreement agreement = agreement_for(graph, options, query, seed);
  agreement.options.set("disjoint", "yes");
  return play_in_process(alice, bob, agreement);
}

SimulationResult run_stream(const Graph& graph, const std::string& algorithm, const Query& query,
                            const SearchSettings& settings, std::string_view order) {
  Vec<Edge> edges = graph.edges();
  if (order == "random") Random(settings.seed, "test order").shuffle(edges);
  MeteredStream stream(graph.vertex_count(),
                       [&](std::string_view, detail::Pass& pass) { pass.feed(edges); });
  StreamResult result = stream_table({})[algorithm](
      {stream, query, settings.seed, settings.error, true}, {settings, std::nullopt});
  return {std::move(result), stream.costs()};
}

std::uint64_t bits_in(const Conversation& conversation, std::string_view phase) {
  for (const auto& [name, bits] : conversation.tally.by_phase) {
    if (name == phase) return bits;
  }
  return 0;
}

}  // namespace menger::testing
