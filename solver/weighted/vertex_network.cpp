#include "solver/weighted/vertex_network.hpp"

#include <numeric>

namespace menger::weighted {

ArcRows::ArcRows(const WeightedGraph& graph, Heading heading)
    : heading_(heading), starts_(std::size_t{graph.vertex_count()} + 2, 0) {
  // The counts stand two places late, so that filling moves each offset to its own place.
  for_each_arc(graph, heading, [&](Vertex tail, Vertex, std::size_t) { ++starts_[tail + 2]; });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  heads_.resize(starts_.back());
  for_each_arc(graph, heading,
               [&](Vertex tail, Vertex head, std::size_t) { heads_[starts_[tail + 1]++] = head; });
}

VertexNetwork::VertexNetwork(const WeightedGraph& graph, const ArcRows& rows)
    : rows_(rows), carriers_(1), ends_(2 * graph.vertex_count(), unmetered()) {
  states_.reserve(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    states_.push_back({capacity_of(graph, v), capacity_of(graph, v)});
  }
}

void VertexNetwork::clear_flow() {
  for (; carriers_.size() > 1; carriers_.pop_back()) {
    for (const Vertex v : {carriers_.back().tail, carriers_.back().head}) {
      states_[v] = {states_[v].weight, states_[v].weight};
    }
  }
}

std::vector<Vertex> VertexNetwork::flow_from(Vertex tail) const {
  std::vector<Vertex> heads;
  for (Cursor i = states_[tail].first_out; i != kNoCarrier; i = carriers_[i].next_out) {
    if (carriers_[i].flow > 0) heads.push_back(carriers_[i].head);
  }
  std::ranges::sort(heads);
  return heads;
}

void VertexNetwork::push(Node node, Cursor cursor, Weight amount) {
  const Vertex v = node / 2;
  if (cursor == 0) {
    Weight& spare = states_[v].spare;
    spare = is_exit(node) ? spare + amount : spare - amount;
  } else if (is_exit(node)) {
    carrier_between(v, rows_[v][cursor - 1]).flow += amount;
  } else {
    carriers_[cursor].flow -= amount;
  }
}

VertexNetwork::Carrier& VertexNetwork::carrier_between(Vertex tail, Vertex head) {
  Cursor& first_out = states_[tail].first_out;
  Cursor& first_in = states_[head].first_in;
  // If it exists it is in both lists, so the shorter one decides.
  for (Cursor out = first_out, in = first_in; out != kNoCarrier && in != kNoCarrier;
       out = carriers_[out].next_out, in = carriers_[in].next_in) {
    if (carriers_[out].head == head) return carriers_[out];
    if (carriers_[in].tail == tail) return carriers_[in];
  }
  carriers_.push_back({tail, head, first_out, first_in, 0});
  first_out = first_in = static_cast<Cursor>(carriers_.size() - 1);
  return carriers_.back();
}

}  // namespace menger::weighted
