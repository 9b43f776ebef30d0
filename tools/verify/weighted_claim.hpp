// A result about edges, a directed graph or weights, to be checked against its graph.
#pragma once

#include "tools/flags/weighted_input.hpp"
#include "tools/verify/claim.hpp"

namespace menger {

/// The options, with what the results say of their question wherever no flag does.
Options options_for(const std::vector<Json>& results, Options options);

/// Whether such results need a WeightedClaim. Those of `components` never do.
bool needs_weighted_claim(const std::vector<Json>& results, const Options& options);

/// Its readers throw Refuted for what does not fit the graph.
class WeightedClaim {
 public:
  WeightedClaim(const WeightedInput& input, const Json& result);
  WeightedClaim(const WeightedClaim&) = delete;
  WeightedClaim& operator=(const WeightedClaim&) = delete;

  const WeightedQuery& query() const { return query_; }
  bool has(const char* field) const { return fields_.has(field); }
  /// A listed cut, without its side.
  WeightedCut members_of(const Json& list) const;
  /// The field `cut`, with the result's own side if it names one.
  WeightedCut cut() const;
  std::vector<std::vector<Vertex>> paths() const { return fields_.paths(); }

  /// Returns what it has shown.
  std::string verify() const;

 private:
  /// A listed cut. Its side is found by searching the graph without it.
  WeightedCut separating(const Json& list) const;
  void require_connectivity(std::optional<Weight> weight, std::string_view subject) const;
  std::string verify_one_cut() const;
  std::string verify_absence() const;
  void verify_paths(std::size_t needed) const;
  std::string verify_all_cuts() const;

  const WeightedInput& input_;
  const WeightedGraph& graph_;
  const Json& result_;
  Graph no_graph_;
  /// Only to read names and numbers.
  Claim fields_;
  WeightedQuery query_;
};

}  // namespace menger
