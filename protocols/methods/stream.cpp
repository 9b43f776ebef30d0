#include "protocols/methods/methods.hpp"

namespace menger {

// Between passes both parties hold the same state and compute the same things, so only what a
// pass changes has to cross: to Bob in its middle, and back to Alice at its end.
Outcome run_stream_protocol(const Party& party, const Settings& settings,
                            const StreamAlgorithms& own) {
  const Vec<Edge> edges = party.edges.edges();
  const bool has_deletions = settings.deleted != nullptr;
  std::vector<EdgeUpdate> deletions;
  if (has_deletions) {
    settings.deleted->for_each_edge([&](Vertex u, Vertex v) { deletions.push_back({u, v, -1}); });
  }
  MeteredStream stream(
      party.edges.vertex_count(),
      [&](std::string_view purpose, detail::Pass& pass) {
        const auto take_over = [&] {
          party.channel.receive([&](BitReader& in) { pass.load_state(in); });
        };
        if (party.role == Role::bob) take_over();
        pass.feed(edges);
        if (has_deletions) pass.feed_updates(deletions);
        party.channel.send(is_phase_name(purpose) ? purpose : "state",
                           [&](BitWriter& out) { pass.save_state(out); });
        if (party.role == Role::alice) take_over();
      },
      {}, has_deletions);
  // Both parties take the same steps, so one of them tells them.
  if (party.role == Role::alice) stream.note = party.note;
  const StreamTable table =
      settings.problem != nullptr ? stream_table_for(*settings.problem) : stream_table(own);
  stream.note(
      "Runs the streaming algorithm. In each pass Alice feeds it her edges and sends its memory to "
      "Bob, who feeds it his and sends it back.",
      cited("the simulation behind Theorem 1.8"));
  StreamResult result;
  try {
    result = table[settings.algorithm](
        {stream, party.query, party.seed, party.error, party.disjoint}, settings.search);
  } catch (const DeletionsRefused&) {
    throw refusal_of_deletions(settings.algorithm);
  }
  return {settings.protocol, std::move(result.answer), std::nullopt, {},
          result.algorithm,  stream.costs(),           result.value};
}

}  // namespace menger
