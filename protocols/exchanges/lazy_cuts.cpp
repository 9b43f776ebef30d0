// The leader's side of lazy cuts: questions about cuts, edges requested in bulk when those add up,
// and the cutting plane when a source's budget is spent.
#include <cmath>

#include "protocols/cutting_plane/cutting_plane.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {
namespace {

/// The mean degree of the largest random sample. A denser one would seldom cross a narrow cut
/// for fewer bits than asking about it.
constexpr Vertex kDensestSample = 4;  // `tuning-bits`

}  // namespace

std::uint64_t n_log_squared(Vertex n) {
  const double log = std::log2(std::max<Vertex>(n, 2));
  return static_cast<std::uint64_t>(n * log * log);
}

EdgePool& PeerOracle::begin_flows(std::size_t /*count*/) {
  bits_before_source_ = party_.channel.bits_so_far();
  return pool();
}

void PeerOracle::pose_cut(const Terminals& terminals, Vertex deficit) {
  terminals_ = &terminals;
  deficit_ = deficit;
}

std::optional<Cut> PeerOracle::answer_cuts() {
  if (pool_is_complete_) return terminals_->complete(pool().minimum_cut(Nearest::starts));
  if (lazy_budget_ && party_.channel.bits_so_far() - bits_before_source_ >= *lazy_budget_) {
    if (guarantee_ || n_ <= kMaxCuttingPlaneVertices) return cut_by_cutting_plane(*terminals_);
    outgrew_cutting_plane_ = true;
    pool_all_edges();
    return std::nullopt;
  }
  return fetch_edges_if_due() ? std::nullopt : ask_about_cut();
}

void PeerOracle::pool_all_edges() {
  note("Further questions would cost more than the edges themselves, so it requests them all.");
  pool().add(all_edges());
  pool_is_complete_ = true;
}

// The ski-rental rule: once questions have cost as much as a batch of edges would, request it.
bool PeerOracle::fetch_edges_if_due() {
  const Vertex degree = std::max<Vertex>(2, 2 * sample_degree_);
  const std::uint64_t expected = std::uint64_t{n_} * (degree - sample_degree_) / 2;
  if (degree <= std::min(kDensestSample, n_) && 4 * expected < follower_edges_) {
    if (question_bits_ < edge_bits(expected)) return false;
    note("Its questions have cost as much as a sample of about {} would, so it requests one.",
         how_many(expected, "edge"));
    pool().add(edge_sample(degree, 2 * expected));
    sample_degree_ = degree;
    question_bits_ = 0;
    return true;
  }
  // The questions and the edges together must stay well within a source's budget.
  if (question_bits_ < all_edges_bits() || 4 * all_edges_bits() > 5 * n_log_squared(n_))
    return false;
  pool_all_edges();
  return true;
}

}  // namespace menger
