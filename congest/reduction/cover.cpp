// Common-neighbourhood clustering, by the cover of parallel/rules/levels.hpp.
#include <fmt/format.h>

#include <numeric>
#include <set>

#include "congest/reduction/reduction.hpp"
#include "core/check.hpp"

namespace menger::congest {
namespace {

/// |N[u] Δ N[v]| for this node and `other`, whose neighbours are `neighbourhood`.
Vertex distance_to(const Node& node, Vertex other, const std::vector<Vertex>& neighbourhood) {
  Vertex common = other == node.id() || node.port_of(other) != kNoPort ? 1 : 0;
  for (const Vertex v : neighbourhood) {
    if (v == node.id() || node.port_of(v) != kNoPort) ++common;
  }
  return node.degree() + 1 + static_cast<Vertex>(neighbourhood.size()) + 1 - 2 * common;
}

/// The links that could lie within a side of the level.
std::vector<Port> kept_ports(const Level& level) {
  const Node& node = level.node;
  std::vector<Port> kept;
  for (Port port = 0; port < node.degree(); ++port) {
    const std::vector<Vertex>& neighbourhood = level.neighbourhoods[port];
    const auto degree = static_cast<Vertex>(neighbourhood.size());
    if (degree < level.k) continue;
    const Vertex distance = distance_to(node, node.neighbours()[port], neighbourhood);
    if (parallel::least_side_with(node.degree(), degree, distance, level.k) <= level.sides.most)
      kept.push_back(port);
  }
  return kept;
}

/// A centre's neighbourhood on its way out, as the gaps between its ids.
struct CentreNews {
  Vertex centre = 0;
  /// All the vertices that it came through are within the retiring radius.
  bool is_from_core = false;
  std::vector<Vertex> gaps;

  void fields(Wire& wire) { wire.record(centre, is_from_core, gaps); }
};

/// One round: each centre's neighbourhood spreads over the live nodes near it. True if this node
/// retires.
Task<bool> grow_around_centres(const Level& level, const std::vector<Port>& kept, bool is_live,
                               bool is_centre, Cover& cover) {
  Node& node = level.node;
  Post<CentreNews> post(node, level.tree);
  std::set<Vertex> retiring;
  const auto hear = [&](Port from, CentreNews& news) {
    const Vertex centre = news.centre;
    const bool is_known = cover.own.contains(centre);
    if (!is_live || (is_known && (!news.is_from_core || retiring.contains(centre)))) return;
    std::vector<Vertex> neighbourhood(news.gaps.size());
    std::partial_sum(news.gaps.begin(), news.gaps.end(), neighbourhood.begin());
    const Vertex distance = distance_to(node, centre, neighbourhood);
    const bool is_core = news.is_from_core && distance <= parallel::retiring_radius(level.sides);
    if (distance > parallel::cluster_radius(level.sides) || (is_known && !is_core)) return;
    cover.own.try_emplace(centre, Membership{from});
    if (is_core) retiring.insert(centre);
    news.is_from_core = is_core;
    for (const Port port : kept) {
      if (port != from) post.send(port, news);
    }
  };
  if (is_centre) {
    CentreNews own{node.id(), true, std::vector<Vertex>(node.degree())};
    std::adjacent_difference(node.neighbours().begin(), node.neighbours().end(), own.gaps.begin());
    hear(kNoPort, own);
  }
  co_await post.deliver(hear);
  co_return !retiring.empty();
}

struct Greeting {
  Vertex centre = 0;
  bool is_from_child = false;

  void fields(Wire& wire) { wire.record(centre, is_from_child); }
};

Task<> meet_members(const Level& level, Cover& cover) {
  Post<Greeting> post(level.node, level.tree);
  for (const auto& [centre, cluster] : cover.own) {
    for (Port port = 0; port < level.node.degree(); ++port)
      post.send(port, {centre, port == cluster.parent});
  }
  const auto meet = [&](Port port, Greeting greeting) {
    cover.member_ports[greeting.centre].push_back(port);
    if (greeting.is_from_child) cover.own.at(greeting.centre).children.push_back(port);
  };
  co_await post.deliver(meet);
}

/// Sizes and least inner degrees go up each cluster's tree, and the totals and numbers come down.
class Census {
 public:
  Census(const Level& level, Cover& cover) : cover_(cover), post_(level.node, level.tree) {}

  Task<> run() {
    for (const auto& [centre, cluster] : cover_.own) {
      counts_[centre].least_inner_degree = static_cast<Vertex>(cover_.member_ports[centre].size());
      report_if_complete(centre);
    }
    return post_.deliver([this](Port port, const Tally& tally) { hear(port, tally); });
  }

