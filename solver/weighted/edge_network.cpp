#include "solver/weighted/edge_network.hpp"

#include <numeric>

namespace menger::weighted {

template <class Capacities>
void EdgeNetwork::build(std::span<const Edge> edges, Capacities capacities) {
  for (const auto [u, v] : edges) {
    ++starts_[u];
    ++starts_[v];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  arcs_.resize(2 * edges.size());
  // Rows fill from their ends, which leaves each offset at its row's start.
  for (std::size_t i = edges.size(); i-- > 0;) {
    const auto [u, v] = edges[i];
    const auto [forth, back] = capacities(i);
    const std::uint32_t from_u = --starts_[u];
    const std::uint32_t from_v = --starts_[v];
    arcs_[from_u] = {v, from_v, forth};
    arcs_[from_v] = {u, from_u, back};
    if (against_.empty()) continue;
    against_[from_u] = back;
    against_[from_v] = forth;
  }
}

EdgeNetwork::EdgeNetwork(const WeightedGraph& graph, Heading heading)
    : starts_(std::size_t{graph.vertex_count()} + 1, 0), sinks_(graph.vertex_count(), unmetered()) {
  const bool follows = !graph.is_directed() || heading == Heading::forward;
  const bool opposes = !graph.is_directed() || heading == Heading::backward;
  if (graph.is_directed() || !graph.edge_weights().empty()) {
    against_.resize(2 * graph.edges().size());
  }
  build(graph.edges(), [&](std::size_t i) {
    const Weight weight = graph.edge_weight(i);
    return std::pair<Weight, Weight>(follows ? weight : 0, opposes ? weight : 0);
  });
}

EdgeNetwork::EdgeNetwork(Vertex vertices, std::span<const Edge> edges)
    : starts_(std::size_t{vertices} + 1, 0), sinks_(vertices, unmetered()) {
  build(edges, [](std::size_t) { return std::pair<Weight, Weight>(1, 1); });
}

void GrowingSinks::start_at(Vertex root) {
  for (const Vertex v : frontier_) attachment_[v] = 0;
  frontier_.clear();
  members_.clear();
  scanned_ = offered_ = 0;
  add(root);
}

void GrowingSinks::add(Vertex v) {
  if (network_.is_sink(v)) return;
  network_.add_sink(v);
  members_.push_back(v);
}

Vertex GrowingSinks::next_source(Weight needed) {
  while (true) {
    for (; scanned_ < members_.size(); ++scanned_) {
      on_progress_.tick();
      for (const EdgeNetwork::Arc& arc : network_.row(members_[scanned_])) {
        if (network_.is_sink(arc.head)) continue;
        const Weight capacity = network_.capacity_against(arc);
        if (capacity == 0) continue;
        Weight& attachment = attachment_[arc.head];
        if (attachment == 0) frontier_.push_back(arc.head);
        attachment += capacity;
        if (attachment >= needed) add(arc.head);
      }
    }
    while (offered_ < frontier_.size() && network_.is_sink(frontier_[offered_])) ++offered_;
    if (offered_ == frontier_.size()) return kNoVertex;
    const Vertex v = frontier_[offered_];
    if (attachment_[v] < needed) return v;
    add(v);
  }
}

}  // namespace menger::weighted
