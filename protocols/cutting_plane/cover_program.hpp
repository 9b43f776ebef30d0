// A minimum A-B cut as the linear program of a bipartite vertex cover (Blikstad et al.,
// Definition 10.1), as far as both parties know it.
//
// The bipartite graph has an out-copy of each vertex outside B and an in-copy of each outside A.
// Its covers are the A-B cuts: a cut vertex has all its copies in the cover, a vertex of L only
// its in-copy, and one of R only its out-copy. The program has a variable for each copy.
#pragma once

#include "core/flow/edge_pool.hpp"
#include "protocols/cutting_plane/cutting_plane.hpp"
#include "protocols/cutting_plane/volumetric_centre.hpp"

namespace menger {

class CoverProgram {
 public:
  /// Objections are decided on a point rounded up to whole units, in exact arithmetic.
  static constexpr std::int64_t kOne = std::int64_t{1} << 30;

  CoverProgram(Vertex n, const CoverProblem& problem);

  std::size_t dimension() const { return dimension_; }
  /// The unit cube, the edge between each vertex's two copies, and the published edges.
  const std::vector<Constraint>& known() const { return known_; }
  void publish(Edge edge);

  /// Whether the published edges hold as many disjoint paths as the best cut has vertices.
  bool is_solved() { return published_.augment(best_.size()) >= best_.size(); }
  /// F + 1/3, where a cover of size F would beat the best cut.
  double weight_bound() const { return cover_offset_ + best_.size() - 1 + 1.0 / 3; }
  /// A minimum cover of the published edges, moved so that every slack is at least 1/(8d).
  /// Requires that is_solved() has just said no.
  std::vector<double> interior_point();

  /// Makes `point`, rounded up, the proposal that the parties test their edges against.
  void propose(const std::vector<double>& point);
  /// The proposal's weight on the worse covered of the edge's two arcs. Under kOne is uncovered.
  std::int64_t cover_of(Edge edge) const {
    return std::min(cover_of(edge.u, edge.v), cover_of(edge.v, edge.u));
  }
  /// Rounds a proposal that covers every edge to a better cut. `own` are this party's edges.
  void accept_proposal(const Graph& own);

  /// A few bits of a running hash of all proposals, by which the parties notice that they differ.
  void put_fingerprint(BitWriter& out) const;
  void check_fingerprint(BitReader& in) const;

  CoverResult solution() const { return {best_, edges_}; }
  CoverResult given_up() const { return {std::nullopt, edges_}; }

 private:
  bool is_arc(Vertex u, Vertex v) const;
  void require_cover(Vertex u, Vertex v);
  std::int64_t cover_of(Vertex u, Vertex v) const;
  Cut cut_at(std::int64_t threshold) const;

  Vertex n_;
  Terminals terminals_;
  EdgePool published_;
  std::vector<Edge> edges_;
  Cut best_;
  std::size_t dimension_ = 0;
  std::vector<std::size_t> out_;
  std::vector<std::size_t> in_;
  std::vector<Constraint> known_;
  double cover_offset_ = 0;
  std::vector<std::int64_t> units_;
  std::uint64_t fingerprint_ = 0;
};

/// The parties' floating-point arithmetic has given different results.
[[noreturn]] void fail_on_divergence();

}  // namespace menger
