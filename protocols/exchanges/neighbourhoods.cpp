// The neighbours of chosen vertices.
#include "core/codes/graph_codes.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {

BitMatrix PeerOracle::neighbourhoods(const VertexSet& vertices) {
  constexpr std::uint64_t kCountBits = 64;  // Room for the size that precedes a set.
  const Vec<Vertex> wanted = vertices.members();
  std::uint64_t bits = 0;
  for (const Vertex v : wanted) {
    bits += kCountBits + subset_bits_at_most(std::min(follower_degrees_[v], n_ / 2), n_);
  }
  ask_within_limit(Question::neighbourhoods, bits,
                   [&](BitWriter& out) { put_set(out, vertices, unfetched_); });
  std::vector<Edge> edges;
  party_.channel.receive([&](BitReader& in) {
    for (const Vertex u : wanted) {
      unfetched_.erase(u);
      for_each_member(get_set(in, unfetched_), [&](Vertex v) { edges.push_back({u, v}); });
    }
  });
  pool().add(edges);

  BitMatrix rows(static_cast<Vertex>(wanted.size()), n_, unmetered());
  for (Vertex i = 0; i < wanted.size(); ++i) {
    const VertexSet row = pool().row(wanted[i]);
    if (row.size() != own_.degree(wanted[i]) + follower_degrees_[wanted[i]]) fail_on_shared_edge();
    std::ranges::copy(Row(row), rows.mutable_row(i).begin());
  }
  return rows;
}

// An edge to a vertex whose neighbours were sent earlier is not sent again.
void Follower::answer_neighbourhoods(BitReader& in, BitWriter& out) {
  for (const Vertex v : get_set(in, unfetched_).members()) {
    unfetched_.erase(v);
    put_set(out, VertexSet::of(n_, own_.neighbours(v), unmetered()), unfetched_);
  }
}

}  // namespace menger
