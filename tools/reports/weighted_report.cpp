#include "tools/reports/weighted_report.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "core/vertex_set.hpp"

namespace menger {
namespace {

Json number_of_text(const std::string& text) {
  const std::optional<std::uint64_t> whole = to_whole(text);
  return whole ? Json(*whole) : or_null(to_real(text));
}

std::string why_no_cut_exists(const WeightedInput& input, const WeightedQuery& query) {
  if (input.names.size() == 1) return "a single vertex has no cut";
  if (connectivity_without_cut(input.graph, query)) {
    return fmt::format(
        "{}, so there is no cut; {} by convention",
        query.sink ? "all other vertices are adjacent to the sink" : "the graph is complete",
        input.has_weights() ? "the weight of all vertices but one" : "n - 1");
  }
  for (const Vertex u : query.from) {
    if (std::ranges::none_of(query.to,
                             [&](Vertex v) { return input.graph.find_edge(u, v).has_value(); }))
      continue;
    return "the two ends are adjacent, so no set of vertices separates them";
  }
  return "every cut has a vertex that cannot be removed";
}

std::string why_no_cut_is_needed(const WeightedInput& input, const WeightedQuery& query) {
  if (query.between_sets()) return "no path leads from the one end to the other";
  if (!input.graph.is_directed()) {
    return "the graph is disconnected; --largest-component asks about its main part";
  }
  return query.sink ? "some vertices have no path to the sink"
                    : "the graph is not strongly connected; --largest-component asks about its "
                      "main part";
}

void report_cut_members(Report& report, const WeightedInput& input, const WeightedCut& cut) {
  constexpr std::size_t kMostMembers = 200;
  constexpr std::size_t kMostOfTheSide = 20;
  const VertexNames& names = input.names;
  const bool is_directed = input.graph.is_directed();
  if (input.remove == Removal::edges) {
    report.field("cut", names_of(names, cut.edges));
    report.line("cut", edge_listing(names, cut.edges, is_directed, kMostMembers));
  } else {
    report.field("cut", names_of(names, cut.vertices));
    report.line("cut", listing(names, cut.vertices, kMostMembers));
  }
  const VertexSet source = VertexSet::of(names.size(), cut.source_side, unmetered());
  const VertexSet sink = ~(source | VertexSet::of(names.size(), cut.vertices, unmetered()));
  const bool is_source =
      std::pair(source.size(), source.first()) < std::pair(sink.size(), sink.first());
  const Vec<Vertex> side = (is_source ? source : sink).members();
  report.field("side", names_of(names, side));
  report.line("smaller side", listing(names, side, kMostOfTheSide));
  if (!is_directed) return;
  report.field("side_is", is_source ? "source" : "sink");
  report.line("", is_source ? "without the cut, no path leads from this side to the other"
                            : "without the cut, no path leads to this side from the other");
}

}  // namespace

std::string weight_text(Weight weight, unsigned decimals) {
  std::string text = fmt::format("{:0{}}", weight, decimals + 1);
  text.insert(text.size() - decimals, ".");
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

Json weight_json(Weight weight, unsigned decimals) {
  return number_of_text(weight_text(weight, decimals));
}

std::string edge_listing(const VertexNames& names, std::span<const Edge> edges, bool are_arcs,
                         std::size_t most) {
  std::string text;
  for (const Edge& edge : edges.first(std::min(most, edges.size()))) {
    text += fmt::format("{}{} {} {}", text.empty() ? "" : ", ", listing(names, {&edge.u, 1}, 1),
                        are_arcs ? "->" : "--", listing(names, {&edge.v, 1}, 1));
  }
  if (edges.size() > most) {
    text += fmt::format(" ... ({} in all; --json lists them)", with_commas(edges.size()));
  }
  return edges.empty() ? "none needed" : text;
}

std::string members_in_words(const WeightedInput& input, std::size_t count) {
  if (input.remove == Removal::vertices) return counted(count, "vertex", "vertices");
  return counted(count, input.graph.is_directed() ? "arc" : "edge");
}

void report_weighted_question(Report& report, const WeightedInput& input,
                              const WeightedQuery& query) {
  const Options& options = report.options();
  report.graph_fields(input.names.size(), input.graph.edges().size());
  report.field("remove", input.remove == Removal::edges ? "edges" : "vertices");
  report.field("directed", input.graph.is_directed());
  if (options.has("weights")) report.field("weights", options.text("weights"));
  if (options.has("vertex-weights")) report.field("vertex_weights", options.text("vertex-weights"));
  report.ends(input.names, query);
}

void report_weighted_connectivity(Report& report, const WeightedInput& input,
                                  std::optional<Weight> weight) {
  report.field("connectivity", weight ? weight_json(*weight, input.decimals) : Json());
  const std::string text = weight ? weight_text(*weight, input.decimals) : "none";
  if (weight && input.decimals > 0) report.field("connectivity_exact", text);
  report.line("connectivity", text);
}

void describe_weighted_size(Report& report, const WeightedInput& input) {
  report.describe_size(input.names.size(), input.graph.edges().size(),
                       input.graph.is_directed() ? "arc" : "edge");
}

bool weighted_bound_holds(const WeightedGraph& graph, const WeightedQuery& query) {
  return query.at_least.value_or(0) <=
         connectivity_without_cut(graph, query).value_or(kIrremovable);
}

void report_weighted_cut(Report& report, const WeightedInput& input, const WeightedQuery& query,
                         const std::optional<WeightedCut>& cut) {
  report_weighted_question(report, input, query);
  const bool holds = !query.at_least || (!cut && weighted_bound_holds(input.graph, query));
  if (query.at_least) {
    const std::string bound = report.options().text("at-least");
    report.field("at_least", number_of_text(bound));
    report.field("holds", holds);
    report.field("connectivity", nullptr);
    report.line("connectivity", fmt::format("at least {}? {}", bound, holds ? "yes" : "no"));
    if (!holds && !cut) report.line("", why_no_cut_exists(input, query));
  } else if (cut) {
    report_weighted_connectivity(report, input, cut->weight);
    if (cut->edges.empty() && cut->vertices.empty()) {
      report.line("", why_no_cut_is_needed(input, query));
    }
  } else {
    report_weighted_connectivity(report, input, connectivity_without_cut(input.graph, query));
    report.line("", why_no_cut_exists(input, query));
  }
  if (cut) {
    report_cut_members(report, input, *cut);
  } else {
    report.field("cut", nullptr);
    report.field("side", nullptr);
  }
  describe_weighted_size(report, input);
  report.error_bound(0);
  report.verdict(holds);
}

}  // namespace menger
