// Common-neighbourhood clustering, by the cover of parallel/rules/levels.hpp.
#include <numeric>
#include <set>

#include "congest/reduction/reduction.hpp"

namespace menger::congest {
namespace {

/// |N[u] Δ N[v]| for this node and `other`, whose neighbours are `row`.
template <class Row>
Vertex distance_to(const Node& node, Vertex other, const Row& row) {
  Vertex common = other == node.id() || node.port_of(other) != kNoPort ? 1 : 0;
  for (const auto v : row) {
    if (v == node.id() || node.port_of(static_cast<Vertex>(v)) != kNoPort) ++common;
  }
  return node.degree() + 1 + static_cast<Vertex>(row.size()) + 1 - 2 * common;
}

/// The links that could lie within a side of the level.
std::vector<Port> kept_ports(const Level& level) {
  const Node& node = level.node;
  std::vector<Port> kept;
  for (Port port = 0; port < node.degree(); ++port) {
    const std::vector<Vertex>& row = level.rows[port];
    const auto degree = static_cast<Vertex>(row.size());
    if (degree < level.k) continue;
    const Vertex distance = distance_to(node, node.neighbours()[port], row);
    if (parallel::least_side_with(node.degree(), degree, distance, level.k) <= level.sides.most)
      kept.push_back(port);
  }
  return kept;
}

/// One round: each centre's row spreads over the live nodes near it. True if this node retires.
Task<bool> grow_around_centres(const Level& level, const std::vector<Port>& kept, bool is_live,
                               bool is_centre, Cover& cover) {
  Node& node = level.node;
  Post post(node, level.tree);
  std::set<Vertex> retiring;
  const auto hear = [&](Vertex centre, bool came_from_core, const Numbers& gaps, Port from) {
    const bool is_known = cover.own.contains(centre);
    if (is_known && (!came_from_core || retiring.contains(centre))) return;
    Numbers row(gaps.size());
    std::partial_sum(gaps.begin(), gaps.end(), row.begin());
    const Vertex distance = distance_to(node, centre, row);
    const bool is_core = came_from_core && distance <= parallel::retiring_radius(level.sides);
    if (distance > parallel::cluster_radius(level.sides) || (is_known && !is_core)) return;
    cover.own.try_emplace(centre, Membership{from});
    if (is_core) retiring.insert(centre);
    const Numbers record = joined({centre, is_core}, gaps);
    for (const Port port : kept) {
      if (port != from) post.send(port, record);
    }
  };
  if (is_centre) {
    Numbers gaps(node.degree());
    std::adjacent_difference(node.neighbours().begin(), node.neighbours().end(), gaps.begin());
    hear(node.id(), true, gaps, kNoPort);
  }
  while (!post.is_over()) {
    co_await post.wait();
    for (const auto& [port, record] : post.take()) {
      if (is_live) hear(static_cast<Vertex>(record[0]), record[1] != 0, after(record, 2), port);
    }
  }
  co_return !retiring.empty();
}

Task<> meet_members(const Level& level, Cover& cover) {
  Post post(level.node, level.tree);
  for (const auto& [centre, cluster] : cover.own) {
    for (Port port = 0; port < level.node.degree(); ++port)
      post.send(port, {centre, port == cluster.parent});
  }
  const std::vector<Letter> letters = co_await post.take_all();
  for (const auto& [port, record] : letters) {
    const auto centre = static_cast<Vertex>(record[0]);
    cover.member_ports[centre].push_back(port);
    if (record[1] != 0) cover.own.at(centre).children.push_back(port);
  }
}

/// Sizes and least inner degrees go up each cluster's tree, and the totals and numbers come down.
class Census {
 public:
  Census(const Level& level, Cover& cover) : cover_(cover), post_(level.node, level.tree) {}

  Task<> run() {
    for (const auto& [centre, cluster] : cover_.own) {
      counts_[centre].least_inner_degree = cover_.member_ports[centre].size();
      report_if_complete(centre);
    }
    while (!post_.is_over()) {
      co_await post_.wait();
      for (const auto& [port, record] : post_.take()) hear(port, record);
    }
  }

