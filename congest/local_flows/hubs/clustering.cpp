// Lemma 5.4, as section A.1 proves it.
#include "congest/local_flows/hubs/cluster_talk.hpp"
#include "core/check.hpp"

namespace menger::congest {
namespace {

/// A path on which the two have different centres.
std::optional<std::size_t> clash_between(const Cluster& a, const Cluster& b) {
  for (std::size_t path = 0; path < a.centres.size(); ++path) {
    const bool both =
        a.centres[path] != Cluster::kNoCentre && b.centres[path] != Cluster::kNoCentre;
    if (both && a.centres[path] != b.centres[path]) return path;
  }
  return std::nullopt;
}

/// A link to a path vertex that could be one more centre counts too, which settles case 2 of A.1.
bool is_critical(const Cluster& own, const Cluster& other) {
  if (own.is_path_vertex || clash_between(own, other)) return false;
  return other.is_path_vertex ? !has_centres_of(own, other) : other.id != own.id;
}

/// A BFS from the paths. The subtree under each child of a path vertex is a cluster.
Task<> grow_clusters(const HubTurn& turn, HubFlows& flows) {
  Post<ForFlow<Cluster>> post(turn.node, turn.tree);
  for (std::size_t f = 0; f < flows.size(); ++f) {
    if (flows[f].cluster.is_path_vertex) post.send_to_all({f, flows[f].cluster});
  }
  const auto join = [&](Port /*from*/, const ForFlow<Cluster>& theirs) {
    Cluster& own = flows[theirs.flow].cluster;
    if (own.id != kNobody) return;
    own = theirs.value;
    if (std::exchange(own.is_path_vertex, false)) own.id = turn.node.id();
    post.send_to_all({theirs.flow, own});
  };
  co_await post.deliver(join);
}

/// Fills in `beside`.
Task<> describe_clusters(const HubTurn& turn, HubFlows& flows) {
  Post<ForFlow<Cluster>> post(turn.node, turn.tree);
  for (std::size_t f = 0; f < flows.size(); ++f) {
    post.send_to_all({f, flows[f].cluster});
    flows[f].beside.resize(turn.node.degree());
  }
  const auto keep = [&](Port port, ForFlow<Cluster>& theirs) {
    flows[theirs.flow].beside[port] = std::move(theirs.value);
  };
  co_await post.deliver(keep);
}

/// One phase of merging, in which clusters that tossed tails join neighbours that tossed heads.
class MergePhase {
 public:
  MergePhase(const HubTurn& turn, HubFlows& flows, std::uint64_t salt)
      : turn_(turn), flows_(flows), salt_(salt) {}

  Task<> run() {
    co_await propose();
    const std::vector<Cluster> widened = co_await widen_heads();
    Post<ForFlow<Cluster>> acceptances(turn_.node, turn_.tree);
    for (const auto& [port, f] : proposals_) {
      if (has_centres_of(widened[f], flows_[f].beside[port]))
        acceptances.send(port, {f, widened[f]});
    }
    Offers<Cluster> joins(flows_.size());
    const auto keep = [&](Port /*from*/, const ForFlow<Cluster>& head) {
      joins[head.flow].push_back(head.value);
    };
    co_await acceptances.deliver(keep);
    joins = co_await least_in_cluster(turn_, flows_, std::move(joins));
    for (std::size_t f = 0; f < flows_.size(); ++f) {
      flows_[f].cluster = joins[f].empty() ? widened[f] : joins[f][0];
    }
  }

 private:
  bool is_head(const Cluster& cluster) const {
    return !cluster.is_path_vertex && scramble(salt_ + cluster.id) % 2 == 0;
  }

  /// Each tail picks one head across a critical link, and tells it.
  Task<> propose() {
    Offers<std::uint64_t> heads(flows_.size());
    for (std::size_t f = 0; f < flows_.size(); ++f) {
      const Cluster& own = flows_[f].cluster;
      for (const Cluster& other : flows_[f].beside) {
        if (!is_head(own) && is_head(other) && is_critical(own, other))
          heads[f].push_back(other.id);
      }
    }
    heads = co_await least_in_cluster(turn_, flows_, std::move(heads));
    Post<OneNumber> post(turn_.node, turn_.tree);
    for (std::size_t f = 0; f < flows_.size(); ++f) {
      for (Port port = 0; port < turn_.node.degree() && !heads[f].empty(); ++port) {
        if (flows_[f].beside[port].id == heads[f][0]) post.send(port, {f});
      }
    }
    const auto keep = [this](Port port, OneNumber flow) {
      proposals_.emplace_back(port, flow.value);
    };
    co_await post.deliver(keep);
  }

