// The inputs of a check: graphs, each with a question, and a split or an order.
#pragma once

#include <deque>

#include "tools/check/small_graphs.hpp"
#include "tools/check/subject.hpp"

namespace menger {

/// The same seed gives the same cases, as long as they are asked for in the same way.
class CaseMaker {
 public:
  CaseMaker(const Subject& subject, std::vector<QuestionKind> questions, std::uint64_t seed);

  /// The next case on the small graphs. Each comes with every question, and every split or order.
  std::optional<TestCase> next_small();
  /// All graphs up to this size have been handed out in that way.
  Vertex small_size_done() const { return small_size_done_; }

  /// A case on the next of the shapes, with the next question and the next split or order.
  TestCase next_shaped(Vertex n);

  /// The graph with its vertices shuffled, and changed if the model needs that. Nothing if it is
  /// too small for the question. The ways to lay out edges are numbered, and any number will do.
  std::optional<TestCase> pose(const Graph& graph, const QuestionKind& question,
                               std::uint64_t layout);
  /// The layout in which a stream has deletions.
  static constexpr std::uint64_t kWithDeletions = 3;

 private:
  void add_small_cases(const Graph& graph);
  void fit_to_model(TestCase& input);
  bool ask(TestCase& input, const std::string& query);
  void choose_ends(TestCase& input, const Graph& graph, Vertex most);
  void divide_edges(TestCase& input, std::uint64_t layout);
  void order_edges(TestCase& input, std::uint64_t layout, bool takes_deletions);

  const Subject& subject_;
  std::vector<QuestionKind> questions_;
  Random random_;
  SmallGraphs small_graphs_;
  std::deque<TestCase> small_cases_;
  Vertex small_size_ = 0;
  Vertex small_size_done_ = 0;
  std::uint64_t shaped_ = 0;
};

}  // namespace menger
