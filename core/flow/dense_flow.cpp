// The flow engine for dense graphs, where a word holds 64 edges. Benchmark `solver` needs it for
// G(2000, 1/2) and OR-AND, and the space meter for a stream that is stored as a bit matrix.
#include "core/flow/dense_flow.hpp"

namespace menger {

DenseFlow::DenseFlow(const BitMatrix& adjacency)
    : adjacency_(adjacency),
      n_(adjacency.row_count()),
      terminals_{VertexSet(n_, adjacency.memory()), VertexSet(n_, adjacency.memory())},
      free_(terminals_),
      mates_{Vec<Vertex>(n_, kNoVertex, adjacency.memory()),
             Vec<Vertex>(n_, kNoVertex, adjacency.memory())},
      layers_(adjacency.memory()),
      steps_(adjacency.memory()) {}

void DenseFlow::start(Row starts, Row ends) {
  VertexSet old_path_starts = (terminals_[0] - terminals_[1]) - free_[0];
  terminals_[0].assign(starts);
  terminals_[1].assign(ends);
  free_[0] = std::move(old_path_starts);
  keep_useful_paths();
}

// On entry free_[0] holds the first vertices of the old paths.
void DenseFlow::keep_useful_paths() {
  const VertexSet& starts = terminals_[0];
  const VertexSet& ends = terminals_[1];
  steps_.clear();
  for_each_member(free_[0], [&](Vertex v) {
    const std::size_t before = steps_.size();
    bool started = false;
    for (; v != kNoVertex; v = mates_[0][v]) {
      if (starts.contains(v)) {
        steps_.resize(before);
        started = !ends.contains(v);
      } else if (started && ends.contains(v)) {
        return;
      }
      if (started) steps_.push_back({v, mates_[0][v]});
    }
    steps_.resize(before);
  });

  for (std::size_t side = 0; side < 2; ++side) {
    std::ranges::fill(mates_[side], kNoVertex);
    free_[side].assign(terminals_[side]);
    free_[side] -= terminals_[1 - side];
  }
  paths_ = count_common(starts, ends);
  for (const auto [u, v] : steps_) {
    link(u, v);
    if (starts.contains(u)) ++paths_;
    free_[0].erase(u);
    free_[1].erase(v);
  }
}

Vertex DenseFlow::augment(Vertex enough) {
  ProgressCallback silent;
  return augment(enough, silent);
}

Vertex DenseFlow::augment(Vertex enough, ProgressCallback& on_progress) {
  on_progress.tick(enough);
  match_greedily(enough);
  while (paths_ < enough && build_layers(enough - paths_)) {
    on_progress.tick(n_);
    for_each_member(free_[0], [&](Vertex root) {
      if (paths_ < enough && follow_layers(root)) ++paths_;
    });
  }
  return paths_;
}

void DenseFlow::match_greedily(Vertex enough) {
  std::size_t word = 0;
  for_each_member(free_[0], [&](Vertex u) {
    if (paths_ >= enough) return;
    const Vertex v = any_common(adjacency_.row(u), free_[1], word);
    if (v == kNoVertex) return;
    word = v / 64;
    link(u, v);
    free_[0].erase(u);
    free_[1].erase(v);
    ++paths_;
  });
}

// Goes on past the first free end, so that one phase finds paths of many lengths.
bool DenseFlow::build_layers(Vertex wanted) {
  layers_.clear();
  VertexSet seen = terminals_[0];
  VertexSet frontier = free_[0];
  VertexSet layer = frontier;
  Vertex ends_reached = 0;
  while (ends_reached < wanted && !frontier.empty()) {
    layer.assign(frontier);
    for_each_member(frontier, [&](Vertex u) { layer |= adjacency_.row(u); });
    layer -= seen;
    seen |= layer;
    ends_reached += count_common(layer, free_[1]);
    layer -= free_[1];
    layers_.insert(layers_.end(), layer.words().begin(), layer.words().end());
    frontier.clear();
    for_each_member(layer, [&](Vertex v) { frontier.insert(mate(1, v)); });
  }
  return ends_reached > 0;
}

bool DenseFlow::follow_layers(Vertex root) {
  const std::size_t stride = adjacency_.stride();
  steps_.assign(1, {root, kNoVertex});
  while (!steps_.empty()) {
    auto& [u, tried] = steps_.back();
    const Row row = adjacency_.row(u);
    const Vertex end = tried == kNoVertex ? first_common(row, free_[1]) : kNoVertex;
    if (end != kNoVertex) {
      tried = end;
      for (const auto [from, to] : steps_) link(from, to);
      free_[0].erase(root);
      free_[1].erase(end);
      return true;
    }
    if (steps_.size() * stride >= layers_.size()) {
      steps_.pop_back();
      continue;
    }
    const auto layer = std::span(layers_).subspan((steps_.size() - 1) * stride, stride);
    tried = first_common(row, layer, tried == kNoVertex ? 0 : tried / 64);
    if (tried == kNoVertex && has_bit(layer, u)) tried = u;
    if (tried == kNoVertex) {
      steps_.pop_back();
      continue;
    }
    clear_bit(layer, tried);
    steps_.push_back({mate(1, tried), kNoVertex});
  }
  return false;
}

Cut DenseFlow::minimum_cut(Nearest nearest) const {
  const std::size_t side = nearest == Nearest::starts ? 0 : 1;
  VertexSet seen = terminals_[side];
  VertexSet reached = free_[side];
  VertexSet frontier = reached;
  while (!frontier.empty()) {
    VertexSet layer = frontier;
    for_each_member(frontier, [&](Vertex u) { layer |= adjacency_.row(u); });
    layer -= seen;
    seen |= layer;
    frontier.clear();
    for_each_member(layer, [&](Vertex v) { frontier.insert(mate(1 - side, v)); });
    reached |= frontier;
  }
  seen -= reached;
  const Cut cut{std::move(reached), std::move(seen)};
  return nearest == Nearest::starts ? cut : cut.flipped();
}

}  // namespace menger