  /// Two tails may clash with each other, so a head takes the new centres of only one.
  Task<std::vector<Cluster>> widen_heads() {
    Offers<Numbers> wider(flows_.size());
    const auto consider = [&](std::size_t f, const Cluster& other) {
      if (!has_centres_of(flows_[f].cluster, other)) wider[f].push_back(other.centres);
    };
    for (const auto& [port, f] : proposals_) consider(f, flows_[f].beside[port]);
    for (std::size_t f = 0; f < flows_.size(); ++f) {
      const Cluster& own = flows_[f].cluster;
      for (const Cluster& other : flows_[f].beside) {
        if (is_head(own) && other.is_path_vertex && is_critical(own, other)) consider(f, other);
      }
    }
    wider = co_await least_in_cluster(turn_, flows_, std::move(wider));
    std::vector<Cluster> widened;
    for (std::size_t f = 0; f < flows_.size(); ++f) {
      Numbers& centres = widened.emplace_back(flows_[f].cluster).centres;
      for (std::size_t path = 0; path < centres.size() && !wider[f].empty(); ++path) {
        centres[path] = std::max(centres[path], wider[f][0][path]);
      }
    }
    co_return widened;
  }

  const HubTurn& turn_;
  HubFlows& flows_;
  std::uint64_t salt_;
  /// At a head: the port and the flow of each.
  std::vector<std::pair<Port, std::size_t>> proposals_;
};

Task<> merge_clusters(const HubTurn& turn, HubFlows& flows) {
  Random coins = turn.random("merges", 0);
  while (true) {
    co_await describe_clusters(turn, flows);
    bool has_critical_link = false;
    for (const HubFlow& flow : flows) {
      for (const Cluster& other : flow.beside) {
        if (is_critical(flow.cluster, other)) has_critical_link = true;
      }
    }
    has_critical_link = co_await at_any_node(turn.node, turn.tree, has_critical_link);
    if (!has_critical_link) co_return;
    MergePhase phase(turn, flows, coins.next());
    co_await phase.run();
  }
}

/// A path on which a neighbouring cluster has another centre, and whether that one is later.
struct Clash {
  std::size_t path = 0;
  bool is_upper = false;

  void fields(Wire& wire) { wire(path, is_upper); }
  // NOLINTNEXTLINE(modernize-use-nullptr): Clang 14 takes the 0 that it generates for a pointer.
  friend auto operator<=>(const Clash&, const Clash&) = default;
};
using ClusterIds = std::vector<ForFlow<Vertex>>;

/// Cases 1 and 2: a clash names the representative. Returns the clusters that have
/// none. A cluster beside an end needs none, since all of it can reach that end.
Task<ClusterIds> choose_representatives(const HubTurn& turn, HubFlows& flows) {
  Offers<Clash> clashes(flows.size());
  for (std::size_t f = 0; f < flows.size(); ++f) {
    const Cluster& own = flows[f].cluster;
    for (const Cluster& other : flows[f].beside) {
      const std::optional<std::size_t> path = clash_between(own, other);
      if (path) clashes[f].push_back({*path, own.centres[*path] < other.centres[*path]});
    }
  }
  clashes = co_await least_in_cluster(turn, flows, std::move(clashes));
  ClusterIds enclosed;
  for (std::size_t f = 0; f < flows.size(); ++f) {
    Cluster& own = flows[f].cluster;
    if (!clashes[f].empty()) {
      own.path = clashes[f][0].path;
      own.is_upper = clashes[f][0].is_upper;
    } else if (!own.is_path_vertex && own.id == turn.node.id() && !is_at_an_end(turn.node, own)) {
      enclosed.push_back({f, own.id});
    }
  }
  co_return enclosed;
}

}  // namespace

Task<std::optional<FoundCut>> cluster_around_paths(const HubTurn& turn, HubFlows& flows) {
  co_await grow_clusters(turn, flows);
  co_await merge_clusters(turn, flows);
  ClusterIds enclosed = co_await choose_representatives(turn, flows);
  enclosed = co_await relay(turn.node, turn.tree, Towards::root, std::move(enclosed));
  enclosed.resize(std::min<std::size_t>(enclosed.size(), 1));
  enclosed = co_await relay(turn.node, turn.tree, Towards::leaves, std::move(enclosed));
  co_await describe_clusters(turn, flows);
  if (enclosed.empty()) co_return std::nullopt;

  // Case 3: the cluster's neighbours are its centres, at most one on each path.
  const HubFlow& flow = flows[enclosed[0].flow];
  const bool is_in_cut =
      flow.cluster.is_path_vertex &&
      std::ranges::find(flow.beside, enclosed[0].value, &Cluster::id) != flow.beside.end();
  const Field total{turn.node.id_bits(), Fold::sum};
  const std::uint64_t own = is_in_cut ? 1 : 0;
  const std::uint64_t size = co_await combine(turn.node, turn.tree, own, total);
  MENGER_CHECK(size <= flow.paths);
  co_return FoundCut{static_cast<Vertex>(size), is_in_cut};
}

}  // namespace menger::congest
