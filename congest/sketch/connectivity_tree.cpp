#include "congest/sketch/connectivity_tree.hpp"

namespace menger::congest::sketch {
namespace {

/// A waypoint on its way up from an exit's near end.
struct WaypointReport {
  Exit exit;
  /// The depth of the highest vertex that chose the exit.
  Vertex last_depth = 0;
  Waypoint waypoint;

  void fields(Wire& wire) { wire(exit, last_depth, waypoint); }
};

class TreeLearner {
 public:
  TreeLearner(const Block& block, ConnectivityTree& result)
      : block_(block), site_(block.site), result_(result) {}

  Task<> find_components();
  Task<> find_exits();
  Task<> label_exits();
  Task<> find_reach();
  Task<> take_fingerprints();
  Task<> learn_paths();

 private:
  Component& component_of(std::size_t child) {
    return result_.components[result_.component_of.at(child)];
  }
  template <class Value>
  static Value sum_over(const Component& component, const std::vector<Value>& by_child) {
    Value sum;
    for (const std::size_t child : component.children) sum += by_child[child];
    return sum;
  }
  std::vector<Notice> notices();

  const Block& block_;
  const SketchSite& site_;
  ConnectivityTree& result_;
};

/// Lemma 4.1. An edge of a greater level cancels within a child's subtree, so each is sketched for
/// one ancestor alone. A top needs none.
Task<> TreeLearner::find_components() {
  const std::vector<Sampler> family = site_.family(Purpose::components, site_.sizes.units);
  ByAncestor<Sketch> own;
  for (const Neighbour& neighbour : block_.neighbours) {
    if (neighbour.level == block_.path.begin()->first) continue;
    own[neighbour.level].toggle(family, site_.name(), neighbour.name);
  }
  const std::vector<Sketch> sketches = co_await fold_up(block_, std::move(own));
  LocalBoruvka boruvka(site_.child_subtrees());
  boruvka.merge(family, sketches);

  for (const std::size_t child : block_.inner_children) {
    const std::size_t first = boruvka.part_of(static_cast<Vertex>(child) + 1) - 1;
    if (first == child) {
      result_.component_of[child] = result_.components.size();
      result_.components.emplace_back();
    } else {
      result_.component_of[child] = result_.component_of.at(first);
    }
    component_of(child).children.push_back(child);
  }
  if (block_.heavy_child) result_.heavy = result_.component_of.at(*block_.heavy_child);
}

/// Lemma 4.2, as far as the edges. All vertices read the same cells, which learn_paths relies on.
Task<> TreeLearner::find_exits() {
  const auto lacks_exit = [](const Component& component) { return component.exit == Exit(); };
  for (Vertex index = 0; index < site_.sizes.exit_units; ++index) {
    const Sampler sampler = site_.sampler(Purpose::exits, index);
    const std::vector<Unit> units = co_await sum_subtrees(site_, sampler);
    for (Component& component : result_.components) {
      if (!lacks_exit(component)) continue;
      const std::optional<Edge> edge = sampler.sample(sum_over(component, units));
      if (!edge) continue;
      component.exit = {edge->u, edge->v};
      if (site_.subtree().contains(edge->v)) component.exit = {edge->v, edge->u};
    }
  }
  if (std::ranges::any_of(result_.components, lacks_exit)) report_exhausted_sketch();
  co_await barrier(site_.node, site_.tree);
}

/// Each v_C is told that it was chosen, and answers with the label of u_C.
Task<> TreeLearner::label_exits() {
  std::vector<Exit> exits(site_.tree.children.size());
  for (const std::size_t child : block_.inner_children) exits[child] = component_of(child).exit;
  const ByAncestor<Exit> chosen = co_await hand_down(block_, exits);
  ByAncestor<Label> own;
  for (const auto& [depth, exit] : chosen) {
    if (exit.near != site_.name()) continue;
    const Port port = site_.port_across_to(exit.far);
    own[depth] = std::ranges::find(block_.neighbours, port, &Neighbour::port)->label;
  }
  const std::vector<Label> labels = co_await fold_up(block_, std::move(own));
  for (Component& component : result_.components) {
    component.exit_label = sum_over(component, labels);
  }
}

/// Claim 4.22: r(x), by LCA-aggregation.
Task<> TreeLearner::find_reach() {
  ByAncestor<Label> own;
  for (const Neighbour& neighbour : block_.neighbours) {
    for (Vertex depth = neighbour.level + 1; depth < site_.tree.depth; ++depth) {
      own[depth] += neighbour.label;
    }
  }
  const std::vector<Label> labels = co_await fold_up(block_, std::move(own));
  if (result_.heavy) result_.reach = sum_over(result_.components[*result_.heavy], labels);
}

Task<> TreeLearner::take_fingerprints() {
  const Sampler sampler = site_.sampler(Purpose::fingerprints, 0);
  const std::vector<Unit> units = co_await sum_subtrees(site_, sampler);
  for (Component& component : result_.components) {
    component.fingerprint = sum_over(component, units);
  }
  co_await barrier(site_.node, site_.tree);
}

std::vector<Notice> TreeLearner::notices() {
  std::vector<Notice> by_child(site_.tree.children.size());
  for (const auto& [child, index] : result_.component_of) {
    const Component& component = result_.components[index];
    Notice& notice = by_child[child];
    notice.exit = component.exit;
    notice.exit_label = component.exit_label;
    notice.is_heavy = index == result_.heavy;
    if (!notice.is_heavy) continue;
    notice.reach = result_.reach;
    notice.fingerprint = component.fingerprint;
  }
  return by_child;
}

/// Lemmas 4.2, 4.3 and 4.6, and Claim 4.22. The path of an exit goes up once, for all that chose
/// it. Of the exits that pass one vertex, no two were read from the same cell: the one that climbs
/// higher leaves the lower component too. So they are few, and no path sketches are needed.
Task<> TreeLearner::learn_paths() {
  const Tree& tree = site_.tree;
  const std::vector<Notice> own = notices();
  const ByAncestor<Notice> received = co_await hand_down(block_, own);
  result_.far_notices = co_await swap_across(block_, received, Ancestors::unshared);

  auto post = site_.post<WaypointReport>();
  for (const Neighbour& neighbour : block_.neighbours) {
    const Exit exit{site_.name(), neighbour.name};
    const auto highest = std::ranges::find_if(
        received, [&exit](const auto& entry) { return entry.second.exit == exit; });
    if (highest == received.end()) continue;
    for (const auto& [depth, notice] : result_.far_notices.at(neighbour.port)) {
      const Waypoint waypoint{neighbour.path.at(depth), label_at(neighbour.path, depth), notice};
      post.send(tree.parent, {exit, highest->first, waypoint}, highest->first);
    }
  }
  const auto read = [&](Port port, const WaypointReport& report) {
    Component& component = component_of(site_.child_at(port));
    const Vertex name = report.waypoint.vertex.name();
    if (component.exit == report.exit) component.path[name] = report.waypoint;
    if (report.last_depth < tree.depth) post.send(tree.parent, report, report.last_depth);
  };
  co_await post.deliver(read);
}

}  // namespace

Task<ConnectivityTree> learn_connectivity_tree(const Block& block) {
  ConnectivityTree result;
  TreeLearner learner(block, result);
  block.site.node.begin_phase("components");
  root_notes(block.site.node, block.site.tree)(
      "Every node finds the components of its subtree without itself, an edge out of each, and the "
      "tree path to that edge.",
      cited("Parter and Petruschka, Lemmas 4.1 to 4.6"));
  co_await learner.find_components();
  block.site.node.begin_phase("exits");
  co_await learner.find_exits();
  co_await learner.label_exits();
  block.site.node.begin_phase("paths");
  co_await learner.find_reach();
  co_await learner.take_fingerprints();
  co_await learner.learn_paths();
  co_return result;
}

Task<Cancellations> send_cancellations(const Block& block, const ConnectivityTree& own,
                                       const Sampler& sampler,
                                       const std::function<bool(Vertex)>& is_wanted) {
  const SketchSite& site = block.site;
  // By the light child's name. Any of the edges will do as the way there.
  std::map<Vertex, std::pair<Route, Unit>> units;
  for (const Neighbour& neighbour : block.neighbours) {
    for (const auto& [depth, notice] : own.far_notices.at(neighbour.port)) {
      const Ancestor& x = neighbour.path.at(depth);
      if (!x.is_light || !block.label.leads_to(notice.exit_label) || !is_wanted(x.name())) continue;
      auto& [route, unit] = units[x.branch.first];
      route = {site.name(), site.name(), neighbour.name, x.name()};
      sampler.toggle(unit, site.name(), neighbour.name);
    }
  }
  RoutedPost<Unit> post(site);
  for (auto& entry : units) post.send(entry.second.first, std::move(entry.second.second));

  Cancellations received;
  const auto keep = [&](const Route& route, Unit& unit) {
    received[route.from][site.child_towards(route.far)] = std::move(unit);
  };
  co_await post.deliver(keep);
  co_return received;
}

}  // namespace menger::congest::sketch
