#include "congest/gather/gather.hpp"

#include "congest/gather/steps.hpp"
#include "core/check.hpp"
#include "core/random.hpp"
#include "core/vertex_set.hpp"
#include "menger/solve.hpp"
#include "search/matching/matching.hpp"
#include "solver/blocks.hpp"
#include "solver/cut_pairs.hpp"

namespace menger::congest {
namespace {

/// What a node has seen of the packets.
struct Collected {
  /// At the root.
  std::vector<Edge> edges;
  /// For a matching: a port from which each vertex's packets came.
  std::vector<std::pair<Vertex, Port>> trails;
};

/// A matched vertex's share of the answer.
struct MateNotice {
  Vertex vertex = 0;
  Vertex mate = 0;
  bool is_in_cover = false;

  void fields(Wire& wire) { wire.ids(vertex, mate)(is_in_cover); }
};

/// Packets take the links up in turn. A node ends its streams when those from below have ended.
Task<Collected> collect(Node& node, const Tree& tree, const GatherPlan& plan) {
  node.begin_phase("gather");
  const std::vector<Port>& up = plan.routes.up;
  std::uint64_t turn = scramble(node.id()) >> 1;
  Collected collected;
  if (tree.is_root()) {
    for (const Vertex w : node.neighbours()) collected.edges.push_back({node.id(), w});
  } else {
    for (const Message& packet : packets_of(node, plan.edges))
      node.send(up[turn++ % up.size()], packet);
  }
  for (Port port = 0; port < node.degree(); ++port) node.hold(port);
  for (const Port port : plan.routes.down) node.release(port);
  std::vector<Vertex> neighbours;
  for (std::size_t open = plan.routes.down.size(); open > 0;) {
    Mail mail = co_await node.receive();
    if (!mail.get_bit()) {
      node.hold(mail.port());
      --open;
      continue;
    }
    const Vertex owner = read_packet(node, mail, neighbours);
    if (node.question().goal == Goal::matching) collected.trails.emplace_back(owner, mail.port());
    if (tree.is_root()) {
      for (const Vertex w : neighbours) collected.edges.push_back({owner, w});
    } else {
      node.send(up[turn++ % up.size()], mail.whole());
    }
  }
  for (const Port port : up) node.send(port, Message(0, 1));
  for (Port port = 0; port < node.degree(); ++port) node.release(port);
  co_return collected;
}

/// The root learns the ends of the question.
Task<Query> collect_query(Node& node, const Tree& tree) {
  Query query;
  query.at_least = node.question().at_least;
  if (node.question().goal == Goal::global_cut) co_return query;
  const Role role = node.role();
  Numbers ends;
  if (role.is_from || role.is_to || role.is_sink) {
    ends.push_back(std::uint64_t{node.id()} << 1 | (role.is_to ? 1U : 0U));
  }
  ends = co_await upcast(node, tree, std::move(ends), node.id_bits() + 1);
  std::ranges::sort(ends);
  for (const std::uint64_t end : ends) {
    const auto id = static_cast<Vertex>(end >> 1);
    const bool is_to = (end & 1) != 0;
    if (node.question().goal == Goal::sink_cut) {
      query.sink = id;
    } else {
      (is_to ? query.to : query.from).push_back(id);
    }
  }
  co_return query;
}

Task<> answer_connectivity(Node& node, const Tree& tree, const Collected& collected) {
  const Query query = co_await collect_query(node, tree);
  std::vector<Vertex> cut;
  if (tree.is_root()) {
    const Answer answer = solve(Graph(node.vertex_count(), collected.edges), query);
    if (answer.separation) cut = answer.separation->cut;
  }
  co_await announce_cut(node, tree, std::move(cut));
}

/// Each answer goes back along the trail of its vertex's packets.
Task<> answer_matching(Node& node, const Tree& tree, const Routes& routes, Collected& collected) {
  std::ranges::sort(collected.trails);
  const auto deliver = [&](const MateNotice& notice) {
    if (notice.vertex == node.id()) {
      node.output().mate = notice.mate;
      node.output().is_in_cover = notice.is_in_cover;
      return;
    }
    const auto trail =
        std::ranges::lower_bound(collected.trails, std::pair(notice.vertex, Port{0}));
    MENGER_CHECK(trail != collected.trails.end() && trail->first == notice.vertex);
    node.send(trail->second, Message(1, 1).append(encode(node, notice)));
  };
  if (tree.is_root()) {
    node.begin_phase("answer");
    const Matching best = largest_matching(Graph(node.vertex_count(), collected.edges));
    const VertexSet cover = VertexSet::of(node.vertex_count(), best.cover, unmetered());
    // A minimum cover has only matched vertices, so the others need hear nothing.
    for (const auto [u, v] : best.pairs) {
      deliver({u, v, cover.contains(u)});
      deliver({v, u, cover.contains(v)});
    }
  } else {
    co_await node.wait();
    node.begin_phase("answer");
  }
  for (std::size_t open = routes.up.size(); open > 0;) {
    Mail mail = co_await node.receive();
    if (mail.get_bit()) {
      deliver(decode<MateNotice>(node, mail));
    } else {
      --open;
    }
  }
  for (const Port port : routes.down) node.send(port, Message(0, 1));
}

/// The root alone learns these.
void answer_small_cuts(Node& node, const Collected& collected) {
  const Graph graph(node.vertex_count(), collected.edges);
  Output& output = node.output();
  if (node.question().goal == Goal::cut_vertices) {
    output.cut_vertices = blocks_of(graph).cut_vertices;
  } else {
    output.pair_count =
        count_cut_pairs(graph, node.question().wants_list ? &output.pairs : nullptr);
  }
}

}  // namespace

Task<std::vector<Edge>> gather_edges(Node& node, const Tree& tree, const GatherPlan& plan) {
  Collected collected = co_await collect(node, tree, plan);
  co_return std::move(collected.edges);
}

Task<> announce_cut(Node& node, const Tree& tree, std::vector<Vertex> cut) {
  if (!tree.is_root()) co_await node.wait();
  node.begin_phase("answer");
  Numbers ids(cut.begin(), cut.end());
  ids = co_await downcast(node, tree, std::move(ids), node.id_bits(), node.vertex_count());
  // A network is connected, so no true cut is empty.
  if (ids.empty()) co_return;
  node.output().cut_size = static_cast<Vertex>(ids.size());
  node.output().is_in_cut = std::ranges::find(ids, node.id()) != ids.end();
}

Task<> gather(Node& node, const Tree& tree, const GatherPlan& plan) {
  Collected collected = co_await collect(node, tree, plan);
  root_notes(node, tree)("Now knows {}, and works out the answer alone.",
                         how_many(collected.edges.size(), "edge"));
  const Goal goal = node.question().goal;
  if (goal == Goal::matching) {
    co_await answer_matching(node, tree, plan.routes, collected);
  } else if (goal != Goal::cut_vertices && goal != Goal::cut_pairs) {
    co_await answer_connectivity(node, tree, collected);
  } else if (tree.is_root()) {
    answer_small_cuts(node, collected);
  }
}

}  // namespace menger::congest
