#include "tools/check/cases.hpp"

#include "core/split.hpp"
#include "menger/solve.hpp"
#include "menger/union_find.hpp"
#include "search/matching/two_colouring.hpp"
#include "streaming/churn.hpp"
#include "tools/check/shapes.hpp"

namespace menger {
namespace {

/// The named splits, and then all edges to Bob.
constexpr std::uint64_t kCheckedSplits = kSplitNames.size() + 1;
/// Random, sorted, reversed, and with deletions.
constexpr std::uint64_t kCheckedOrders = 4;
/// Up to here a graph comes with each of the 2^m ways to divide its edges.
constexpr Vertex kMostVerticesForAllSplits = 4;
/// Short seeds make short commands.
constexpr std::uint64_t kCaseSeeds = 1'000'000;

TestCase case_on(const Graph& graph, const std::string& problem) {
  TestCase input{graph.vertex_count(), {}, problem};
  graph.for_each_edge([&](Vertex u, Vertex v) { input.edges.push_back({u, v}); });
  return input;
}

}  // namespace

CaseMaker::CaseMaker(const Subject& subject, std::vector<QuestionKind> questions,
                     std::uint64_t seed)
    : subject_(subject), questions_(std::move(questions)), random_(seed, "check") {}

std::optional<TestCase> CaseMaker::next_small() {
  while (small_cases_.empty()) {
    const std::optional<Graph> graph = small_graphs_.next();
    if (!graph || graph->vertex_count() > small_size_) small_size_done_ = small_size_;
    if (!graph) return std::nullopt;
    small_size_ = graph->vertex_count();
    add_small_cases(*graph);
  }
  TestCase input = std::move(small_cases_.front());
  small_cases_.pop_front();
  input.origin = "small";
  return input;
}

void CaseMaker::add_small_cases(const Graph& graph) {
  const bool has_all_splits =
      subject_.has_parties() && graph.vertex_count() <= kMostVerticesForAllSplits;
  // A network and a parallel machine get two numberings of the vertices.
  std::uint64_t layouts = subject_.has_stream() ? kCheckedOrders : 2;
  if (subject_.has_parties())
    layouts = has_all_splits ? std::uint64_t{1} << graph.edge_count() : kCheckedSplits;
  for (const QuestionKind& question : questions_) {
    if (!subject_.admits(case_on(graph, question.problem))) continue;
    for (std::uint64_t layout = 0; layout < layouts; ++layout) {
      std::optional<TestCase> input = pose(graph, question, layout);
      if (!input) continue;
      for (std::size_t i = 0; has_all_splits && i < input->edges.size(); ++i)
        input->edges[i].is_bobs = (layout >> i & 1) != 0;
      small_cases_.push_back(std::move(*input));
    }
  }
}

TestCase CaseMaker::next_shaped(Vertex n) {
  const TestShape& shape = test_shapes()[shaped_++ % test_shapes().size()];
  // The first question, as a rule the global cut, is asked half of the time.
  const std::size_t question = random_.chance(0.5) ? 0 : random_.below(questions_.size());
  const Graph graph = shape.make(n, random_);
  TestCase input = pose(graph, questions_[question], random_.next()).value();
  input.origin = shape.name;
  return input;
}

std::optional<TestCase> CaseMaker::pose(const Graph& graph, const QuestionKind& question,
                                        std::uint64_t layout) {
  TestCase input = case_on(graph, question.problem);
  const Vec<Vertex> labels = random_.permutation(input.vertices);
  for (CaseEdge& edge : input.edges) edge = {labels[edge.u], labels[edge.v]};
  input.seed = random_.below(kCaseSeeds);
  fit_to_model(input);
  if (!ask(input, question.query)) return std::nullopt;
  if (subject_.has_parties()) divide_edges(input, layout % kCheckedSplits);
  if (subject_.has_stream()) order_edges(input, layout % kCheckedOrders, question.takes_deletions);
  return input;
}

void CaseMaker::fit_to_model(TestCase& input) {
  if (input.problem == "matching") {
    random_.shuffle(input.edges);
    TwoColouring colours(input.vertices, unmetered());
    std::erase_if(input.edges,
                  [&](const CaseEdge& edge) { return !colours.separate(edge.u, edge.v); });
  }
  if (!subject_.needs_connected_graph()) return;
  UnionFind parts(input.vertices, unmetered());
  for (const CaseEdge& edge : input.edges) parts.unite(edge.u, edge.v);
  for (Vertex v = 1; v < input.vertices; ++v) {
    const Vertex earlier = random_.below(v);
    if (parts.unite(earlier, v)) input.edges.push_back({earlier, v});
  }
}

bool CaseMaker::ask(TestCase& input, const std::string& query) {
  if (query == "sink") input.query.sink = random_.below(input.vertices);
  if (query == "connected") input.query.at_least = 1;
  if (query == "at-least") {
    // Only a bound at the connectivity, or just above it, tells a right method from a lucky one.
    const Vertex truth = connectivity(solve(input.graph()), {}, input.vertices).value_or(0);
    input.query.at_least = std::max<Vertex>(2, truth + random_.below(5) / 2);
  }
  if (query != "st" && query != "sets") return true;
  if (input.vertices < (query == "st" ? 2U : 3U)) return false;
  choose_ends(input, input.graph(), query == "st" ? 2 : 3 + random_.below(3));
  return true;
}

/// Mostly on the two sides of a minimum cut. Random ends are often adjacent, which settles it.
void CaseMaker::choose_ends(TestCase& input, const Graph& graph, Vertex most) {
  enum class Place { far, near, cut };
  std::vector<Place> places(input.vertices, Place::far);
  const Vec<Vertex> order = random_.permutation(input.vertices);
  const std::optional<Separation> separation = solve(graph).separation;
  if (separation && random_.chance(0.6)) {
    for (const Vertex v : separation->side) places[v] = Place::near;
    for (const Vertex v : separation->cut) places[v] = Place::cut;
  } else {
    for (Vertex i = 0; i < input.vertices; i += 2) places[order[i]] = Place::near;
  }
  std::array ends{&input.query.from, &input.query.to};
  random_.shuffle(ends);
  for (const Vertex v : order) {
    if (places[v] == Place::cut) continue;
    std::vector<Vertex>& end = *ends[places[v] == Place::near ? 0 : 1];
    if (end.size() < (places[v] == Place::near ? most / 2 : most - most / 2)) end.push_back(v);
  }
  for (std::vector<Vertex>* end : ends) std::ranges::sort(*end);
}

void CaseMaker::divide_edges(TestCase& input, std::uint64_t layout) {
  const bool is_swapped = layout == kSplitNames.size();
  const Split split(is_swapped ? "alice" : kSplitNames[layout], input.vertices, random_.next());
  for (CaseEdge& edge : input.edges) edge.is_bobs = split.gives_alice(edge.u, edge.v) == is_swapped;
}

void CaseMaker::order_edges(TestCase& input, std::uint64_t layout, bool takes_deletions) {
  if (layout == kWithDeletions && takes_deletions && input.vertices > 1) {
    const std::vector<EdgeUpdate> updates =
        with_churn(input.graph(), 2 * random_.unit() + 0.5, random_.next());
    input.edges.clear();
    for (const auto [u, v, change] : updates) input.edges.push_back({u, v, false, change < 0});
  } else if (layout == 1) {
    std::ranges::sort(input.edges, std::less(), &CaseEdge::key);
  } else if (layout == 2) {
    std::ranges::sort(input.edges, std::greater(), &CaseEdge::key);
  } else if (layout == 0) {
    random_.shuffle(input.edges);
  }
  // Otherwise they stay as the shape made them, one dense part after another.
}

}  // namespace menger
