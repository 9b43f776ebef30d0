#include "tools/check/worst.hpp"

#include <algorithm>

namespace menger {
namespace {

/// Small changes to a case, which keep its edges distinct.
class CaseMutator {
 public:
  CaseMutator(const Subject& subject, std::uint64_t seed)
      : subject_(subject), random_(seed, "worst") {}

  TestCase changed(TestCase input) {
    do {
      change(input);
    } while (random_.chance(0.6));
    return input;
  }

 private:
  void change(TestCase& input) {
    const Vertex u = random_.below(input.vertices);
    const Vertex v = (u + 1 + random_.below(input.vertices - 1)) % input.vertices;
    std::vector<CaseEdge>& edges = input.edges;
    const auto is_at_u = [u](const CaseEdge& edge) { return edge.u == u || edge.v == u; };
    const Vertex move = random_.below(10);
    if (move < 3 || edges.empty()) {
      toggle(input, u, v);
    } else if (move < 5) {
      edges.erase(edges.begin() + random_.below(edges.size()));
      if (move == 4) toggle(input, u, v);
    } else if (move == 5) {
      // u becomes a twin of v.
      std::erase_if(edges, is_at_u);
      for (std::size_t i = 0, count = edges.size(); i < count; ++i) {
        const CaseEdge edge = edges[i];
        if (edge.u == v || edge.v == v) edges.push_back({u, edge.u + edge.v - v, edge.is_bobs});
      }
    } else if (subject_.has_parties() && move == 6) {
      const bool is_bobs = random_.chance(0.5);
      for (CaseEdge& edge : edges) edge.is_bobs = is_at_u(edge) ? is_bobs : edge.is_bobs;
    } else if (subject_.has_parties()) {
      CaseEdge& edge = edges[random_.below(edges.size())];
      edge.is_bobs = !edge.is_bobs;
    } else if (subject_.has_stream()) {
      const Vertex first = random_.below(edges.size());
      std::swap(edges[first], edges[random_.below(edges.size())]);
    } else {
      // Ids decide the root, and many ties.
      for (CaseEdge& edge : edges) {
        for (Vertex* end : {&edge.u, &edge.v}) *end = *end == u || *end == v ? u + v - *end : *end;
      }
    }
  }

  void toggle(TestCase& input, Vertex u, Vertex v) {
    std::vector<CaseEdge>& edges = input.edges;
    if (std::erase_if(edges, [&](const CaseEdge& edge) { return edge.key() == edge_key(u, v); }) >
        0)
      return;
    const CaseEdge added{u, v, subject_.has_parties() && random_.chance(0.5)};
    edges.insert(edges.begin() + random_.below(edges.size() + 1), added);
  }

  const Subject& subject_;
  Random random_;
};

double median_over_seeds(Checker& checker, TestCase input) {
  constexpr std::size_t kOtherSeeds = 9;
  std::vector<double> costs;
  for (std::size_t i = 0; i < kOtherSeeds && !checker.counterexample(); ++i) {
    ++input.seed;
    if (const Observation seen = checker.test(input); seen.has_answer()) costs.push_back(seen.cost);
  }
  std::ranges::sort(costs);
  return costs.empty() ? 0 : costs[costs.size() / 2];
}

}  // namespace

std::optional<WorstCase> find_worst_case(Checker& checker, Vertex n, std::uint64_t seed) {
  // The shares of the limit after which the shaped graphs end, and all climbs but the best.
  constexpr double kShapesUntil = 0.15;
  constexpr double kSeveralUntil = 0.5;
  constexpr std::size_t kClimbs = 4;
  QuestionKind question = checker.questions().front();
  question.takes_deletions = false;
  CaseMaker maker(checker.subject(), {question}, seed);

  // The best of each shape, so that the climbs start far apart.
  std::vector<WorstCase> climbs;
  while (checker.counts().runs == 0 ||
         (checker.goes_on() && (climbs.empty() || checker.progress() < kShapesUntil))) {
    TestCase input = maker.next_shaped(n);
    const Observation seen = checker.test(input);
    if (!seen.has_answer()) continue;
    const auto same = std::ranges::find(climbs, input.origin,
                                        [](const WorstCase& climb) { return climb.input.origin; });
    if (same == climbs.end()) {
      climbs.push_back({std::move(input), seen.cost});
    } else if (seen.cost > same->cost) {
      *same = {std::move(input), seen.cost};
    }
  }
  if (climbs.empty()) return std::nullopt;
  std::ranges::stable_sort(climbs, std::greater(), &WorstCase::cost);
  const double starting_cost = climbs.front().cost;
  climbs.resize(std::min(climbs.size(), kClimbs));

  CaseMutator mutator(checker.subject(), seed);
  const auto best = [&]() -> WorstCase& {
    return *std::ranges::max_element(climbs, {}, &WorstCase::cost);
  };
  for (std::size_t turn = 0; checker.goes_on(); ++turn) {
    WorstCase& climb = checker.progress() < kSeveralUntil ? climbs[turn % climbs.size()] : best();
    TestCase input = mutator.changed(climb.input);
    if (!checker.subject().admits(input)) continue;
    // An equal cost is taken too, which lets the search cross level ground.
    const Observation seen = checker.test(input);
    if (seen.has_answer() && seen.cost >= climb.cost) climb = {std::move(input), seen.cost};
  }
  WorstCase worst = best();
  worst.starting_cost = starting_cost;
  worst.median_cost = median_over_seeds(checker, worst.input);
  return worst;
}

}  // namespace menger
