#pragma once

#include "core/cut.hpp"
#include "core/random.hpp"
#include "protocols/cutting_plane/cutting_plane.hpp"
#include "protocols/exchanges/questions.hpp"
#include "protocols/exchanges/sent_so_far.hpp"

namespace menger {

/// The party with fewer edges, which only answers. Each answer stands beside its question, in the
/// file that is named after the exchange.
class Follower {
 public:
  Follower(const Party& party, bool guarantee, Vocabulary vocabulary);

  /// Answers questions until the leader finishes.
  Closing run();
  /// The last weak side that none of this party's edges crosses.
  const std::optional<Cut>& proved_cut() const { return sent_.proved; }

  /// What a question's bits are booked to, and who reads it and writes the reply.
  struct Exchange {
    const char* phase;
    void (Follower::*answer)(BitReader& in, BitWriter& out);
  };
  static Exchange exchange_of(Question question);

 private:
  void answer_survey(BitReader& in, BitWriter& out);
  void answer_neighbourhoods(BitReader& in, BitWriter& out);
  void answer_sketches(BitReader& in, BitWriter& out);
  void answer_crossing_edges(BitReader& in, BitWriter& out);
  void answer_edge_sample(BitReader& in, BitWriter& out);
  void answer_certificate_size(BitReader& in, BitWriter& out);
  void answer_exact_costs(BitReader& in, BitWriter& out);
  void answer_certificate(BitReader& in, BitWriter& out);
  void answer_all_edges(BitReader& in, BitWriter& out);
  void answer_lightest(BitReader& in, BitWriter& out);
  void answer_fallback_bound(BitReader& in, BitWriter& out);
  void answer_remaining_edges(BitReader& in, BitWriter& out);
  void answer_columns(BitReader& in, BitWriter& out);
  void answer_neighbours_of_set(BitReader& in, BitWriter& out);
  void answer_top_up(BitReader& in, BitWriter& out);
  void answer_weak_sides(BitReader& in, BitWriter& out);
  void accept_cover_problem(BitReader& in, BitWriter& out);
  void accept_closing(BitReader& in, BitWriter& out);

  /// What `certificate` costs at least, if it takes k forests or more.
  std::uint64_t least_certificate_bits(Vertex k) const;
  Vertex neighbour_in(Vertex u, const VertexSet& targets);
  void put_counted_edges(BitWriter& out, std::span<const Edge> edges) const;

  const Party& party_;
  bool guarantee_;
  Vocabulary vocabulary_;
  const Graph& own_;
  Vertex n_;
  Random random_;
  VertexSet unfetched_;
  Cut last_cut_;
  SentSoFar sent_;
  double sample_degree_ = 0;
  Vec<Edge> certificate_{unmetered()};
  std::optional<BitMatrix> rows_;
  std::optional<CoverProblem> cover_;
  std::optional<Closing> closing_;
};

}  // namespace menger
