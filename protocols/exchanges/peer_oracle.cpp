#include "protocols/exchanges/peer_oracle.hpp"

#include <cmath>
#include <utility>

#include "core/codes/graph_codes.hpp"
#include "menger/error.hpp"

namespace menger {

PeerOracle::PeerOracle(const Party& party, std::uint64_t follower_edges,
                       std::optional<std::uint64_t> lazy_budget, bool guarantee,
                       Vocabulary vocabulary)
    : party_(party),
      own_(party.edges),
      n_(own_.vertex_count()),
      follower_edges_(follower_edges),
      lazy_budget_(lazy_budget),
      guarantee_(guarantee),
      vocabulary_(vocabulary),
      sum_bits_(std::log2(n_ + 3)),
      unfetched_(~VertexSet(n_, unmetered())),
      sent_(n_),
      last_cut_{VertexSet(n_, unmetered()), VertexSet(n_, unmetered())},
      pool_is_complete_(follower_edges == 0) {
  note = party.note;
}

void PeerOracle::require_room(std::uint64_t bits) {
  if (bits > bits_left() && raise_limit_) limit_ = std::exchange(raise_limit_, nullptr)();
  if (bits > bits_left()) throw OverLimit();
}

EdgePool& PeerOracle::pool() {
  if (!pool_) pool_.emplace(own_, suits_bit_rows(n_, own_.edge_count() + follower_edges_));
  return *pool_;
}

std::uint64_t PeerOracle::edge_bits(std::uint64_t edges) const {
  return subset_bits_at_most(edges, pair_count(n_));
}

void PeerOracle::fail_on_shared_edge() {
  throw InputError(
      "an edge belongs to both parties, and sketches need disjoint edges; use --protocol "
      "certificate");
}

}  // namespace menger
