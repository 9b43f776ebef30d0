// A sparse certificate: first its size, perhaps its exact cost, and then its edges.
#include "core/certificate.hpp"
#include "core/codes/graph_codes.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {

void PeerOracle::order_certificate(Vertex k, const VertexSet& whole) {
  if (certificate_edges_) return;
  ask(Question::certificate_size, [&](BitWriter& out) {
    out.put_number(k);
    put_set(out, whole);
  });
  certificate_edges_ =
      party_.channel.receive([&](BitReader& in) { return in.get_below(follower_edges_ + 1); });
}

void Follower::answer_certificate_size(BitReader& in, BitWriter& out) {
  const auto k = static_cast<Vertex>(in.get_number(n_));
  const VertexSet whole = get_set(in, n_);
  certificate_ = sparse_certificate(own_, k);
  std::erase_if(certificate_, [&](Edge e) { return whole.contains(e.u) || whole.contains(e.v); });
  for_each_member(whole, [&](Vertex u) {
    for (const Vertex v : own_.neighbours(u)) {
      if (u < v || !whole.contains(v)) certificate_.push_back({u, v});
    }
  });
  out.put_below(certificate_.size(), own_.edge_count() + 1);
}

PeerOracle::ExactCosts PeerOracle::exact_costs(Vertex k, const VertexSet& whole) {
  order_certificate(k, whole);
  ask(Question::exact_costs, [](BitWriter&) {});
  return party_.channel.receive([&](BitReader& in) {
    const std::uint64_t all_edges = in.get_number(all_edges_bits());
    return ExactCosts{all_edges, certificate_edges_ == follower_edges_
                                     ? all_edges
                                     : in.get_number(edge_bits(certificate_edges_.value()))};
  });
}

// Lopsided edges can take far fewer bits than their number suggests, so they are really coded.
void Follower::answer_exact_costs(BitReader& /*in*/, BitWriter& out) {
  const auto put_length = [&](std::span<const Edge> edges) {
    BitWriter coded;
    put_edges(coded, edges, n_);
    out.put_number(coded.bits().size);
  };
  put_length(own_.edges());
  if (certificate_.size() != own_.edge_count()) put_length(certificate_);
}

Graph PeerOracle::certificate(Vertex k, const VertexSet& whole) {
  order_certificate(k, whole);
  ask(Question::certificate, [](BitWriter&) {});
  return own_.with_edges(party_.channel.receive(
      [&](BitReader& in) { return get_edges(in, certificate_edges_.value(), n_); }));
}

void Follower::answer_certificate(BitReader& /*in*/, BitWriter& out) {
  put_edges(out, certificate_, n_);
}

}  // namespace menger
