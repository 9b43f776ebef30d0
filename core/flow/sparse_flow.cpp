// The general flow engine, which any graph can use. The others serve one case each.
#include "core/flow/sparse_flow.hpp"

namespace menger {

constexpr std::size_t kLookAhead = 3;

SparseFlow::SparseFlow(const Graph& graph, const Graph* extra)
    : graph_(graph),
      extra_(extra),
      is_start_(graph.vertex_count(), graph.memory()),
      roots_{Vec<Vertex>(graph.memory()), Vec<Vertex>(graph.memory())},
      copies_(graph.vertex_count(), {}, graph.memory()),
      matched_(graph.memory()),
      queues_(roots_),
      live_(graph.memory()),
      seen_(graph.memory()),
      seen_words_(graph.memory()) {}

SparseFlow::SparseFlow(const Graph& graph, const PackedRows& packed) : SparseFlow(graph) {
  packed_ = &packed;
  seen_.resize(words_for(graph.vertex_count()));
}

void SparseFlow::start(std::span<const Vertex> starts, Row ends, std::span<const Vertex> end_list) {
  for (const Vertex v : matched_) copies_[v][0].mate = copies_[v][1].mate = kNoVertex;
  matched_.clear();
  for (const Vertex v : roots_[0]) is_start_.erase(v);
  roots_[0].assign(starts.begin(), starts.end());
  roots_[1].assign(end_list.begin(), end_list.end());
  ends_ = ends;
  paths_ = 0;
  for (const Vertex v : starts) {
    is_start_.insert(v);
    if (has_bit(ends, v)) ++paths_;
  }
}

Vertex SparseFlow::augment(Vertex enough) {
  ProgressCallback silent;
  return augment(enough, silent);
}

Vertex SparseFlow::augment(Vertex enough, ProgressCallback& on_progress) {
  while (paths_ < enough && run_phase(enough, on_progress)) {
  }
  return paths_;
}

void SparseFlow::begin_phase() {
  first_tree_ += static_cast<std::uint32_t>(live_.size());
  live_.clear();
  if (first_tree_ > kNoVertex - 2 * kMaxVertices) {
    for (auto& pair : copies_) pair[0].tree = pair[1].tree = 0;
    first_tree_ = 1;
  }
  queues_[0].clear();
  queues_[1].clear();
  for (const std::size_t word : seen_words_) seen_[word] = {};
  seen_words_.clear();
}

void SparseFlow::plant_trees(std::size_t side) {
  for (const Vertex v : roots_[side]) {
    if (is_terminal(1 - side, v)) continue;
    Copy& root = copies_[v][side];
    if (root.mate != kNoVertex) continue;
    root.tree = first_tree_ + static_cast<std::uint32_t>(live_.size());
    root.parent = kNoVertex;
    live_.push_back(1);
    queues_[side].push_back(v);
  }
}

// A phase that finds nothing has searched one side to its end, which proves the flow maximum.
bool SparseFlow::run_phase(Vertex enough, ProgressCallback& on_progress) {
  begin_phase();
  plant_trees(0);
  plant_trees(1);
  const Vertex before = paths_;
  const bool both_ways = !roots_[1].empty();
  std::array<std::size_t, 2> done{0, 0};
  while (paths_ < enough && done[0] < queues_[0].size()) {
    on_progress.tick();
    if (!both_ways || queues_[0].size() <= queues_[1].size()) {
      // On a large graph the time goes in waiting for adjacency arrays.
      if (done[0] + kLookAhead < queues_[0].size())
        __builtin_prefetch(graph_.neighbours(queues_[0][done[0] + kLookAhead]).data());
      grow_from<0>(queues_[0][done[0]++]);
    } else if (done[1] < queues_[1].size()) {
      grow_from<1>(queues_[1][done[1]++]);
    } else {
      break;
    }
  }
  return paths_ > before;
}

template <std::size_t Side>
void SparseFlow::grow_from(Vertex u) {
  const std::uint32_t tree = copies_[u][Side].tree;
  if (!is_live(tree)) return;
  if (packed_ != nullptr) return grow_by_blocks<Side>(u, tree);
  const std::span<const Vertex> neighbours = graph_.neighbours(u);
  if constexpr (Side == 0) {
    // B's bit row stays in the cache; looking there first saves claiming the other neighbours.
    for (const Vertex v : neighbours) {
      if (has_bit(ends_, v) && copies_[v][1].mate == kNoVertex && reach<0>(u, v, tree)) return;
    }
  }
  for (const Vertex v : neighbours) {
    if (reach<Side>(u, v, tree)) return;
  }
  if (extra_ != nullptr) {
    for (const Vertex v : extra_->neighbours(u)) {
      if (reach<Side>(u, v, tree)) return;
    }
  }
  reach<Side>(u, u, tree);
}

// A second step to a vertex would only find what the first one claimed.
template <std::size_t Side>
void SparseFlow::grow_by_blocks(Vertex u, std::uint32_t tree) {
  for (const auto& [bits, word] : packed_->row(u)) {
    auto& seen = seen_[word];
    if ((seen[0] | seen[1]) == 0) seen_words_.push_back(word);
    for (Word fresh = bits & ~seen[Side]; fresh != 0; fresh &= fresh - 1) {
      if (reach<Side>(u, lowest_member(word, fresh), tree)) return;
      seen[Side] |= fresh & -fresh;
    }
  }
  reach<Side>(u, u, tree);
}

// Steps from u to the opposite copy of v. True if that completed a path.
template <std::size_t Side>
inline bool SparseFlow::reach(Vertex u, Vertex v, std::uint32_t tree) {
  if (is_terminal(Side, v)) return false;
  const Copy& met = copies_[v][1 - Side];
  if (met.tree >= first_tree_) {
    if (!is_live(met.tree)) return false;
    live_[met.tree - first_tree_] = 0;
    flip_to_root(1 - Side, v, u);
  } else if (met.mate == kNoVertex && is_terminal(1 - Side, v)) {
    set_mate(1 - Side, v, u);
  } else {
    const Vertex next = met.mate == kNoVertex ? v : met.mate;
    Copy& claimed = copies_[next][Side];
    if (claimed.tree < first_tree_) {
      claimed.tree = tree;
      claimed.parent = u;
      queues_[Side].push_back(next);
    }
    return false;
  }
  live_[tree - first_tree_] = 0;
  flip_to_root(Side, u, v);
  ++paths_;
  return true;
}

void SparseFlow::set_mate(std::size_t side, Vertex v, Vertex partner) {
  auto& pair = copies_[v];
  if (pair[0].mate == kNoVertex && pair[1].mate == kNoVertex) matched_.push_back(v);
  pair[side].mate = partner;
}

// Matches v to `partner`, hands v's old mate to its parent, and so on up the tree.
void SparseFlow::flip_to_root(std::size_t side, Vertex v, Vertex partner) {
  while (true) {
    const Copy old = copies_[v][side];
    set_mate(side, v, partner);
    if (old.parent == kNoVertex) return;
    partner = old.mate == kNoVertex ? v : old.mate;
    v = old.parent;
    set_mate(1 - side, partner, v);
  }
}

Cut SparseFlow::minimum_cut(Nearest nearest) {
  const std::size_t side = nearest == Nearest::starts ? 0 : 1;
  const Vertex n = graph_.vertex_count();
  begin_phase();
  plant_trees(side);
  Cut cut{VertexSet(n, graph_.memory()), VertexSet::of(n, roots_[side], graph_.memory())};
  for (std::size_t done = 0; done < queues_[side].size(); ++done) {
    const Vertex u = queues_[side][done];
    side == 0 ? grow_from<0>(u) : grow_from<1>(u);
    cut.side.insert(u);
    // The search came to u through its mate.
    if (copies_[u][side].mate != kNoVertex) cut.separator.insert(copies_[u][side].mate);
  }
  cut.separator -= cut.side;
  return nearest == Nearest::starts ? cut : cut.flipped();
}

std::vector<Vertex> SparseFlow::path_from(Vertex start) const {
  std::vector<Vertex> path{start};
  while (!has_bit(ends_, path.back())) {
    const Vertex next = copies_[path.back()][0].mate;
    if (next == kNoVertex) return {};
    path.push_back(next);
  }
  return path;
}

}  // namespace menger
