#pragma once

#include "protocols/exchanges/peer_oracle.hpp"
#include "protocols/lazy/growing_pool.hpp"
#include "search/search.hpp"

namespace menger {

/// What a lazy search is about to do.
struct LazyStep {
  /// The pool is being made k-connected for this k.
  Vertex level;
  /// Of the next question and its answer; none if the step is only the leader's own work.
  std::uint64_t likely_bits = 0;
  std::uint64_t most_bits = 0;
  std::uint64_t edges = 0;
  /// What all the weak sides in sight would cost, of which the question may hold only some.
  std::uint64_t weak_side_bits = 0;
  /// A top-up of all the vertices that are short.
  bool is_whole_top_up = false;
};

/// Only a top-up can be made smaller, and only so far; otherwise `take_less` stops the search.
enum class Verdict { take, take_less, stop };

/// The lazy protocol for a global cut or a sink, in the steps of docs/algorithms/protocols.md.
/// Exact, and right with an edge that both parties hold.
class LazySearch {
 public:
  using Judge = std::function<Verdict(const LazyStep&)>;

  LazySearch(const Party& party, PeerOracle& oracle);

  /// Goes on until `best` is the answer, or else returns false at the first step that is refused.
  bool run(const Judge& judge);

  /// Names a vertex of at most this degree. A level above that starts with it, and so falls.
  void suspect(Vertex v, Vertex degree) { suspect_ = {v, degree}; }

  const Incumbent& best() const { return best_; }
  const GrowingPool& pool() const { return pool_; }
  /// The vertices whose neighbours are a cut for the query, as far as the pool shows.
  VertexSet separable() const;
  /// The likely cost of topping every vertex up to k.
  std::uint64_t top_up_bits(Vertex k) const { return top_up_step(needs_for(k)).likely_bits; }

 private:
  bool is_done() const { return best_.is_final() || best_.below <= reached_; }
  std::vector<Need> needs_for(Vertex k) const;
  bool narrow_to_suspect(std::vector<Need>& needs) const;
  LazyStep top_up_step(std::span<const Need> needs) const;
  bool top_up(const Judge& judge);
  bool cross_weak_sides(const Judge& judge);
  bool fit_top_up(std::vector<Need>& needs, const Judge& judge) const;
  void offer(Cut cut);

  const Party& party_;
  PeerOracle& oracle_;
  Vertex n_;
  GrowingPool pool_;
  Random random_;
  Incumbent best_;
  /// The pool has no cut below this.
  Vertex reached_ = 0;
  Vertex level_ = 0;
  std::optional<std::pair<Vertex, Vertex>> suspect_;
};

}  // namespace menger
