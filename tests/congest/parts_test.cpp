#include <set>

#include "congest/simulate.hpp"
#include "tests/congest/networks.hpp"
#include "tests/support/testing.hpp"

namespace menger::congest {
namespace {

template <class Check>
void on_random_networks(Check check) {
  Random random(1, "parts");
  for (int trial = 0; trial < 200; ++trial) {
    const Graph graph = testing::random_network(random);
    Simulation simulation;
    if (trial % 2 == 0) simulation.link_bits = 1 + random.below(trial % 4 == 0 ? 3 : 200);
    if (trial % 3 == 0) simulation.root = random.below(graph.vertex_count());
    CAPTURE(trial);
    check(graph, simulation);
  }
}

std::vector<Vertex> distances_from(const Graph& graph, Vertex source) {
  std::vector<Vertex> distances(graph.vertex_count(), graph.vertex_count());
  distances[source] = 0;
  for (Vertex step = 0; step < graph.vertex_count(); ++step) {
    graph.for_each_edge([&](Vertex u, Vertex v) {
      distances[u] = std::min(distances[u], distances[v] + 1);
      distances[v] = std::min(distances[v], distances[u] + 1);
    });
  }
  return distances;
}

/// What the nodes let the test see.
struct PartsLog {
  explicit PartsLog(const Graph& graph) : trees(graph.vertex_count()), got(graph.vertex_count()) {}
  std::vector<Tree> trees;
  std::vector<Numbers> got;
  std::set<Round> ends;
};

Task<> log_tree(Node& node, PartsLog& log) {
  log.trees[node.id()] = co_await build_tree(node);
  log.ends.insert(node.round());
}

Task<> log_casts(Node& node, PartsLog& log) {
  static constexpr std::array<Field, 4> kFields{
      {{64, Fold::sum}, {7, Fold::min}, {9, Fold::max}, {20, Fold::bit_xor}}};
  const Tree tree = co_await build_tree(node);
  const std::uint64_t id = node.id();
  Numbers own{0 - id, id + 3, id, std::uint64_t{1} << id % 20};
  Numbers got = co_await combine(node, tree, std::move(own), kFields);
  Numbers items(id % 3, id);
  items = co_await upcast(node, tree, std::move(items), 6);
  co_await barrier(node, tree);
  std::ranges::sort(items);
  items = co_await downcast(node, tree, std::move(items), 6, 100);
  got.insert(got.end(), items.begin(), items.end());
  log.got[id] = got;
  log.ends.insert(node.round());
}

/// Every node floods its id, and notes those that it hears.
Task<> log_floods(Node& node, PartsLog& log, Round budget) {
  const Tree tree = co_await build_tree(node);
  OpenPhase phase(node, tree, OpenPhase::Ending::silence,
                  budget == kNever ? kNever : node.round() + budget);
  std::set<std::uint64_t> heard;
  const auto hear = [&](std::uint64_t id) {
    if (!heard.insert(id).second) return;
    for (Port port = 0; port < node.degree(); ++port)
      phase.send(port, Message().put_number(id), id);
  };
  hear(node.id());
  while (!phase.is_over()) {
    co_await phase.wait(true);
    while (std::optional<Mail> mail = phase.take()) hear(mail->get_number());
  }
  log.ends.insert(node.round());
  log.got[node.id()] = {heard.size(), phase.was_cut_short() ? 1U : 0U};
  // Any mail left over would be misread here.
  co_await barrier(node, tree);
  CHECK(!node.has_mail());
}

}  // namespace

TEST_CASE("the tree is a numbered BFS tree from a vertex of the greatest degree") {
  on_random_networks([](const Graph& graph, const Simulation& simulation) {
    PartsLog log(graph);
    const Run run = simulate(graph, simulation, [&](Node& node) { return log_tree(node, log); });
    const Vertex root = log.trees[0].root;
    const std::vector<Vertex> depths = distances_from(graph, root);
    const Vertex height = std::ranges::max(depths);
    REQUIRE(log.ends.size() == 1);
    REQUIRE(root == simulation.root.value_or(root));
    REQUIRE(log.trees[root].size == graph.vertex_count());
    if (!simulation.link_bits && graph.vertex_count() > 2) {
      REQUIRE(run.costs.rounds <= 3 * height + 2);
    }
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      const Tree& tree = log.trees[v];
      REQUIRE((simulation.root || graph.degree(v) <= graph.degree(root)));
      REQUIRE((tree.root == root && tree.height == height && tree.depth == depths[v]));
      for (Port port = 0; port < graph.degree(v); ++port) {
        REQUIRE(tree.neighbour_depths[port] == depths[graph.neighbours(v)[port]]);
      }
      Vertex next = tree.number + 1;
      for (const Tree::Child& child : tree.children) {
        const Vertex w = graph.neighbours(v)[child.port];
        REQUIRE(graph.neighbours(w)[log.trees[w].parent] == v);
        REQUIRE((log.trees[w].number == next && child.number == next));
        next += log.trees[w].size;
      }
      REQUIRE(next == tree.number + tree.size);
    }
  });
}

TEST_CASE("casts bring every node the totals and the items in step") {
  on_random_networks([](const Graph& graph, const Simulation& simulation) {
    const std::uint64_t n = graph.vertex_count();
    Numbers expected{0 - n * (n - 1) / 2, 3, n - 1, 0};
    for (std::uint64_t id = 0; id < n; ++id) {
      expected[3] ^= std::uint64_t{1} << id % 20;
      expected.insert(expected.end(), id % 3, id);
    }
    PartsLog log(graph);
    simulate(graph, simulation, [&](Node& node) { return log_casts(node, log); });
    REQUIRE(log.ends.size() == 1);
    for (const Numbers& got : log.got) REQUIRE(got == expected);
  });
}

TEST_CASE("an open phase ends in step after its last message or at its deadline") {
  std::set<std::uint64_t> outcomes;
  on_random_networks([&](const Graph& graph, const Simulation& simulation) {
    for (const Round budget : {kNever, Round{graph.vertex_count()}}) {
      PartsLog log(graph);
      simulate(graph, simulation, [&](Node& node) { return log_floods(node, log, budget); });
      REQUIRE(log.ends.size() == 1);
      const std::uint64_t was_cut_short = log.got[0][1];
      outcomes.insert(was_cut_short);
      REQUIRE((budget != kNever || was_cut_short == 0));
      for (const Numbers& got : log.got) {
        REQUIRE(got[1] == was_cut_short);
        REQUIRE((was_cut_short == 1 || got[0] == graph.vertex_count()));
      }
    }
  });
  CHECK(outcomes.size() == 2);
}

}  // namespace menger::congest
