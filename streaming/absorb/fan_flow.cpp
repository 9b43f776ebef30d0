#include "streaming/absorb/fan_flow.hpp"

namespace menger {

// An end that is on no path stops a search, so the lists hold at most k ends.
FanFlow::FanFlow(const PackedGraph& graph, Vertex outside, Vertex k)
    : graph_(graph),
      mates_(graph.vertex_count(), graph.vertex_count() - 1, graph.memory()),
      rematched_(graph.vertex_count(), std::min(graph.vertex_count(), outside + k), graph.memory()),
      reached_(rematched_),
      earlier_steps_(std::min(graph.vertex_count(), outside + k), graph.vertex_count(),
                     graph.memory()) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v) mates_[v] = v;
}

void FanFlow::match(Vertex head, Vertex tail) {
  rematched_.insert(head);
  mates_[head] = tail;
}

Vertex FanFlow::count_paths(Vertex source, const VertexSet& ends, Vertex enough) {
  for (Vertex i = 0; i < rematched_.size(); ++i) mates_[rematched_[i]] = rematched_[i];
  rematched_.clear();
  source_ = source;
  Vertex paths = 0;
  graph_.for_each_neighbour(source, [&](Vertex v) {
    if (paths == enough || !ends.contains(v)) return;
    match(v, source);
    ++paths;
  });
  while (paths < enough && augment(ends)) ++paths;
  return paths;
}

bool FanFlow::augment(const VertexSet& ends) {
  reached_.clear();
  for (Vertex step = 0; step <= reached_.size(); ++step) {
    const Vertex tail = tail_at(step);
    if (step > 0 && tail == source_) continue;
    // The step from a vertex to its own in-copy counts as one more arc.
    const std::uint64_t last = graph_.first_arc(tail + 1);
    for (std::uint64_t arc = graph_.first_arc(tail); arc <= last; ++arc) {
      Vertex head = arc < last ? graph_.head(arc) : tail;
      if (head == source_ || reached_.set().contains(head)) continue;
      if (!ends.contains(head) || mates_[head] != head) {
        earlier_steps_[reached_.size()] = step;
        reached_.insert(head);
        continue;
      }
      for (; step > 0; step = earlier_steps_[step - 1]) {
        match(head, tail_at(step));
        head = reached_[step - 1];
      }
      match(head, source_);
      return true;
    }
  }
  return false;
}

Cut FanFlow::nearest_cut() const {
  Cut cut{VertexSet(graph_.vertex_count(), graph_.memory()), reached_.set()};
  for_each_on_near_side([&](Vertex v) { cut.side.insert(v); });
  cut.separator -= cut.side;
  return cut;
}

}  // namespace menger
