#include "protocols/cutting_plane/cover_program.hpp"

#include "core/random.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr unsigned kFingerprintBits = 4;
constexpr std::size_t kAbsent = ~std::size_t{0};

}  // namespace

CoverProgram::CoverProgram(Vertex n, const CoverProblem& problem)
    : n_(n),
      terminals_{VertexSet(n, unmetered()), VertexSet(n, unmetered()), problem.starts,
                 problem.ends},
      published_(Graph(n), true),
      best_{VertexSet(n, unmetered()), problem.starts} {
  for (Vertex v = 0; v < n_; ++v) {
    out_.push_back(terminals_.ends.contains(v) ? kAbsent : dimension_++);
    in_.push_back(terminals_.starts.contains(v) ? kAbsent : dimension_++);
    require_cover(v, v);
  }
  for (std::size_t i = 0; i < dimension_; ++i) {
    known_.push_back({i, i, 1, 0});
    known_.push_back({i, i, -1, -1});
  }
  published_.start_flow(terminals_);
  // Every vertex outside A and B needs one copy in any cover.
  cover_offset_ = static_cast<double>((~(problem.starts | problem.ends)).size()) -
                  count_common(problem.starts, problem.ends);
}

bool CoverProgram::is_arc(Vertex u, Vertex v) const {
  return out_[u] != kAbsent && in_[v] != kAbsent;
}

void CoverProgram::require_cover(Vertex u, Vertex v) {
  if (is_arc(u, v)) known_.push_back({out_[u], in_[v], 1, 1});
}

void CoverProgram::publish(Edge edge) {
  edges_.push_back(edge);
  published_.add({&edge, 1});
  require_cover(edge.u, edge.v);
  require_cover(edge.v, edge.u);
}

std::vector<double> CoverProgram::interior_point() {
  const Cut cut = published_.minimum_cut(Nearest::starts);
  const double room = 1 / (8 * static_cast<double>(dimension_));
  std::vector<double> inside(dimension_);
  for (Vertex v = 0; v < n_; ++v) {
    const bool in_side = cut.side.contains(v);
    if (out_[v] != kAbsent) inside[out_[v]] = in_side ? 2 * room : 1 - room;
    if (in_[v] != kAbsent)
      inside[in_[v]] = in_side || cut.separator.contains(v) ? 1 - room : 2 * room;
  }
  return inside;
}

void CoverProgram::propose(const std::vector<double>& point) {
  units_.clear();
  for (const double x : point) {
    units_.push_back(static_cast<std::int64_t>(x * kOne) + 1);
    fingerprint_ = scramble(fingerprint_ + static_cast<std::uint64_t>(units_.back()));
  }
}

std::int64_t CoverProgram::cover_of(Vertex u, Vertex v) const {
  return is_arc(u, v) ? units_[out_[u]] + units_[in_[v]] : kOne;
}

Cut CoverProgram::cut_at(std::int64_t threshold) const {
  Cut cut{VertexSet(n_, unmetered()), VertexSet(n_, unmetered())};
  for (Vertex v = 0; v < n_; ++v) {
    if (out_[v] != kAbsent && units_[out_[v]] < threshold) {
      cut.side.insert(v);
    } else if (in_[v] == kAbsent || units_[in_[v]] > kOne - threshold) {
      cut.separator.insert(v);
    }
  }
  return cut;
}

// For any threshold t, the out-copies of at least t and the in-copies of more than 1 - t cover all
// edges, and on average over t they weigh what the fractional cover does.
void CoverProgram::accept_proposal(const Graph& own) {
  std::vector<std::int64_t> thresholds{1};
  for (Vertex v = 0; v < n_; ++v) {
    if (out_[v] != kAbsent)
      thresholds.push_back(std::clamp<std::int64_t>(units_[out_[v]] + 1, 1, kOne));
  }
  const Vertex before = best_.size();
  for (const std::int64_t threshold : thresholds) {
    Cut cut = cut_at(threshold);
    if (cut.size() < best_.size()) best_ = std::move(cut);
  }
  if (best_.size() == before || crossing_edge(own, best_)) fail_on_divergence();
}

void CoverProgram::put_fingerprint(BitWriter& out) const {
  out.put(fingerprint_, kFingerprintBits);
}

void CoverProgram::check_fingerprint(BitReader& in) const {
  if (in.get(kFingerprintBits) != fingerprint_ % (1U << kFingerprintBits)) fail_on_divergence();
}

void fail_on_divergence() {
  throw PeerError("the parties computed different centres; use the same build on both sides");
}

}  // namespace menger
