// The degrees, and the neighbours of the sink or of the two ends.
#include "core/codes/graph_codes.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {

Survey PeerOracle::survey(const Query& query) {
  Survey survey = blank_survey(query, n_, unmetered());
  Terminals& terminals = survey.terminals;
  ask(Question::survey, [](BitWriter&) {});
  party_.channel.receive([&](BitReader& in) {
    if (!query.between_sets()) follower_degrees_ = get_degrees(in, n_);
    if (!terminals.sources.empty()) terminals.starts = get_set(in, n_) - terminals.sources;
    if (!terminals.sinks.empty()) terminals.ends = get_set(in, n_) - terminals.sinks;
  });
  terminals.starts |= neighbourhood(own_, terminals.sources);
  terminals.ends |= neighbourhood(own_, terminals.sinks);

  for (Vertex v = 0; v < survey.degrees.size(); ++v) {
    const Vertex degree = own_.degree(v) + follower_degrees_[v];
    if (degree >= n_ && party_.disjoint) fail_on_shared_edge();
    survey.degrees[v] = std::min(degree, n_ - 1);
    neighbourhood_bits_ += (log2_binomial(n_, follower_degrees_[v]) + sum_bits_) / n_;
  }
  return survey;
}

void Follower::answer_survey(BitReader& /*in*/, BitWriter& out) {
  const Terminals terminals = blank_survey(party_.query, n_, unmetered()).terminals;
  if (!party_.query.between_sets()) put_degrees(out, own_);
  for (const VertexSet& set : {terminals.sources, terminals.sinks}) {
    if (!set.empty()) put_set(out, neighbourhood(own_, set));
  }
}

}  // namespace menger
