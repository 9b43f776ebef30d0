// The edges that a lazy search has left, perhaps only if a certificate would not be far cheaper.
#include "core/codes/banded_edges.hpp"
#include "menger/error.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {
namespace {

void put_remaining(BitWriter& out, const Graph& own, const SentSoFar& sent) {
  Vec<Edge> edges = own.edges();
  std::erase_if(edges, [&](Edge e) { return sent.degree(e.u) > 0 && sent.has_edge(e.u, e.v); });
  put_banded_edges(out, edges, own.vertex_count());
}

}  // namespace

std::vector<Edge> PeerOracle::all_edges_without_repeats() {
  ask(Question::remaining_edges, [](BitWriter& out) { out.put_bit(false); });
  return party_.channel.receive([&](BitReader& in) { return get_remaining_and_add_sent(in); });
}

std::optional<std::vector<Edge>> PeerOracle::edges_within_twice_certificate(Vertex k) {
  ask(Question::remaining_edges, [&](BitWriter& out) {
    out.put_bit(true);
    out.put_number(k);
  });
  return party_.channel.receive([&](BitReader& in) {
    return in.get_bit() ? std::optional(get_remaining_and_add_sent(in)) : std::nullopt;
  });
}

std::vector<Edge> PeerOracle::get_remaining_and_add_sent(BitReader& in) const {
  const std::vector<Edge>& sent = sent_.edges();
  if (sent.size() > follower_edges_) throw PeerError("the peer sent more edges than it has");
  std::vector<Edge> edges = get_banded_edges(in, follower_edges_ - sent.size(), n_);
  edges.insert(edges.end(), sent.begin(), sent.end());
  return edges;
}

void Follower::answer_remaining_edges(BitReader& in, BitWriter& out) {
  const bool is_conditional = in.get_bit();
  if (!is_conditional) return put_remaining(out, own_, sent_);
  const std::uint64_t allowed = 2 * least_certificate_bits(static_cast<Vertex>(in.get_number(n_)));
  BitWriter consent;
  consent.put_bit(true);
  put_remaining(consent, own_, sent_);
  if (party_.channel.bits_so_far() + consent.bits().size > allowed) return out.put_bit(false);
  out = std::move(consent);
}

}  // namespace menger
