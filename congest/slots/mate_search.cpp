// Step 3: every component C of x makes two searches, so that a slot for each ancestor is enough.
//
// Independent y. Only a y with r(C) in T_y can cut C off. If y is above r(C), then C touches a
// single component of y, and there is nothing to search. That leaves y = r(C). C is *open* if it
// touches a component C' of y with r(C') outside T_x, since it then reaches the root. A C' with
// r(C') = x is a *hub*: it joins all the C that it touches. No other C' touches two of them.
//
// Dependent y, with the child y' towards x. The *middle* M is T_y' - T_x. A C with high(C) below y
// touches M, and one with high(C) above y touches only the outside. That leaves the y at depth
// high(C). C joins M if it touches a pocket with a(Z) outside T_x. Those with a(Z) = x are the
// hubs.
//
// So a hub is a piece outside T_x that can join several components of x, when x and y are gone. One
// Borůvka serves both searches, and merges the parts that touch the same hub.
// docs/algorithms/congest-cuts.md argues the cases under `slots`, in step 3, "Mates".
#include "congest/slots/pair_search.hpp"

namespace menger::congest::slots {

/// For each search, a hull of shifted part names.
struct PairSearch::HubParts {
  std::array<Hull, 2> of{};

  static HubParts only(Search search, Hull parts) {
    HubParts slot;
    slot.of[search] = parts;
    return slot;
  }
  void merge(const HubParts& other) {
    for (const Search search : kSearches) of[search].merge(other.of[search]);
  }
  void fields(Wire& wire) { wire(of[independent], of[dependent]); }
  bool operator==(const HubParts&) const = default;
};

/// Tells each ancestor x what this edge means for x's component that it leaves.
void PairSearch::inspect(std::size_t i, Up<Findings>& findings) {
  const CrossEdge& edge = site_.edges[i];
  const Vertex level = edge.level;
  for (Vertex k = level + 1; k < depth_; ++k) {
    const Component component = components_.mine(k);
    Findings found{shifted(level + (enters_pocket(i) ? 1 : 0)), 0, false, false};

    const Vertex mate_depth = ancestry_.meeting_depth(component.exits, edge);
    if (mate_depth > level) found.mate_depth = mate_depth;
    if (mate_depth > level && mate_depth < edge.depth) {
      // The edge enters a component C' of y = r(C). Where is r(C')?
      const Vertex back = ancestry_.meeting_depth(components_.theirs(edge, mate_depth).exits);
      if (back < k) found.is_open = true;
      if (back == k) hub_edges_.push_back({&edge, independent, k, mate_depth});
    }
    if (enters_pocket(i) && unshifted(component.high) == level) {
      // The edge enters a pocket Z of the ancestor at high(C). Where is a(Z)?
      const Vertex anchor = ancestry_.meeting_depth(pockets_.theirs(edge, level).anchors);
      if (anchor < k) found.is_in_middle = true;
      if (anchor == k) hub_edges_.push_back({&edge, dependent, k, level});
    }
    findings.report(k, found);
  }
}

/// The same edge seen from a hub: tells the hub's owner which part it touches.
void PairSearch::report_to_hubs(std::size_t i, Up<HubParts>& reports) const {
  const CrossEdge& edge = site_.edges[i];
  const Vertex level = edge.level;
  const auto touched = [&](Search search, Vertex k, bool is_searching) {
    const Vertex part = is_searching ? part_names_.theirs(edge, k).of[search] : 0;
    return HubParts::only(search, Hull::of(shifted(part)));
  };
  for (Vertex t = level + 1; t < depth_; ++t) {
    const Vertex k = ancestry_.meeting_depth(components_.mine(t).exits, edge);
    if (k <= level || k == edge.depth) continue;
    const Vertex back = ancestry_.meeting_depth(components_.theirs(edge, k).exits);
    if (back <= t) reports.report(t, touched(independent, k, back == t));
  }
  if (!leaves_pocket(i)) return;
  const Vertex k = ancestry_.meeting_depth(pockets_.mine(level).anchors, edge);
  if (k == edge.depth) return;
  reports.report(level,
                 touched(dependent, k, unshifted(components_.theirs(edge, k).high) == level));
}

/// One phase. Hubs learn the least and greatest part that they touch, and pass them back. Returns
/// whether parts merged anywhere in this subtree.
Task<bool> PairSearch::merge_through_hubs() {
  Up<HubParts> touched(site_);
  for (std::size_t i = 0; i < site_.edges.size(); ++i) report_to_hubs(i, touched);
  co_await touched.run();

  std::vector<HubParts> hubs(children_.size());
  for (Vertex child = 0; child < children_.size(); ++child) {
    hubs[component_of(child)].of[independent].merge(touched.from(child).of[independent]);
    hubs[blocks_.find(child)].of[dependent].merge(touched.from(child).of[dependent]);
  }
  Down<HubParts> replies(site_);
  for (Vertex child = 0; child < children_.size(); ++child) {
    HubParts slot{
        {hubs[component_of(child)].of[independent], hubs[blocks_.find(child)].of[dependent]}};
    // A hub that touches one part has nothing to tell it.
    for (Hull& hull : slot.of) {
      if (hull.least == hull.greatest) hull = {};
    }
    replies.give(child, slot);
  }
  co_await replies.run();

  Up<HubParts> met(site_);
  bool is_merging = false;
  for (const auto& [edge, search, depth, hub_slot] : hub_edges_) {
    const Hull others = replies.theirs(*edge, hub_slot).of[search];
    if (others.is_empty() || part_names_.mine(depth).of[search] == 0) continue;
    met.report(depth, HubParts::only(search, others));
    is_merging = true;
  }
  is_merging = co_await met.run(is_merging);
  for (Vertex child = 0; child < children_.size(); ++child) {
    for (const Search search : kSearches) {
      const Hull others = met.from(child).of[search];
      if (others.is_empty()) continue;
      parts_[search].unite(component_of(child) + 1, unshifted(others.least));
      parts_[search].unite(component_of(child) + 1, unshifted(others.greatest));
    }
  }
  co_return is_merging;
}

Task<bool> PairSearch::search_mates() {
  site_.node.begin_phase("mates");
  root_notes(site_.node,
             site_.tree)("Every such component tests which one further vertex could cut it off.");
  findings_ = Up<Findings>(site_);
  for (std::size_t i = 0; i < site_.edges.size(); ++i) inspect(i, findings_);
  bool is_merging = co_await findings_.run(!hub_edges_.empty());
  for (Vertex child = 0; child < children_.size(); ++child) {
    const Findings found = findings_.from(child);
    const Vertex component = component_of(child);
    const bool has_no_exit = children_[component].exits.is_empty();
    const bool has_no_mate = found.escapes_from != 0 && found.mate_depth == 0;
    if (found.is_open || has_no_mate || has_no_exit) parts_[independent].unite(0, component + 1);
    if (found.is_in_middle || has_no_exit) parts_[dependent].unite(0, component + 1);
  }
  while (true) {
    part_names_ = Down<SearchParts>(site_);
    for (Vertex child = 0; child < children_.size(); ++child) {
      const Vertex name = component_of(child) + 1;
      part_names_.give(child, {{parts_[independent].find(name), parts_[dependent].find(name)}});
    }
    is_merging = co_await part_names_.run(is_merging);
    if (!is_merging) co_return true;
    if (is_late()) co_return false;
    is_merging = co_await merge_through_hubs();
  }
}

}  // namespace menger::congest::slots
