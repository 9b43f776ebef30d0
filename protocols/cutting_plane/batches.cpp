// The cutting plane of --guarantee: O(n log³ n) bits on every graph, as docs/algorithms/st-cuts.md
// proves.
//
// Recomputing the centre is what takes time, so at first a round publishes many edges and the
// centre is rough. Those rounds have a budget of bits. Should it run out, the rounds become those
// of the proof: one edge from each party, and a centre as accurate as the proof needs. From then
// on no constraint is dropped; the barrier has a small logarithmic part instead.
#include <bit>
#include <set>

#include "core/codes/graph_codes.hpp"
#include "protocols/cutting_plane/cover_program.hpp"

namespace menger {
namespace {

// The staircases of the benchmark `guarantee` chose these three. No bound depends on them.
/// A party's batch has up to d / this many edges. Larger batches save centres and waste edges.
constexpr std::size_t kVariablesPerBatchEdge = 8;
/// For each variable. Rougher centres save Newton steps and choose worse edges.
constexpr double kRoughSquaredDecrement = 1.0 / 32;
/// Dropping more constraints makes each step cheaper, and takes rounds to add some of them again.
constexpr double kLeastKeptLeverage = 0.1;

class BatchedCover {
 public:
  BatchedCover(const Party& party, const CoverProblem& problem, std::uint64_t batch_bits)
      : party_(party),
        n_(party.edges.vertex_count()),
        last_bit_(party.channel.bits_so_far() + problem.allowance),
        last_batch_bit_(party.channel.bits_so_far() + batch_bits),
        program_(n_, problem),
        centre_(program_.dimension()) {}

  CoverResult run() {
    std::vector<Constraint> violated;
    while (!program_.is_solved()) {
      const std::size_t batch = batch_size();
      if (party_.channel.bits_so_far() + most_bits(batch) > last_bit_) return program_.given_up();
      centre_.cut(violated, program_.weight_bound(), program_.interior_point(), barrier(batch));
      program_.propose(centre_.point());
      for (const Role speaker : {Role::alice, Role::bob}) {
        for (const Edge edge : speaker == party_.role ? object(batch) : listen(batch)) {
          if (!published_.emplace(edge.u, edge.v).second) fail_on_divergence();
          program_.publish(edge);
        }
      }
      violated = violated_constraints();
      if (violated.empty()) program_.accept_proposal(party_.edges);
    }
    return program_.solution();
  }

 private:
  /// An upper bound on a round's two messages.
  std::uint64_t most_bits(std::size_t batch) const {
    return 2 * (64 + batch * (2 * static_cast<std::uint64_t>(std::bit_width(n_)) + 8));
  }

  /// 1 for the rounds of the proof.
  std::size_t batch_size() const {
    const std::size_t many =
        std::max<std::size_t>(2, program_.dimension() / kVariablesPerBatchEdge);
    const bool fits =
        party_.channel.bits_so_far() + most_bits(many) <= std::min(last_batch_bit_, last_bit_);
    return fits ? many : 1;
  }

  /// The proof takes √μ = 1 / (2000 w) for some w >= ln 8d, and a decrement up to μ^(1/4) / 100.
  HybridBarrier barrier(std::size_t batch) const {
    const double root = 1 / (2000 * static_cast<double>(std::bit_width(8 * program_.dimension())));
    if (batch == 1) return {root * root, root / (100 * 100)};
    return {root * root, kRoughSquaredDecrement * static_cast<double>(program_.dimension()),
            kLeastKeptLeverage};
  }

  /// One that has had to come back stays for good, so no rounds are spent going in circles.
  std::vector<Constraint> violated_constraints() {
    const std::vector<Constraint>& known = program_.known();
    was_added_.resize(known.size());
    std::vector<Constraint> violated;
    for (std::size_t k = 0; k < known.size(); ++k) {
      if (known[k].slack(centre_.point()) >= 0) continue;
      violated.push_back(known[k]);
      violated.back().may_drop = !was_added_[k];
      was_added_[k] = true;
    }
    return violated;
  }

  /// A greedy matching of the worst covered edges, since one edge at a vertex tends to move the
  /// centre past the others there.
  std::vector<Edge> object(std::size_t batch) {
    std::vector<std::tuple<std::int64_t, Vertex, Vertex>> uncovered;
    party_.edges.for_each_edge([&](Vertex u, Vertex v) {
      const std::int64_t cover = program_.cover_of({u, v});
      if (cover < CoverProgram::kOne && !published_.contains({u, v})) {
        uncovered.emplace_back(cover, u, v);
      }
    });
    std::ranges::sort(uncovered);
    VertexSet used(n_, unmetered());
    std::vector<Edge> chosen;
    for (const auto& [cover, u, v] : uncovered) {
      if (chosen.size() == batch) break;
      if (used.contains(u) || used.contains(v)) continue;
      used.insert(u);
      used.insert(v);
      chosen.push_back({u, v});
    }
    std::ranges::sort(chosen, {}, [](Edge edge) { return std::pair(edge.u, edge.v); });
    party_.channel.send(kCuttingPlanePhase, [&](BitWriter& out) {
      program_.put_fingerprint(out);
      out.put_below(chosen.size(), batch + 1);
      put_edges(out, chosen, n_);
    });
    return chosen;
  }

  std::vector<Edge> listen(std::size_t batch) {
    return party_.channel.receive([&](BitReader& in) {
      program_.check_fingerprint(in);
      std::vector<Edge> edges = get_edges(in, in.get_below(batch + 1), n_);
      for (const Edge edge : edges) {
        if (program_.cover_of(edge) >= CoverProgram::kOne) fail_on_divergence();
      }
      return edges;
    });
  }

  const Party& party_;
  Vertex n_;
  std::uint64_t last_bit_;
  std::uint64_t last_batch_bit_;
  CoverProgram program_;
  VolumetricCentre centre_;
  std::set<std::pair<Vertex, Vertex>> published_;
  std::vector<bool> was_added_;
};

}  // namespace

CoverResult cover_in_batches(const Party& party, const CoverProblem& problem,
                             std::uint64_t batch_bits) {
  return BatchedCover(party, problem, batch_bits).run();
}

}  // namespace menger
