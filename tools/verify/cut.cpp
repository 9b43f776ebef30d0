// One cut, and the paths that prove it minimum if the result has them.
#include "core/flow/terminals.hpp"
#include "core/text.hpp"
#include "menger/solve.hpp"
#include "tools/verify/results.hpp"

namespace menger {
namespace {

Cut verify_separation(const Claim& claim, const Query& query) {
  Cut cut = claimed_cut(claim);
  if (query.at_least) {
    require(!claim.result.at("holds").get<bool>(),
            "the result has a cut, and says that the bound holds");
  } else {
    require(claim.has("connectivity") && claim.number("connectivity") == cut.size(),
            "the cut has {}, which is not the stated connectivity",
            counted(cut.size(), "vertex", "vertices"));
  }
  const std::string fault = shape_fault(cut, query);
  require(fault.empty(), "{}", fault);
  if (const std::optional<Edge> edge = crossing_edge(claim.graph, cut)) {
    throw Refuted(fmt::format("the edge {} joins the two sides",
                              quoted_text(claim.names[edge->u] + " " + claim.names[edge->v])));
  }
  return cut;
}

void verify_paths(const Claim& claim, const Query& query, Vertex needed) {
  const Terminals terminals = terminals_between(claim.graph, query);
  VertexSet used = terminals.sources | terminals.sinks;
  for (const Json& listed : claim.result.at("paths")) {
    const std::vector<Vertex> path = claim.vertices(listed);
    require(path.size() > 2 && terminals.sources.contains(path.front()) &&
                terminals.sinks.contains(path.back()),
            "a path does not run from one end to the other");
    for (std::size_t i = 1; i < path.size(); ++i) {
      require(claim.graph.has_edge(path[i - 1], path[i]), "a path uses {}, which is no edge",
              quoted_text(claim.names[path[i - 1]] + " " + claim.names[path[i]]));
      if (i + 1 == path.size()) break;
      require(!used.contains(path[i]), "the paths are not disjoint at {}",
              quoted_text(claim.names[path[i]]));
      used.insert(path[i]);
    }
  }
  require_path_count(claim.result.at("paths").size(), needed);
}

/// Without a cut there is nothing to check but by solving, which is quick where none can exist.
std::string verify_absence(const Claim& claim, const Query& query) {
  const Answer answer = solve(claim.graph, query);
  require(!answer.separation, "the result has no cut, but one of {} exists",
          counted(answer.separation.value_or(Separation()).cut.size(), "vertex", "vertices"));
  if (query.at_least) {
    require(claim.result.at("holds") == bound_holds(answer, query, claim.names.size()),
            "the verdict on the bound is wrong");
    return "the solver confirms the verdict";
  }
  require(
      claim.result.at("connectivity") == or_null(connectivity(answer, query, claim.names.size())),
      "no cut exists, but the stated connectivity does not follow the convention");
  return "no cut exists";
}

}  // namespace

std::string verify_cut(const Claim& claim) {
  const Query query = claim.query();
  if (claim.result.at("cut").is_null()) return verify_absence(claim, query);

  const Cut cut = verify_separation(claim, query);
  if (!claim.has("paths"))
    return fmt::format("the cut of {} separates the graph; that none is smaller is not checked",
                       counted(cut.size(), "vertex", "vertices"));
  verify_paths(claim, query, cut.size());
  return fmt::format(
      "the cut of {} separates the two ends, and as many disjoint paths prove it minimum",
      counted(cut.size(), "vertex", "vertices"));
}

}  // namespace menger
