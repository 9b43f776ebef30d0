// One run of a sweep, as its model sees it.
#pragma once

#include <fmt/format.h>

#include "core/instance.hpp"
#include "core/method.hpp"
#include "tools/cli/command.hpp"
#include "tools/sweep/results.hpp"

namespace menger {

/// A loaded graph, a question about it, and the row to fill in. What is known of the answer stays
/// private, so that no method can see it.
class Trial {
 public:
  /// Reads or generates the graph of `run`.
  Trial(ResultRow run, const Extensions& extensions);

  const ResultRow& row() const { return row_; }
  const Extensions& extensions() const { return extensions_; }
  /// As the model's own command would get them: `algorithm`, `problem`, `seed`, `error`, `from` and
  /// `to`, and the run's further flags.
  const Options& options() const { return options_; }
  const SearchSettings& settings() const { return settings_; }
  const NamedGraph& input() const { return input_; }
  Problem problem() const;
  const Query& query() const { return query_; }
  /// Only for a family: its edges in the order in which gen would write them.
  void for_each_generated_edge(const EdgeVisitor& visit) const { for_each_edge_(visit); }

  template <class Value>
  void set(std::string_view column, const Value& value) {
    row_.set(column, fmt::format("{}", value));
  }
  /// Of the method alone.
  void set_seconds(double seconds);
  /// Appends to `by_phase`.
  void add_phase(std::string_view phase, std::uint64_t cost);

  /// Checks the cut against the edges, and its size against the family's proved answer or else the
  /// exact solver's.
  void judge_cut(const Answer& answer);
  /// For the other problems: the size of what was found, and of an exact answer.
  void judge_count(std::uint64_t count, std::uint64_t expected, bool is_correct,
                   double error_bound = 0);

 private:
  void read_file();
  void generate_graph();
  void choose_ends();
  bool is_true_cut(const Separation& separation) const;

  ResultRow row_;
  const Extensions& extensions_;
  Options options_;
  SearchSettings settings_;
  NamedGraph input_;
  Query query_;
  std::function<void(const EdgeVisitor&)> for_each_edge_;
  std::optional<Vertex> known_;
  std::optional<Edge> ends_;
};

}  // namespace menger
