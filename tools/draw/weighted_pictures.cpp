#include "tools/draw/weighted_pictures.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "solver/weighted/basics.hpp"
#include "tools/draw/pictures.hpp"
#include "tools/flags/solver_flags.hpp"
#include "tools/reports/weighted_report.hpp"
#include "tools/verify/weighted_claim.hpp"

namespace menger {
namespace {

class WeightedPainter {
 public:
  WeightedPainter(const Invocation& call, const WeightedInput& input, std::size_t most)
      : input_(input),
        undirected_(input.names.size(), input.graph.edges()),
        canvas_{input.names, undirected_,  call.options.text("title"),
                most,        &input.graph, input.decimals} {}

  std::string cut(const WeightedQuery& query, const std::optional<WeightedCut>& found,
                  const weighted::Paths& paths) const {
    const Query ends = weighted::plain_query(query);
    const Vertex n = input_.names.size();
    if (!found) {
      return marked_picture(
          canvas_, VertexSet(n, unmetered()), ends,
          query.at_least ? "No cut is below " + text_of(*query.at_least) : "No cut exists");
    }
    const Cut parts = to_cut({found->vertices, found->source_side}, n);
    if (!paths.empty()) return paths_picture(canvas_, parts, ends, paths);
    const std::size_t size = found->vertices.size() + found->edges.size();
    std::string subject = "A cut of " + members_in_words(input_, size);
    if (input_.has_weights()) subject += " and weight " + text_of(found->weight);
    return cut_picture(canvas_, parts, ends, found->edges, size == 0 ? "" : subject);
  }

  std::string all_cuts(const WeightedClaim& claim, const Json& result) const {
    std::vector<Edge> edges;
    for (const Json& listed : result.at("cuts")) {
      std::ranges::copy(claim.members_of(listed).edges, std::back_inserter(edges));
    }
    std::ranges::sort(edges, {}, weighted::arc_key);
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    return marked_picture(canvas_, VertexSet(input_.names.size(), unmetered()),
                          weighted::plain_query(claim.query()),
                          fmt::format("{} in {}{}", counted(edges.size(), "edge"),
                                      counted(result.at("cuts").size(), "minimum cut"),
                                      result.at("complete").get<bool>() ? "" : ", of more"),
                          edges);
  }

 private:
  std::string text_of(Weight weight) const { return weight_text(weight, input_.decimals); }

  const WeightedInput& input_;
  Graph undirected_;
  Canvas canvas_;
};

}  // namespace

std::string weighted_picture_from_flags(const Invocation& call, const WeightedInput& input,
                                        std::size_t most) {
  const SolveOptions how = solve_options_from(call);
  const WeightedQuery query = weighted_query_from(call.options, input);
  const weighted::Paths paths =
      call.options.has("paths") ? proving_paths(input, query, how) : weighted::Paths();
  return WeightedPainter(call, input, most).cut(query, minimum_cut(input.graph, query, how), paths);
}

std::string weighted_picture_of_result(const Invocation& call, const WeightedInput& input,
                                       std::size_t most, const Json& result) {
  const WeightedClaim claim(input, result);
  claim.verify();
  const WeightedPainter painter(call, input, most);
  if (claim.has("cuts")) return painter.all_cuts(claim, result);
  return painter.cut(claim.query(), claim.has("cut") ? std::optional(claim.cut()) : std::nullopt,
                     claim.paths());
}

}  // namespace menger