 private:
  struct Count {
    std::uint64_t size = 1;
    std::uint64_t least_inner_degree = 0;
    std::vector<std::pair<Port, std::uint64_t>> subtrees;
  };

  void hear(Port port, const Numbers& record) {
    const auto centre = static_cast<Vertex>(record[0]);
    if (port == cover_.own.at(centre).parent)
      return settle(centre, record[1], record[2], record[3] != 0);
    Count& count = counts_[centre];
    count.size += record[1];
    count.least_inner_degree = std::min(count.least_inner_degree, record[2]);
    count.subtrees.emplace_back(port, record[1]);
    report_if_complete(centre);
  }

  void report_if_complete(Vertex centre) {
    const Membership& cluster = cover_.own.at(centre);
    const Count& count = counts_[centre];
    if (count.subtrees.size() < cluster.children.size()) return;
    if (cluster.parent == kNoPort)
      return settle(centre, count.size, 0, 2 * count.least_inner_degree >= count.size);
    post_.send(cluster.parent, {centre, count.size, count.least_inner_degree});
  }

  void settle(Vertex centre, std::uint64_t size, std::uint64_t number, bool is_near_clique) {
    Membership& cluster = cover_.own.at(centre);
    cluster.size = static_cast<Vertex>(size);
    cluster.number = static_cast<Vertex>(number++);
    cluster.is_near_clique = is_near_clique;
    for (const auto& [port, subtree] : counts_[centre].subtrees) {
      post_.send(port, {centre, size, std::exchange(number, number + subtree), is_near_clique});
    }
  }

  Cover& cover_;
  Post post_;
  std::map<Vertex, Count> counts_;
};

Task<> list_near_cliques(const Level& level, Cover& cover) {
  Post post(level.node, level.tree);
  const auto hear = [&](const Numbers& record, Port from) {
    Membership& cluster = cover.own.at(static_cast<Vertex>(record[0]));
    cluster.members.resize(cluster.size);
    cluster.members[record[1]] = static_cast<Vertex>(record[2]);
    pass_along(post, cluster, record, from);
  };
  for (const auto& [centre, cluster] : cover.own) {
    if (cluster.is_near_clique) hear({centre, cluster.number, level.node.id()}, kNoPort);
  }
  while (!post.is_over()) {
    co_await post.wait();
    for (const auto& [port, record] : post.take()) hear(record, port);
  }
}

}  // namespace

void pass_along(Post& post, const Membership& cluster, const Numbers& record, Port from) {
  if (cluster.parent != kNoPort && cluster.parent != from) post.send(cluster.parent, record);
  for (const Port child : cluster.children) {
    if (child != from) post.send(child, record);
  }
}

Task<Cover> cover_level(const Level& level, bool may_be_in_side) {
  Node& node = level.node;
  std::vector<Port> kept;
  if (may_be_in_side && parallel::least_side_with(node.degree(), level.k) <= level.sides.most)
    kept = kept_ports(level);
  bool is_live = !kept.empty();

  Cover cover;
  Random random = level.random("centres", node.id());
  constexpr Field kAnyLive{1, Fold::bit_or};
  for (unsigned round = 0;; ++round) {
    const std::uint64_t own = is_live ? 1 : 0;
    const std::uint64_t any_live = co_await combine(node, level.tree, own, kAnyLive);
    if (any_live == 0) break;
    const bool is_centre =
        is_live && random.chance(parallel::centre_chance(round, node.vertex_count()));
    const bool retires = co_await grow_around_centres(level, kept, is_live, is_centre, cover);
    if (retires) is_live = false;
  }

  co_await meet_members(level, cover);
  Census census(level, cover);
  co_await census.run();
  std::erase_if(cover.own,
                [&](const auto& entry) { return entry.second.size < level.sides.least; });
  co_await list_near_cliques(level, cover);
  co_return cover;
}

}  // namespace menger::congest