 private:
  struct Count {
    Vertex size = 1;
    Vertex least_inner_degree = 0;
    std::vector<std::pair<Port, Vertex>> subtrees;
  };
  /// Of a subtree on the way up, and of the whole cluster on the way down.
  struct Tally {
    Vertex centre;
    Vertex size;
    /// Up: the least inner degree. Down: the receiver's number.
    Vertex degree_or_number;
    /// Only on the way down.
    std::optional<bool> is_near_clique;

    void fields(Wire& wire) { wire.record(centre, size, degree_or_number, is_near_clique); }
  };

  void hear(Port port, const Tally& tally) {
    if (tally.is_near_clique) {
      return settle(tally.centre, tally.size, tally.degree_or_number, *tally.is_near_clique);
    }
    Count& count = counts_[tally.centre];
    count.size += tally.size;
    count.least_inner_degree = std::min(count.least_inner_degree, tally.degree_or_number);
    count.subtrees.emplace_back(port, tally.size);
    report_if_complete(tally.centre);
  }

  void report_if_complete(Vertex centre) {
    const Membership& cluster = cover_.own.at(centre);
    const Count& count = counts_[centre];
    if (count.subtrees.size() < cluster.children.size()) return;
    if (cluster.parent == kNoPort)
      return settle(centre, count.size, 0, 2 * count.least_inner_degree >= count.size);
    post_.send(cluster.parent, {centre, count.size, count.least_inner_degree, std::nullopt});
  }

  void settle(Vertex centre, Vertex size, Vertex number, bool is_near_clique) {
    MENGER_CHECK(number < size);
    Membership& cluster = cover_.own.at(centre);
    cluster.size = size;
    cluster.number = number++;
    cluster.is_near_clique = is_near_clique;
    for (const auto& [port, subtree] : counts_[centre].subtrees) {
      post_.send(port, {centre, size, std::exchange(number, number + subtree), is_near_clique});
    }
  }

  Cover& cover_;
  Post<Tally> post_;
  std::map<Vertex, Count> counts_;
};

struct Member {
  Vertex centre = 0;
  Vertex number = 0;
  Vertex id = 0;

  void fields(Wire& wire) { wire.record(centre, number, id); }
};

Task<> list_near_cliques(const Level& level, Cover& cover) {
  Post<Member> post(level.node, level.tree);
  const auto hear = [&](Port from, const Member& member) {
    Membership& cluster = cover.own.at(member.centre);
    cluster.members.resize(cluster.size);
    cluster.members[member.number] = member.id;
    pass_along(post, cluster, member, from);
  };
  for (const auto& [centre, cluster] : cover.own) {
    if (cluster.is_near_clique) hear(kNoPort, {centre, cluster.number, level.node.id()});
  }
  co_await post.deliver(hear);
}

}  // namespace

// Blikstad et al. estimate distances from sketches, which at any size that fits a machine are
// longer than the neighbourhoods themselves. The neighbourhoods also tell a node which neighbours
// can relay for it.
Task<Neighbourhoods> exchange_neighbourhoods(Node& node, const Tree& tree) {
  constexpr std::uint64_t kMostEntries = 500'000'000;
  constexpr Field kTotal{62, Fold::sum};
  const std::uint64_t own = std::uint64_t{node.degree()} * node.degree();
  const std::uint64_t entries = co_await combine(node, tree, own, kTotal);
  if (entries > kMostEntries) {
    throw LimitError(
        fmt::format("the squares of the degrees add up to {}, over the reduction's limit of {}",
                    entries, kMostEntries));
  }

  Message neighbourhood(node.degree(), node.id_bits());
  for (const Vertex v : node.neighbours()) neighbourhood.put(v, node.id_bits());
  for (Port port = 0; port < node.degree(); ++port) node.send(port, neighbourhood);
  Neighbourhoods neighbourhoods(node.degree());
  for (Port port = 0; port < node.degree(); ++port) {
    Mail mail = co_await node.receive(port);
    neighbourhoods[port].resize(mail.get(node.id_bits()));
    for (Vertex& v : neighbourhoods[port]) v = mail.get32(node.id_bits());
  }
  co_await barrier(node, tree);
  co_return neighbourhoods;
}

Task<Cover> cover_level(const Level& level, bool may_be_in_side) {
  Node& node = level.node;
  std::vector<Port> kept;
  if (may_be_in_side && parallel::least_side_with(node.degree(), level.k) <= level.sides.most)
    kept = kept_ports(level);
  bool is_live = !kept.empty();

  Cover cover;
  Random random = level.random("centres", node.id());
  for (unsigned round = 0;; ++round) {
    const bool any_live = co_await at_any_node(node, level.tree, is_live);
    if (!any_live) break;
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
