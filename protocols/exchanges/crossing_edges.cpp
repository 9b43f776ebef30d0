// Edges across a cut of the pool, or word that there are none.
#include "core/codes/graph_codes.hpp"
#include "menger/error.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {

std::optional<Cut> PeerOracle::ask_about_cut() {
  const std::uint64_t before = party_.channel.bits_so_far();
  Cut cut = terminals_->complete(pool().minimum_cut(Nearest::starts));
  BitWriter description;
  put_cut_after(description, cut, last_cut_);
  // An answer may as well cost what its question did.
  const std::uint64_t quota = std::min<std::uint64_t>(
      {n_, pair_count(n_) / 2 + 1, std::uint64_t{2} * deficit_ + 2 + description.bits().size / 64});
  ask_within_limit(Question::crossing_edges, 64 + edge_bits(quota), [&](BitWriter& out) {
    put_cut_after(out, cut, last_cut_);
    out.put_number(quota);
  });
  last_cut_ = cut;
  const std::vector<Edge> edges = receive_counted_edges(quota);
  const VertexSet far = cut.far_side();
  for (const auto [u, v] : edges) {
    if ((cut.side.contains(u) && far.contains(v)) || (cut.side.contains(v) && far.contains(u)))
      continue;
    throw PeerError("the peer answered a cut with an edge that does not cross it");
  }
  pool().add(edges);
  // A round takes time in proportion to n, however few its bits, so it is never counted as free.
  question_bits_ += std::max<std::uint64_t>(party_.channel.bits_so_far() - before, n_ / 2);
  return edges.empty() ? std::optional(std::move(cut)) : std::nullopt;
}

// A maximal matching from the smaller side, then more edges to fresh vertices, up to the quota.
void Follower::answer_crossing_edges(BitReader& in, BitWriter& out) {
  last_cut_ = get_cut_after(in, last_cut_);
  const std::uint64_t quota = in.get_number(n_);
  if (!rows_ && suits_bit_rows(n_, own_.edge_count())) rows_.emplace(own_);
  VertexSet near = last_cut_.side;
  VertexSet far = last_cut_.far_side();
  if (near.size() > far.size()) std::swap(near, far);
  Vec<Vertex> hopeful = near.members();
  random_.shuffle(hopeful);
  std::vector<Edge> edges;
  while (!hopeful.empty()) {
    std::erase_if(hopeful, [&](Vertex u) {
      const Vertex v = edges.size() < quota ? neighbour_in(u, far) : kNoVertex;
      if (v == kNoVertex) return true;
      edges.push_back({u, v});
      far.erase(v);
      return false;
    });
  }
  put_counted_edges(out, edges);
}

// A random one, or kNoVertex.
Vertex Follower::neighbour_in(Vertex u, const VertexSet& targets) {
  if (rows_) return any_common(rows_->row(u), targets, random_.below(rows_->stride()));
  const std::span<const Vertex> neighbours = own_.neighbours(u);
  const std::size_t first = random_.below(neighbours.size());
  for (std::size_t i = 0; i < neighbours.size(); ++i) {
    const Vertex v = neighbours[(first + i) % neighbours.size()];
    if (targets.contains(v)) return v;
  }
  return kNoVertex;
}

}  // namespace menger
