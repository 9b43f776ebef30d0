// One cut, and the paths that prove it minimum if the result has them.
#include "core/flow/terminals.hpp"
#include "core/text.hpp"
#include "menger/solve.hpp"
#include "tools/verify/results.hpp"

namespace menger {
namespace {

class CutVerifier {
 public:
  explicit CutVerifier(const Claim& claim)
      : claim_(claim),
        names_(claim.names),
        graph_(claim.graph),
        n_(names_.size()),
        result_(claim.result),
        query_(claim.query()) {}

  std::string verify() const {
    if (result_.at("cut").is_null()) return verify_absence();

    const Cut cut = verify_separation();
    if (!claim_.has("paths"))
      return fmt::format("the cut of {} separates the graph; that none is smaller is not checked",
                         counted(cut.size(), "vertex", "vertices"));
    verify_paths(cut.size());
    return fmt::format(
        "the cut of {} separates the two ends, and as many disjoint paths prove it minimum",
        counted(cut.size(), "vertex", "vertices"));
  }

 private:
  Cut verify_separation() const {
    Cut cut = claimed_cut(claim_);
    if (query_.at_least) {
      require(!result_.at("holds").get<bool>(),
              "the result has a cut, and says that the bound holds");
    } else {
      require(claim_.has("connectivity") && claim_.number("connectivity") == cut.size(),
              "the cut has {} vertices, which is not the stated connectivity", cut.size());
    }
    const std::string fault = shape_fault(cut, query_);
    require(fault.empty(), "{}", fault);
    if (const std::optional<Edge> edge = crossing_edge(graph_, cut)) {
      throw Refuted(fmt::format("the edge {} joins the two sides",
                                quoted_text(names_[edge->u] + " " + names_[edge->v])));
    }
    return cut;
  }

  void verify_paths(Vertex needed) const {
    const Terminals terminals = terminals_between(graph_, query_);
    VertexSet used = terminals.sources | terminals.sinks;
    for (const Json& listed : result_.at("paths")) {
      const std::vector<Vertex> path = claim_.vertices(listed);
      require(path.size() > 2 && terminals.sources.contains(path.front()) &&
                  terminals.sinks.contains(path.back()),
              "a path does not run from one end to the other");
      for (std::size_t i = 1; i < path.size(); ++i) {
        require(graph_.has_edge(path[i - 1], path[i]), "a path uses {}, which is no edge",
                quoted_text(names_[path[i - 1]] + " " + names_[path[i]]));
        if (i + 1 == path.size()) break;
        require(!used.contains(path[i]), "the paths are not disjoint at {}",
                quoted_text(names_[path[i]]));
        used.insert(path[i]);
      }
    }
    require(result_.at("paths").size() == needed, "{} paths are needed, and {} are given", needed,
            result_.at("paths").size());
  }

  /// Without a cut there is nothing to check but by solving, which is quick where none can exist.
  std::string verify_absence() const {
    const Answer answer = solve(graph_, query_);
    require(!answer.separation, "the result has no cut, but one of {} vertices exists",
            answer.separation.value_or(Separation()).cut.size());
    if (query_.at_least) {
      require(result_.at("holds") == bound_holds(answer, query_, n_),
              "the verdict on the bound is wrong");
      return "the solver confirms the verdict";
    }
    require(result_.at("connectivity") == or_null(connectivity(answer, query_, n_)),
            "no cut exists, but the stated connectivity does not follow the convention");
    return "no cut exists";
  }

  const Claim& claim_;
  const VertexNames& names_;
  const Graph& graph_;
  Vertex n_;
  const Json& result_;
  Query query_;
};

}  // namespace

std::string verify_cut(const Claim& claim) { return CutVerifier(claim).verify(); }

}  // namespace menger
