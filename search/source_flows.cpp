#include "search/source_flows.hpp"

namespace menger {

SourceFlows::SourceFlows(const Opening& opening, const KnownNeighbourhoods& rows)
    : opening_(opening), rows_(rows), pairs_(opening.memory()), fans_(opening.memory()) {}

void SourceFlows::add_probes(std::span<const Vertex> probes) {
  for (auto probe = probes.begin(); probe != probes.end(); ++probe) {
    if (!opening_.eligible.contains(*probe)) continue;
    if (opening_.query.sink) {
      add_pair(*probe, *opening_.query.sink);
    } else if (opening_.survey.degrees[*probe] + 1 < opening_.vertex_count()) {
      const Row row = rows_.row(*probe);
      const auto sink = std::find_if(probe + 1, probes.end(),
                                     [&](Vertex v) { return v != *probe && !has_bit(row, v); });
      if (sink != probes.end()) add_pair(std::min(*probe, *sink), std::max(*probe, *sink));
    }
  }
  std::ranges::sort(pairs_, {}, [](Edge pair) { return std::pair(pair.u, pair.v); });
  pairs_.erase(std::unique(pairs_.begin(), pairs_.end()), pairs_.end());
}

Terminals SourceFlows::terminals(std::size_t task) const {
  const Vertex n = opening_.vertex_count();
  const auto just = [&](Vertex v) { return VertexSet::of(n, {&v, 1}, opening_.memory()); };
  if (task >= pairs_.size()) {
    const auto& [source, targets] = fans_[task - pairs_.size()];
    return {just(source), VertexSet(n, opening_.memory()), rows_.copy(source), targets};
  }
  const auto [source, sink] = pairs_[task];
  return {just(source), just(sink), rows_.copy(source),
          opening_.query.sink ? opening_.survey.terminals.ends : rows_.copy(sink)};
}

template <class Visit>
void SourceFlows::for_each_row(const VertexSet& relevant, Visit visit) {
  VertexSet toured(opening_.vertex_count(), opening_.memory());
  Vec<Vertex> wanted(opening_.memory());
  for (const Vertex anchor : rows_.vertices().members()) {
    if (forest_ == nullptr) {
      if (relevant.contains(anchor) && !visit(anchor, rows_.row(anchor))) return;
      continue;
    }
    const Vertex root = forest_->root(anchor);
    if (toured.contains(root)) continue;
    toured.insert(root);
    wanted.clear();
    for (const Vertex v : forest_->subtree(root)) {
      if (relevant.contains(v)) wanted.push_back(v);
    }
    if (wanted.empty()) continue;
    VertexSet row = rows_.closed_row(anchor);
    bool goes_on = true;
    forest_->tour(
        anchor, wanted, [&](Vertex x, int /*sign*/) { flip_bit(row.words(), x); },
        [&](Vertex v) { goes_on = goes_on && visit(v, row); });
    if (!goes_on) return;
  }
}

bool SourceFlows::reveal_crossing_edges(EdgePool& pool, const Terminals& terminals, Vertex most) {
  if (pool.is_dense()) {
    // A bit matrix has room for all the neighbourhoods at no further cost.
    if (std::exchange(rows_are_pooled_, true)) return false;
    for_each_row(~VertexSet(opening_.vertex_count(), opening_.memory()), [&](Vertex v, Row row) {
      pool.add_row(v, row);
      return true;
    });
    return true;
  }
  const Cut cut = terminals.complete(pool.minimum_cut(Nearest::starts));
  std::array<VertexSet, 2> sides{cut.side, cut.far_side()};
  if (sides[0].size() > sides[1].size()) std::swap(sides[0], sides[1]);
  Vec<Edge> matching(opening_.memory());
  for (std::size_t near = 0; near < 2 && matching.empty(); ++near) {
    for_each_row(VertexSet(sides[near]), [&](Vertex v, Row row) {
      const Vertex w = any_common(row, sides[1 - near], scramble(v) % row.size());
      if (w != kNoVertex) {
        matching.push_back({v, w});
        sides[1 - near].erase(w);
      }
      return matching.size() < most;
    });
  }
  pool.borrow(matching);
  return !matching.empty();
}

}  // namespace menger
