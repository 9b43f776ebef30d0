// The cutting-plane protocol as Blikstad, van den Brand, Efron, Mukhopadhyay and Nanongkai give
// it: each round publishes one edge that Vaidya's centre leaves uncovered. It takes O(n log n)
// rounds if the centres are exact, and a few factorisations of order 2n in each.
#include <numeric>

#include "core/codes/graph_codes.hpp"
#include "protocols/cutting_plane/cover_program.hpp"

namespace menger {
namespace {

class OneEdgeARound {
 public:
  OneEdgeARound(const Party& party, const CoverProblem& problem)
      : party_(party),
        n_(party.edges.vertex_count()),
        last_bit_(party.channel.bits_so_far() + problem.allowance),
        program_(n_, problem),
        centre_(program_.dimension()) {}

  CoverResult run() {
    constexpr std::uint64_t kMostBitsARound = 128;
    while (!program_.is_solved()) {
      const std::vector<double> inside = program_.interior_point();
      while (restore_violated_constraint(inside)) {
      }
      if (party_.channel.bits_so_far() + kMostBitsARound > last_bit_) return program_.given_up();
      program_.propose(centre_.point());
      if (const std::optional<Edge> objection = hear_objection()) {
        program_.publish(*objection);
      } else {
        program_.accept_proposal(party_.edges);
      }
    }
    return program_.solution();
  }

 private:
  /// Constraints that both parties know cost nothing to add, or to add again after a drop.
  bool restore_violated_constraint(const std::vector<double>& inside) {
    const std::vector<double>& x = centre_.point();
    if (std::accumulate(x.begin(), x.end(), 0.0) > program_.weight_bound()) {
      centre_.bound_sum(program_.weight_bound(), inside);
      return true;
    }
    const auto worst = std::ranges::min_element(program_.known(), {},
                                                [&](const Constraint& c) { return c.slack(x); });
    if (worst->slack(x) >= 0) return false;
    centre_.add(*worst, inside);
    return true;
  }

  /// Whoever objected last speaks second, so that both parties' edges get their turn.
  std::optional<Edge> hear_objection() {
    for (int turn = 0; turn < 2; ++turn) {
      speaker_ = speaker_ == Role::alice ? Role::bob : Role::alice;
      if (auto objection = speaker_ == party_.role ? object() : listen()) return objection;
    }
    return std::nullopt;
  }

  std::optional<Edge> object() {
    std::optional<Edge> worst;
    std::int64_t least = CoverProgram::kOne;
    party_.edges.for_each_edge([&](Vertex u, Vertex v) {
      if (program_.cover_of({u, v}) >= least) return;
      least = program_.cover_of({u, v});
      worst = Edge{u, v};
    });
    party_.channel.send(kCuttingPlanePhase, [&](BitWriter& out) {
      program_.put_fingerprint(out);
      out.put_bit(worst.has_value());
      if (worst) put_edges(out, {&*worst, 1}, n_);
    });
    return worst;
  }

  std::optional<Edge> listen() {
    return party_.channel.receive([&](BitReader& in) -> std::optional<Edge> {
      program_.check_fingerprint(in);
      if (!in.get_bit()) return std::nullopt;
      const Edge edge = get_edges(in, 1, n_)[0];
      if (program_.cover_of(edge) >= CoverProgram::kOne) fail_on_divergence();
      return edge;
    });
  }

  const Party& party_;
  Vertex n_;
  std::uint64_t last_bit_;
  CoverProgram program_;
  VolumetricCentre centre_;
  Role speaker_ = Role::bob;
};

}  // namespace

CoverResult cover_one_edge_a_round(const Party& party, const CoverProblem& problem) {
  return OneEdgeARound(party, problem).run();
}

}  // namespace menger
