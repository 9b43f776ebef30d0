#include "protocols/cutting_plane/cutting_plane.hpp"

#include <fmt/format.h>

#include <numeric>

#include "core/codes/graph_codes.hpp"
#include "core/flow/edge_pool.hpp"
#include "core/random.hpp"
#include "menger/error.hpp"
#include "protocols/cutting_plane/volumetric_centre.hpp"

namespace menger {
namespace {

constexpr std::string_view kPhase = "cutting-plane";
/// Objections are decided on the centre rounded up to whole units, in exact arithmetic.
constexpr std::int64_t kOne = std::int64_t{1} << 30;
constexpr unsigned kFingerprintBits = 4;
constexpr std::size_t kAbsent = ~std::size_t{0};

/// The bipartite graph has an out-copy of each vertex outside B and an in-copy of each outside A.
/// Its covers are the A-B cuts: a cut vertex has all its copies in the cover, a vertex of L only
/// its in-copy, and one of R only its out-copy.
class CoverSearch {
 public:
  CoverSearch(const Party& party, const CoverProblem& problem)
      : party_(party),
        n_(party.edges.vertex_count()),
        terminals_{VertexSet(n_, unmetered()), VertexSet(n_, unmetered()), problem.starts,
                   problem.ends},
        last_bit_(party.channel.bits_so_far() + problem.allowance),
        published_(Graph(n_), true),
        best_{VertexSet(n_, unmetered()), problem.starts},
        centre_(number_copies()) {
    published_.start_flow(terminals_);
    // Every vertex outside A and B needs one copy in any cover.
    cover_offset_ = static_cast<double>((~(problem.starts | problem.ends)).size()) -
                    count_common(problem.starts, problem.ends);
  }

  CoverResult run() {
    // The matching in the published edges bounds the cut from below, and `best_` from above.
    while (published_.augment(best_.size()) < best_.size()) {
      const std::vector<double> inside = interior_point();
      while (restore_violated_constraint(inside)) {
      }
      if (party_.channel.bits_so_far() + 128 > last_bit_) return {std::nullopt, edges_};
      round_centre();
      if (const std::optional<Edge> objection = hear_objection()) {
        publish(*objection);
      } else {
        best_ = cut_from_cover();
      }
    }
    return {best_, edges_};
  }

 private:
  std::size_t number_copies() {
    std::size_t count = 0;
    for (Vertex v = 0; v < n_; ++v) {
      out_.push_back(terminals_.ends.contains(v) ? kAbsent : count++);
      in_.push_back(terminals_.starts.contains(v) ? kAbsent : count++);
      require_cover(v, v);
    }
    for (std::size_t i = 0; i < count; ++i) {
      known_.push_back({i, i, 1, 0});
      known_.push_back({i, i, -1, -1});
    }
    return count;
  }

  bool is_arc(Vertex u, Vertex v) const { return out_[u] != kAbsent && in_[v] != kAbsent; }
  void require_cover(Vertex u, Vertex v) {
    if (is_arc(u, v)) known_.push_back({out_[u], in_[v], 1, 1});
  }
  void publish(Edge edge) {
    edges_.push_back(edge);
    published_.add({&edge, 1});
    require_cover(edge.u, edge.v);
    require_cover(edge.v, edge.u);
  }

  /// F + 1/3, where a cover of size F would beat the best cut.
  double weight_bound() const { return cover_offset_ + best_.size() - 1 + 1.0 / 3; }

  /// A minimum cover of the published edges, moved off every face. Its slack of 1/(8d) on all sides
  /// is why the polytope cannot shrink for ever.
  std::vector<double> interior_point() {
    const Cut cut = published_.minimum_cut(Nearest::starts);
    const double room = 1 / (8 * static_cast<double>(centre_.point().size()));
    std::vector<double> inside(centre_.point().size());
    for (Vertex v = 0; v < n_; ++v) {
      const bool in_side = cut.side.contains(v);
      if (out_[v] != kAbsent) inside[out_[v]] = in_side ? 2 * room : 1 - room;
      if (in_[v] != kAbsent)
        inside[in_[v]] = in_side || cut.separator.contains(v) ? 1 - room : 2 * room;
    }
    return inside;
  }

  /// Constraints that both parties know cost nothing to add, or to add again after a drop.
  bool restore_violated_constraint(const std::vector<double>& inside) {
    const std::vector<double>& x = centre_.point();
    if (std::accumulate(x.begin(), x.end(), 0.0) > weight_bound()) {
      centre_.bound_sum(weight_bound(), inside);
      return true;
    }
    const auto worst =
        std::ranges::min_element(known_, {}, [&](const Constraint& c) { return c.slack(x); });
    if (worst->slack(x) >= 0) return false;
    centre_.add(*worst, inside);
    return true;
  }

