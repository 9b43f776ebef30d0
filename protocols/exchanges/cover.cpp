// An s-t cut as a cover problem, which both parties then solve by the cutting plane.
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {

Cut PeerOracle::cut_by_cutting_plane(const Terminals& terminals) {
  if (!guarantee_) check_cutting_plane_size(n_);
  const std::uint64_t description = 2 * (std::uint64_t{n_} + 64) + 128;
  const CoverProblem problem{
      terminals.starts, terminals.ends,
      std::min<std::uint64_t>(bits_left() - std::min(bits_left(), description), kMaxEdges)};
  ask_within_limit(Question::cutting_plane, 0,
                   [&](BitWriter& out) { put_cover_problem(out, problem); });
  note(
      "Turns the cut from {} into a linear program for a vertex cover. Both parties keep the same "
      "trial solution, and send only edges that it fails to cover.",
      named(terminals.sources), cited("Definition 10.1"));
  const CoverResult result = run_cutting_plane(party_, problem, guarantee_);
  note("The parties have sent each other {}.", how_many(result.published.size(), "edge"),
       highlighted_edges(result.published));
  if (!result.cut) throw OverLimit();
  pool().add(result.published);
  return terminals.complete(*result.cut);
}

void Follower::accept_cover_problem(BitReader& in, BitWriter& /*out*/) {
  cover_ = get_cover_problem(in, n_, guarantee_);
}

}  // namespace menger
