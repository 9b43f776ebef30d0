// Step 3: every component C searches for one independent mate, r(C), and one dependent mate, the
// ancestor at depth high(C). One Borůvka serves both, and merges parts that touch the same hub.
#include "congest/slots/pair_search.hpp"

namespace menger::congest::slots {

/// For each search, a hull of shifted part names.
struct PairSearch::HubParts {
  std::array<Hull, 2> of{};
  static constexpr std::array layout{kLeastName, kName, kLeastName, kName};

  static HubParts only(Search search, Hull parts) {
    HubParts slot;
    slot.of[search] = parts;
    return slot;
  }
};

/// Tells each ancestor x what this edge means for x's component that it leaves.
void PairSearch::inspect(std::size_t i, Up<Findings>& findings) {
  const CrossEdge& edge = site_.edges[i];
  const Vertex level = edge.level;
  for (Vertex k = level + 1; k < depth_; ++k) {
    const Component component = components_.mine(k);
    Findings found{shifted(level + (enters_pocket(i) ? 1 : 0)), 0, 0, 0};

    const Vertex mate_depth = paths_.meeting_depth(component.exits, edge);
    if (mate_depth > level) found.mate_depth = mate_depth;
    if (mate_depth > level && mate_depth < edge.depth) {
      // The edge enters a component C' of y = r(C). Where is r(C')?
      const Vertex back = paths_.meeting_depth(components_.theirs(edge, mate_depth).exits);
      if (back < k) found.is_open = 1;
      if (back == k) hub_edges_.push_back({&edge, independent, k, mate_depth});
    }
    if (enters_pocket(i) && unshifted(component.high) == level) {
      // The edge enters a pocket Z of the ancestor at high(C). Where is a(Z)?
      const Vertex anchor = paths_.meeting_depth(pockets_.theirs(edge, level).anchors);
      if (anchor < k) found.is_in_middle = 1;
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
    const Vertex k = paths_.meeting_depth(components_.mine(t).exits, edge);
    if (k <= level || k == edge.depth) continue;
    const Vertex back = paths_.meeting_depth(components_.theirs(edge, k).exits);
    if (back <= t) reports.report(t, touched(independent, k, back == t));
  }
  if (!leaves_pocket(i)) return;
  const Vertex k = paths_.meeting_depth(pockets_.mine(level).anchors, edge);
  if (k == edge.depth) return;
  reports.report(level,
                 touched(dependent, k, unshifted(components_.theirs(edge, k).high) == level));
}

/// One phase. Hubs learn the least and greatest part that they touch, and pass them back.
Task<> PairSearch::merge_through_hubs() {
  Up<HubParts> touched(site_);
  for (std::size_t i = 0; i < site_.edges.size(); ++i) report_to_hubs(i, touched);
  co_await site_.up(touched);

  std::vector<HubParts> hubs(children_.size());
  for (Vertex child = 0; child < children_.size(); ++child) {
    hubs[component_of(child)].of[independent].add(touched.from(child).of[independent]);
    hubs[blocks_.find(child)].of[dependent].add(touched.from(child).of[dependent]);
  }
  Down<HubParts> told(site_);
  for (Vertex child = 0; child < children_.size(); ++child) {
    HubParts slot{
        {hubs[component_of(child)].of[independent], hubs[blocks_.find(child)].of[dependent]}};
    // A hub that touches one part has nothing to tell it.
    for (Hull& hull : slot.of) {
      if (hull.least == hull.greatest) hull = {};
    }
    told.give(child, slot);
  }
  co_await site_.down(told);

  Up<HubParts> met(site_);
  for (const auto& [edge, search, depth, hub_slot] : hub_edges_) {
    const Hull others = told.theirs(*edge, hub_slot).of[search];
    if (others.is_empty() || part_names_.mine(depth).of[search] == 0) continue;
    met.report(depth, HubParts::only(search, others));
    met.flag = true;
  }
  co_await site_.up(met, true);
  is_merging_ = met.flag;
  for (Vertex child = 0; child < children_.size(); ++child) {
    for (const Search search : kSearches) {
      const Hull others = met.from(child).of[search];
      if (others.is_empty()) continue;
      parts_[search].unite(component_of(child) + 1, unshifted(others.least));
      parts_[search].unite(component_of(child) + 1, unshifted(others.greatest));
    }
  }
}

Task<bool> PairSearch::search_mates() {
  site_.node.begin_phase("mates");
  findings_ = Up<Findings>(site_);
  for (std::size_t i = 0; i < site_.edges.size(); ++i) inspect(i, findings_);
  findings_.flag = !hub_edges_.empty();
  co_await site_.up(findings_, true);
  is_merging_ = findings_.flag;
  for (Vertex child = 0; child < children_.size(); ++child) {
    const Findings found = findings_.from(child);
    const Vertex component = component_of(child);
    const bool has_no_exit = children_[component].exits.is_empty();
    const bool has_no_mate = found.escapes_from != 0 && found.mate_depth == 0;
    if (found.is_open != 0 || has_no_mate || has_no_exit)
      parts_[independent].unite(0, component + 1);
    if (found.is_in_middle != 0 || has_no_exit) parts_[dependent].unite(0, component + 1);
  }
  while (true) {
    part_names_ = Down<SearchParts>(site_);
    for (Vertex child = 0; child < children_.size(); ++child) {
      const Vertex name = component_of(child) + 1;
      part_names_.give(child, {{parts_[independent].find(name), parts_[dependent].find(name)}});
    }
    part_names_.flag = is_merging_;
    co_await site_.down(part_names_, true);
    if (!part_names_.flag) co_return true;
    if (is_late()) co_return false;
    co_await merge_through_hubs();
  }
}

}  // namespace menger::congest::slots
