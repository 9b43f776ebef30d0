#pragma once

#include "search/lazy_flows.hpp"
#include "streaming/open_cuts.hpp"

namespace menger {

/// The flows advance too slowly, and the whole graph is smaller than their sample. It has at most
/// `edges` edges.
struct FlowsStalled : std::exception {
  explicit FlowsStalled(std::uint64_t edge_count) : edges(edge_count) {}
  std::uint64_t edges;
};

/// Answers each question with one pass.
class StreamOracle : public Oracle {
 public:
  StreamOracle(EdgeStream& stream, std::uint64_t seed);

  Survey survey(const Query& query) override;
  QuestionCosts question_costs() const override;
  BitMatrix neighbourhoods(const VertexSet& vertices) override;
  void sketch(SketchBlock& block, const VertexSet& whose) override;
  /// Needs no survey.
  Graph certificate(Vertex k, const VertexSet& whole) override;
  EdgePool& begin_flows(std::size_t count) override;
  void pose_cut(const Terminals& terminals, Vertex deficit) override;
  std::optional<Cut> answer_cuts() override;
  void hear_reveals(std::size_t count) override;

  /// From now on the flows may throw FlowsStalled.
  void allow_giving_up() { may_give_up_ = true; }
  /// Requires the survey. If edges repeat, an upper bound.
  std::uint64_t edge_count() const { return edge_count_; }
  /// The space that certificate(k) and solving it will take.
  double certificate_bits(Vertex k) const;
  /// The space that `count` flows will take.
  double flow_bits(std::size_t count) const;

 private:
  std::uint64_t certificate_buffer_edges(Vertex k) const;
  double sample_degree_for(std::size_t flows) const;
  void sample_edges();
  void give_up_if_allowed() const;
  /// `text` has a {} for the number of `more` edges, which it holds from now on.
  void tell_kept(std::string_view text, std::span<const Edge> more);

  EdgeStream& stream_;
  Vertex n_;
  std::uint64_t salt_;
  Vec<Vertex> degrees_;
  std::uint64_t edge_count_ = kMaxEdges;
  double sample_degree_ = 0;
  std::optional<EdgePool> pool_;
  OpenCuts open_cuts_;
  std::size_t flows_ = 0;
  std::uint64_t crossing_passes_ = 0;
  bool may_give_up_ = false;
  /// Only while notes are on, and never read by the algorithm.
  std::vector<Edge> noted_edges_;
};

}  // namespace menger
