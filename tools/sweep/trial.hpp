// One run of a sweep, as its model sees it.
#pragma once

#include <fmt/format.h>

#include "core/instance.hpp"
#include "core/method.hpp"
#include "streaming/metered_stream.hpp"
#include "tools/check/verdict.hpp"
#include "tools/cli/command.hpp"
#include "tools/sweep/results.hpp"

namespace menger {

/// A loaded graph, a question about it, and the row to fill in. No method gets to see it.
class Trial {
 public:
  /// Reads or generates the graph of `run`.
  Trial(ResultRow run, const Extensions& extensions);
  Trial(const Trial&) = delete;
  Trial& operator=(const Trial&) = delete;

  const ResultRow& row() const { return row_; }
  const Extensions& extensions() const { return extensions_; }
  /// As the model's own command would get them: `algorithm`, `problem`, `seed`, `error`, `from` and
  /// `to`, and the run's further flags.
  const Options& options() const { return options_; }
  const SearchSettings& settings() const { return settings_; }
  const NamedGraph& input() const { return input_; }
  const Query& query() const { return query_; }
  /// For a family in the order in which gen would write them, and for a file sorted.
  void for_each_edge(const EdgeVisitor& visit) const { instance_.for_each_edge(visit); }

  template <class Value>
  void set(std::string_view column, const Value& value) {
    row_.set(column, fmt::format("{}", value));
  }
  /// Of the method alone.
  void set_seconds(double seconds);
  /// Appends to `by_phase`.
  void add_phase(std::string_view phase, std::uint64_t cost);

  /// Which edges Alice has under the row's split.
  std::function<bool(Vertex, Vertex)> division() const;
  /// The user's problem that is asked, or null.
  const GraphProblem* own_problem() const;

  /// What a family has proved of the connectivity. Only for the judge.
  std::optional<Vertex> known_connectivity() const { return instance_.connectivity(); }
  void record(const Verdict& verdict);
  void set_stream_costs(const StreamCosts& costs);
  /// Sets the degrees, and the diameter if that is quickly found.
  void describe_graph();

 private:
  void read_file();
  void generate_graph();
  void choose_ends();

  ResultRow row_;
  const Extensions& extensions_;
  Options options_;
  SearchSettings settings_;
  NamedGraph input_;
  Query query_;
  Instance instance_;
};

}  // namespace menger
