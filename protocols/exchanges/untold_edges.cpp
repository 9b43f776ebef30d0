// The edges that a lazy search has left, perhaps only if a certificate would not be far cheaper.
#include "core/codes/banded_edges.hpp"
#include "menger/error.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {
namespace {

void put_untold(BitWriter& out, const Graph& own, const Told& told) {
  Vec<Edge> edges = own.edges();
  std::erase_if(edges, [&](Edge e) { return told.degree(e.u) > 0 && told.has_edge(e.u, e.v); });
  put_banded_edges(out, edges, own.vertex_count());
}

}  // namespace

std::vector<Edge> PeerOracle::untold_and_told_edges() {
  ask(Question::untold_edges, [](BitWriter& out) { out.put_bit(false); });
  return party_.channel.receive([&](BitReader& in) { return get_untold_and_add_told(in); });
}

std::optional<std::vector<Edge>> PeerOracle::edges_within_twice_certificate(Vertex k) {
  ask(Question::untold_edges, [&](BitWriter& out) {
    out.put_bit(true);
    out.put_number(k);
  });
  return party_.channel.receive([&](BitReader& in) {
    return in.get_bit() ? std::optional(get_untold_and_add_told(in)) : std::nullopt;
  });
}

std::vector<Edge> PeerOracle::get_untold_and_add_told(BitReader& in) const {
  const std::vector<Edge>& told = told_.edges();
  if (told.size() > follower_edges_) throw PeerError("the peer told more edges than it has");
  std::vector<Edge> edges = get_banded_edges(in, follower_edges_ - told.size(), n_);
  edges.insert(edges.end(), told.begin(), told.end());
  return edges;
}

void Follower::answer_untold_edges(BitReader& in, BitWriter& out) {
  const bool is_conditional = in.get_bit();
  if (!is_conditional) return put_untold(out, own_, told_);
  const std::uint64_t allowed = 2 * least_certificate_bits(static_cast<Vertex>(in.get_number(n_)));
  BitWriter consent;
  consent.put_bit(true);
  put_untold(consent, own_, told_);
  if (party_.channel.bits_so_far() + consent.bits().size > allowed) return out.put_bit(false);
  out = std::move(consent);
}

}  // namespace menger
