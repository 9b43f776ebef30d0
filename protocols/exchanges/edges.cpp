// Edges in bulk: a random sample, or all of them.
#include "core/codes/graph_codes.hpp"
#include "core/random.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {

std::vector<Edge> PeerOracle::edge_sample(Vertex degree, std::uint64_t most) {
  ask_within_limit(Question::edge_sample, 64 + edge_bits(most), [&](BitWriter& out) {
    out.put_number(degree);
    out.put_number(most);
  });
  return receive_counted_edges(most);
}

void Follower::answer_edge_sample(BitReader& in, BitWriter& out) {
  const auto degree = static_cast<double>(in.get_number(n_));
  const std::uint64_t most = in.get_number(kMaxEdges);
  const std::uint64_t salt = Random(party_.seed, "edge sample").next();
  std::vector<Edge> edges;
  own_.for_each_edge([&](Vertex u, Vertex v) {
    const auto is_in = [&](double level) {
      return in_edge_sample(salt, {u, v}, own_.degree(u), own_.degree(v), level);
    };
    if (is_in(degree) && !is_in(sample_degree_)) edges.push_back({u, v});
  });
  sample_degree_ = degree;
  random_.shuffle(edges);
  edges.resize(std::min<std::uint64_t>(edges.size(), most));
  put_counted_edges(out, edges);
}

std::vector<Edge> PeerOracle::all_edges() {
  ask_within_limit(Question::all_edges, all_edges_bits(), [](BitWriter&) {});
  return party_.channel.receive([&](BitReader& in) { return get_edges(in, follower_edges_, n_); });
}

void Follower::answer_all_edges(BitReader& /*in*/, BitWriter& out) {
  put_edges(out, own_.edges(), n_);
}

std::vector<Edge> PeerOracle::receive_counted_edges(std::uint64_t most) {
  return party_.channel.receive(
      [&](BitReader& in) { return get_edges(in, in.get_number(most), n_); });
}

void Follower::put_counted_edges(BitWriter& out, std::span<const Edge> edges) const {
  out.put_number(edges.size());
  put_edges(out, edges, n_);
}

}  // namespace menger
