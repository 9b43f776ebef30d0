#pragma once

#include "protocols/exchanges/questions.hpp"
#include "search/oracle.hpp"

namespace menger {

/// Thrown before a question whose answer could take the channel past its limit.
struct OverLimit : std::exception {};

/// The leader's view of the graph: its own edges, and what the follower answers. Each question
/// stands beside its answer, in the file that is named after the exchange.
class PeerOracle final : public Oracle {
 public:
  /// Without a `lazy_budget`, lazy cuts never hand over.
  PeerOracle(const Party& party, std::uint64_t follower_edges,
             std::optional<std::uint64_t> lazy_budget);

  Survey survey(const Query& query) override;
  Prices prices() const override { return {row_bits_, sum_bits_, false}; }
  BitMatrix rows(const VertexSet& vertices) override;
  void sketch(SketchBlock& block, const VertexSet& whose) override;
  Graph certificate(Vertex k, const VertexSet& whole) override;
  EdgePool& begin_flows(std::size_t count) override;
  void pose_cut(const Terminals& terminals, Vertex deficit) override;
  std::optional<Cut> answer_cuts() override;

  struct Quote {
    std::uint64_t all_edges_bits;
    std::uint64_t certificate_bits;
  };
  /// Asks what the two safe protocols would cost, to the bit.
  Quote quote(Vertex k, const VertexSet& whole);
  std::vector<Edge> all_edges();
  /// The exact minimum cut, with its paths added to the pool.
  Cut cut_by_cutting_plane(const Terminals& terminals);

  /// From now on the channel's total stays within `bits`.
  void limit_total(std::uint64_t bits) { limit_ = bits; }
  bool outgrew_cutting_plane() const { return outgrew_cutting_plane_; }

 private:
  /// Sends the question if it and an answer of `answer_bits` fit the limit.
  template <class Write>
  void ask_within_limit(Question question, std::uint64_t answer_bits, Write write) {
    ask(party_, question, [&](BitWriter& out) {
      write(out);
      if (out.bits().size + answer_bits > bits_left()) throw OverLimit();
    });
  }
  std::uint64_t bits_left() const {
    return limit_ - std::min(limit_, party_.channel.bits_so_far());
  }
  /// Upper bounds.
  std::uint64_t edge_bits(std::uint64_t edges) const;
  std::uint64_t all_edges_bits() const { return edge_bits(follower_edges_); }
  [[noreturn]] static void fail_on_shared_edge();
  std::vector<Edge> edge_sample(Vertex degree, std::uint64_t most);
  void order_certificate(Vertex k, const VertexSet& whole);
  std::vector<Edge> receive_counted_edges(std::uint64_t most);
  EdgePool& pool();
  void pool_all_edges();
  bool buy_edges_if_due();
  std::optional<Cut> ask_about_cut();

  const Party& party_;
  const Graph& own_;
  Vertex n_;
  std::uint64_t follower_edges_;
  std::optional<std::uint64_t> lazy_budget_;
  std::uint64_t limit_ = ~std::uint64_t{0};
  double row_bits_ = 0;
  double sum_bits_;
  Vec<Vertex> follower_degrees_{unmetered()};
  VertexSet untold_;
  std::optional<std::uint64_t> certificate_edges_;
  std::optional<EdgePool> pool_;

  // The lazy cut in hand.
  const Terminals* terminals_ = nullptr;
  Vertex deficit_ = 0;
  std::uint64_t bits_before_source_ = 0;
  Cut last_cut_;
  /// What questions about cuts have cost since edges were last bought in bulk.
  std::uint64_t rent_ = 0;
  Vertex sample_degree_ = 0;
  bool pool_is_complete_ = false;
  bool outgrew_cutting_plane_ = false;
};

/// n log2² n, the unit of an s-t cut's cost.
std::uint64_t n_log_squared(Vertex n);

}  // namespace menger
