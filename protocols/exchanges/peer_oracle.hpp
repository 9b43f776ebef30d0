#pragma once

#include "protocols/exchanges/questions.hpp"
#include "protocols/exchanges/sent_so_far.hpp"
#include "search/oracle.hpp"

namespace menger {

/// Thrown before a question whose answer could take the channel past its limit.
struct OverLimit : std::exception {};

/// The leader's view of the graph: its own edges, and what the follower answers. Each question
/// stands beside its answer, in the file that is named after the exchange.
class PeerOracle final : public Oracle {
 public:
  /// Without a `lazy_budget`, lazy cuts never hand over. `guarantee` is the agreed setting.
  PeerOracle(const Party& party, std::uint64_t follower_edges,
             std::optional<std::uint64_t> lazy_budget, bool guarantee, Vocabulary vocabulary);

  Survey survey(const Query& query) override;
  QuestionCosts question_costs() const override { return {neighbourhood_bits_, sum_bits_, false}; }
  BitMatrix neighbourhoods(const VertexSet& vertices) override;
  void sketch(SketchBlock& block, const VertexSet& whose) override;
  Graph certificate(Vertex k, const VertexSet& whole) override;
  EdgePool& begin_flows(std::size_t count) override;
  void pose_cut(const Terminals& terminals, Vertex deficit) override;
  std::optional<Cut> answer_cuts() override;

  struct ExactCosts {
    std::uint64_t all_edges_bits;
    std::uint64_t certificate_bits;
  };
  /// Asks what `send-all` and `certificate` would cost, to the bit.
  ExactCosts exact_costs(Vertex k, const VertexSet& whole);
  std::vector<Edge> all_edges();
  /// The exact minimum cut, with its paths added to the pool.
  Cut cut_by_cutting_plane(const Terminals& terminals);

  /// Ends the questions. An error bound other than 0 or the requested one is rounded up to a float,
  /// here too.
  void close(Closing& closing);

  // The questions of the extended vocabulary.

  struct Lightest {
    Vertex vertex;
    Vertex follower_degree;
  };
  /// The one of `among`, which is not empty, at which the follower has the fewest edges.
  Lightest lightest(const VertexSet& among);
  /// What the cheaper of those two costs at least, if a certificate takes k forests or more.
  std::uint64_t fallback_bound(Vertex k);
  /// All the follower's edges, of which only the unsent ones cost bits.
  std::vector<Edge> all_edges_without_repeats();
  /// The same, unless the total would pass twice what `certificate` costs at least with k forests.
  std::optional<std::vector<Edge>> edges_within_twice_certificate(Vertex k);
  /// Marks in row v of `signatures` which of `columns`, from `first` on, are in N[v], for each v of
  /// `whose`. `columns` must start the public column_order.
  void read_columns(const VertexSet& whose, std::span<const Vertex> columns, Vertex first,
                    BitMatrix& signatures);
  /// The neighbours of a set in the whole graph.
  VertexSet neighbours_of_set(const VertexSet& set);

  struct TopUp {
    std::vector<Edge> edges;
    /// A vertex that has no more edges and is not adjacent to the sink, if one fell short. The
    /// others then get as many edges fewer as it lacks.
    Vertex exhausted = kNoVertex;
  };
  /// Asks for unsent edges at some vertices, in increasing order.
  TopUp top_up(std::span<const Need> needs);

  struct Crossings {
    std::vector<Edge> edges;
    /// The smallest of the cuts that no edge crosses. Only smaller ones then get edges.
    std::optional<Cut> proved;
  };
  /// Asks for edges across cuts of fewer than k vertices.
  Crossings cross(std::span<const WeakSide> sides, Vertex k);

  const SentSoFar& sent() const { return sent_; }
  std::uint64_t follower_edges() const { return follower_edges_; }
  /// Requires the survey.
  const Vec<Vertex>& follower_degrees() const { return follower_degrees_; }

  /// From now on the channel's total stays within `bits`. Before that stops a question, `raise` is
  /// asked once for a higher limit.
  void limit_total(std::uint64_t bits, std::function<std::uint64_t()> raise = {}) {
    limit_ = bits;
    raise_limit_ = std::move(raise);
  }

 private:
  /// Sends the question, followed by whatever `write` adds.
  template <class Write>
  void ask(Question question, Write write) {
    party_.channel.send(phase_of(question), [&](BitWriter& out) {
      put_question(out, question, vocabulary_);
      write(out);
    });
  }
  /// Sends the question if it and an answer of `answer_bits` fit the limit.
  template <class Write>
  void ask_within_limit(Question question, std::uint64_t answer_bits, Write write) {
    BitWriter message;
    put_question(message, question, vocabulary_);
    write(message);
    require_room(message.bits().size + answer_bits);
    party_.channel.send(phase_of(question), [&](BitWriter& out) { out = std::move(message); });
  }
  /// Throws OverLimit unless there is.
  void require_room(std::uint64_t bits);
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
  std::vector<Edge> get_remaining_and_add_sent(BitReader& in) const;
  EdgePool& pool();
  void pool_all_edges();
  bool fetch_edges_if_due();
  std::optional<Cut> ask_about_cut();

  const Party& party_;
  const Graph& own_;
  Vertex n_;
  std::uint64_t follower_edges_;
  std::optional<std::uint64_t> lazy_budget_;
  bool guarantee_;
  Vocabulary vocabulary_;
  std::uint64_t limit_ = ~std::uint64_t{0};
  std::function<std::uint64_t()> raise_limit_;
  double neighbourhood_bits_ = 0;
  double sum_bits_;
  Vec<Vertex> follower_degrees_{unmetered()};
  /// The vertices whose neighbourhoods have not been requested.
  VertexSet unfetched_;
  std::optional<std::uint64_t> certificate_edges_;
  std::optional<EdgePool> pool_;
  SentSoFar sent_;

  // The lazy cut in hand.
  const Terminals* terminals_ = nullptr;
  Vertex deficit_ = 0;
  std::uint64_t bits_before_source_ = 0;
  Cut last_cut_;
  /// What questions about cuts have cost since edges were last requested in bulk.
  std::uint64_t question_bits_ = 0;
  Vertex sample_degree_ = 0;
  bool pool_is_complete_ = false;
  bool outgrew_cutting_plane_ = false;
};

/// The vertices in the public random order in which signatures take them as columns.
Vec<Vertex> column_order(const Party& party);

/// n log2² n, the unit of an s-t cut's cost.
std::uint64_t n_log_squared(Vertex n);

}  // namespace menger
