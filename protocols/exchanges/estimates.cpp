// Single numbers that tell the leader what its choices would cost, without all the degrees.
#include "core/certificate.hpp"
#include "core/codes/edge_floor.hpp"
#include "core/codes/graph_codes.hpp"
#include "menger/error.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {
namespace {

/// The real certificate may have more forests, and more edges can take up to 6% fewer bits if they
/// are lopsided.
constexpr std::uint64_t kForestsInDiscount = 16;

/// The order of the bound's exp-Golomb code. The bound is usually some bits a vertex.
unsigned bound_order(Vertex n) { return static_cast<unsigned>(std::bit_width(n)) + 2; }

}  // namespace

PeerOracle::Lightest PeerOracle::lightest(const VertexSet& among) {
  const Vec<Vertex> members = among.members();
  ask(Question::lightest, [&](BitWriter& out) {
    out.put_bit(members.size() == n_);
    if (members.size() < n_) put_set(out, among);
  });
  return party_.channel.receive([&](BitReader& in) {
    const Vertex vertex = members[in.get_below(members.size())];
    return Lightest{vertex, static_cast<Vertex>(in.get_number(n_ - 1, 2))};
  });
}

void Follower::answer_lightest(BitReader& in, BitWriter& out) {
  const Vec<Vertex> members =
      (in.get_bit() ? ~VertexSet(n_, unmetered()) : get_set(in, n_)).members();
  if (members.empty()) throw PeerError("a message asks for the lightest of no vertices");
  const auto least =
      std::ranges::min_element(members, {}, [&](Vertex v) { return own_.degree(v); });
  out.put_below(static_cast<std::uint64_t>(least - members.begin()), members.size());
  out.put_number(own_.degree(*least), 2);
}

std::uint64_t PeerOracle::fallback_bound(Vertex k) {
  ask(Question::fallback_bound, [&](BitWriter& out) { out.put_number(k); });
  return party_.channel.receive(
      [&](BitReader& in) { return in.get_number(all_edges_bits(), bound_order(n_)); });
}

void Follower::answer_fallback_bound(BitReader& in, BitWriter& out) {
  std::uint64_t bits = least_certificate_bits(static_cast<Vertex>(in.get_number(n_)));
  // Coding all the edges takes time and memory, so it waits until they could be the cheaper.
  if (bits > least_edge_bits(own_.edge_count(), own_.edge_count(), n_)) {
    BitWriter all;
    put_edges(all, own_.edges(), n_);
    bits = std::min(bits, all.bits().size);
  }
  out.put_number(bits, bound_order(n_));
}

std::uint64_t Follower::least_certificate_bits(Vertex k) const {
  BitWriter degrees;
  put_degrees(degrees, own_);
  BitWriter forests;
  put_edges(forests, sparse_certificate(own_, k), n_);
  return degrees.bits().size + forests.bits().size - forests.bits().size / kForestsInDiscount;
}

}  // namespace menger