  void round_centre() {
    units_.clear();
    for (const double x : centre_.point()) {
      units_.push_back(static_cast<std::int64_t>(x * kOne) + 1);
      fingerprint_ = scramble(fingerprint_ + static_cast<std::uint64_t>(units_.back()));
    }
  }
  std::int64_t cover_of(Vertex u, Vertex v) const {
    return is_arc(u, v) ? units_[out_[u]] + units_[in_[v]] : kOne;
  }
  std::int64_t cover_of(Edge edge) const {
    return std::min(cover_of(edge.u, edge.v), cover_of(edge.v, edge.u));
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
    std::int64_t least = kOne;
    party_.edges.for_each_edge([&](Vertex u, Vertex v) {
      if (cover_of({u, v}) >= least) return;
      least = cover_of({u, v});
      worst = Edge{u, v};
    });
    party_.channel.send(kPhase, [&](BitWriter& out) {
      out.put(fingerprint_, kFingerprintBits);
      out.put_bit(worst.has_value());
      if (worst) put_edges(out, {&*worst, 1}, n_);
    });
    return worst;
  }

  std::optional<Edge> listen() {
    return party_.channel.receive([&](BitReader& in) -> std::optional<Edge> {
      if (in.get(kFingerprintBits) != fingerprint_ % (1U << kFingerprintBits)) fail_on_divergence();
      if (!in.get_bit()) return std::nullopt;
      const Edge edge = get_edges(in, 1, n_)[0];
      if (cover_of(edge) >= kOne) fail_on_divergence();
      return edge;
    });
  }

  /// For any threshold t, the out-copies of at least t and the in-copies of more than 1 - t cover
  /// all edges, and on average over t they weigh what the fractional cover does.
  Cut cut_from_cover() const {
    std::vector<std::int64_t> thresholds{1};
    for (Vertex v = 0; v < n_; ++v) {
      if (out_[v] != kAbsent)
        thresholds.push_back(std::clamp<std::int64_t>(units_[out_[v]] + 1, 1, kOne));
    }
    Cut smallest = best_;
    for (const std::int64_t threshold : thresholds) {
      Cut cut{VertexSet(n_, unmetered()), VertexSet(n_, unmetered())};
      for (Vertex v = 0; v < n_; ++v) {
        if (out_[v] != kAbsent && units_[out_[v]] < threshold) {
          cut.side.insert(v);
        } else if (in_[v] == kAbsent || units_[in_[v]] > kOne - threshold) {
          cut.separator.insert(v);
        }
      }
      if (cut.size() < smallest.size()) smallest = std::move(cut);
    }
    if (smallest.size() == best_.size() || crossing_edge(party_.edges, smallest))
      fail_on_divergence();
    return smallest;
  }

  [[noreturn]] static void fail_on_divergence() {
    throw PeerError("the parties computed different centres; use the same build on both sides");
  }

  const Party& party_;
  Vertex n_;
  Terminals terminals_;
  std::uint64_t last_bit_;
  EdgePool published_;
  std::vector<Edge> edges_;
  Cut best_;
  std::vector<std::size_t> out_;
  std::vector<std::size_t> in_;
  std::vector<Constraint> known_;
  VolumetricCentre centre_;
  double cover_offset_ = 0;
  std::vector<std::int64_t> units_;
  std::uint64_t fingerprint_ = 0;
  Role speaker_ = Role::bob;
};

}  // namespace

void check_cutting_plane_size(Vertex n) {
  if (n <= kMaxCuttingPlaneVertices) return;
  throw LimitError(fmt::format("cutting-plane takes up to {} vertices, not {}; use --protocol lazy",
                               kMaxCuttingPlaneVertices, n));
}

void put_cover_problem(BitWriter& out, const CoverProblem& problem) {
  put_set(out, problem.starts);
  put_set(out, problem.ends);
  out.put_below(problem.allowance, kMaxEdges + 1);
}

CoverProblem get_cover_problem(BitReader& in, Vertex n) {
  if (n > kMaxCuttingPlaneVertices) throw PeerError("the peer asks for too large a cutting plane");
  VertexSet starts = get_set(in, n);
  VertexSet ends = get_set(in, n);
  return {std::move(starts), std::move(ends), in.get_below(kMaxEdges + 1)};
}

CoverResult run_cutting_plane(const Party& party, const CoverProblem& problem) {
  return CoverSearch(party, problem).run();
}

}  // namespace menger
