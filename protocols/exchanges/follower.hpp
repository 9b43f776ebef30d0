#pragma once

#include "core/cut.hpp"
#include "core/random.hpp"
#include "protocols/cutting_plane/cutting_plane.hpp"
#include "protocols/exchanges/questions.hpp"

namespace menger {

/// The party with fewer edges, which only answers. Each answer stands beside its question, in the
/// file that is named after the exchange.
class Follower {
 public:
  explicit Follower(const Party& party);

  /// Answers questions until the leader finishes.
  Closing run();

  /// What a question's bits are booked to, and who reads it and writes the reply.
  struct Exchange {
    const char* phase;
    void (Follower::*answer)(BitReader& in, BitWriter& out);
  };
  static Exchange exchange_of(Question question);

 private:
  void answer_survey(BitReader& in, BitWriter& out);
  void answer_rows(BitReader& in, BitWriter& out);
  void answer_sketches(BitReader& in, BitWriter& out);
  void answer_crossing_edges(BitReader& in, BitWriter& out);
  void answer_edge_sample(BitReader& in, BitWriter& out);
  void answer_certificate_size(BitReader& in, BitWriter& out);
  void answer_quote(BitReader& in, BitWriter& out);
  void answer_certificate(BitReader& in, BitWriter& out);
  void answer_all_edges(BitReader& in, BitWriter& out);
  void accept_cover_problem(BitReader& in, BitWriter& out);
  void accept_closing(BitReader& in, BitWriter& out);

  Vertex neighbour_in(Vertex u, const VertexSet& targets);
  void put_counted_edges(BitWriter& out, std::span<const Edge> edges) const;

  const Party& party_;
  const Graph& own_;
  Vertex n_;
  Random random_;
  VertexSet untold_;
  Cut last_cut_;
  double sample_degree_ = 0;
  Vec<Edge> certificate_{unmetered()};
  std::optional<BitMatrix> rows_;
  std::optional<CoverProblem> cover_;
  std::optional<Closing> closing_;
};

}  // namespace menger
