// Cuts of edges, in directed graphs and with weights, as results.
#pragma once

#include "tools/flags/weighted_input.hpp"

namespace menger {

/// Exactly, as in "2.5".
std::string weight_text(Weight weight, unsigned decimals);
/// A whole number, or else the nearest double.
Json weight_json(Weight weight, unsigned decimals);

/// The first `most` edges, for a summary: "a -- b, c -- d", or with "->" for arcs.
std::string edge_listing(const VertexNames& names, std::span<const Edge> edges, bool are_arcs,
                         std::size_t most);

/// What the cut consists of, in words: "3 edges", "1 arc" or "2 vertices".
std::string members_in_words(const WeightedInput& input, std::size_t count);

/// The fields that give the graph's size and say what was asked.
void report_weighted_question(Report& report, const WeightedInput& input,
                              const WeightedQuery& query);
/// `connectivity`, and `connectivity_exact` as text where the weights have decimals.
void report_weighted_connectivity(Report& report, const WeightedInput& input,
                                  std::optional<Weight> weight);
void describe_weighted_size(Report& report, const WeightedInput& input);

/// For a query with `at_least` that found no cut below it.
bool weighted_bound_holds(const WeightedGraph& graph, const WeightedQuery& query);

/// The question and its answer.
void report_weighted_cut(Report& report, const WeightedInput& input, const WeightedQuery& query,
                         const std::optional<WeightedCut>& cut);

}  // namespace menger
