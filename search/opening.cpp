#include "search/cut_notes.hpp"
#include "search/search.hpp"

namespace menger {

Survey blank_survey(const Query& query, Vertex n, Memory memory) {
  const VertexSet none(n, memory);
  Survey survey{
      Vec<Vertex>(query.between_sets() ? 0 : n, 0, memory),
      {VertexSet::of(n, query.from, memory), VertexSet::of(n, query.to, memory), none, none}};
  if (query.sink) survey.terminals.sinks.insert(*query.sink);
  return survey;
}

Opening::Opening(Oracle& oracle, const Query& question)
    : Opening(oracle.survey(question), question) {
  if (query.between_sets()) {
    oracle.note("Learns the neighbours of {} and of {}.", named(query.from), named(query.to));
  } else {
    oracle.note("Learns the degrees of all {} vertices.", vertex_count());
  }
  tell_if_better(oracle.note, "From those alone it has", best, kNoVertex);
}

Opening::Opening(Survey first_look, const Query& question)
    : query(question),
      survey(std::move(first_look)),
      eligible(~(survey.terminals.sinks | survey.terminals.ends)),
      best{std::min(vertex_count() - 1, query.at_least.value_or(kNoVertex)),
           query.at_least.has_value()} {
  const Terminals& terminals = survey.terminals;
  if (terminals.adjacent() || (query.sink && eligible.empty())) {
    best.below = 0;
    return;
  }
  if (query.between_sets())
    best.offer({terminals.sources, terminals.starts}, terminals.starts.size());
  if (!terminals.sinks.empty()) best.offer({eligible, terminals.ends}, terminals.ends.size());
  if (query.between_sets()) return;

  const Vertex lightest = least_degree_vertex(
      vertex_count(), [&](Vertex v) { return survey.degrees[v]; },
      [&](Vertex v) { return eligible.contains(v); });
  const VertexSet none(vertex_count(), memory());
  best.offer({VertexSet::of(vertex_count(), {&lightest, 1}, memory()), none},
             survey.degrees[lightest], survey.degrees[lightest] > 0 ? lightest : kNoVertex);
}

}  // namespace menger
