// Spares SparseFlow most fans on the large sparse graphs of benchmark `solver`.
#include "core/flow/greedy_fan.hpp"

namespace menger {

constexpr std::size_t kBatch = 16;

GreedyFan::GreedyFan(const Graph& graph)
    : graph_(graph),
      claimed_(graph.vertex_count(), graph.memory()),
      queue_(graph.memory()),
      has_arrived_(graph.memory()) {}

bool GreedyFan::finds(std::span<const Vertex> starts, Row ends, Vertex enough) {
  for (const Claim& old : queue_) claimed_.erase(old.vertex);
  queue_.clear();
  has_arrived_.clear();
  paths_ = 0;
  for (const Vertex v : starts) {
    claim(v, static_cast<Vertex>(has_arrived_.size()));
    has_arrived_.push_back(has_bit(ends, v) ? 1 : 0);
    paths_ += has_arrived_.back();
  }
  for (std::size_t done = 0; paths_ < enough && done < queue_.size();) {
    // The time goes in waiting for adjacency arrays, so a batch waits for them together.
    const std::size_t last = std::min(queue_.size(), done + kBatch);
    for (std::size_t i = done; i < last; ++i) {
      if (has_arrived_[queue_[i].tree] == 0)
        __builtin_prefetch(graph_.neighbours(queue_[i].vertex).data());
    }
    for (; done < last && paths_ < enough; ++done) {
      if (has_arrived_[queue_[done].tree] == 0) grow_from(queue_[done], ends);
    }
  }
  return paths_ >= enough;
}

inline void GreedyFan::claim(Vertex v, Vertex tree) {
  claimed_.insert(v);
  queue_.push_back({v, tree});
}

inline void GreedyFan::grow_from(Claim from, Row ends) {
  const std::span<const Vertex> neighbours = graph_.neighbours(from.vertex);
  for (const Vertex v : neighbours) {
    if (!has_bit(ends, v) || claimed_.contains(v)) continue;
    has_arrived_[from.tree] = 1;
    ++paths_;
    return claim(v, from.tree);
  }
  for (const Vertex v : neighbours) {
    if (!claimed_.contains(v)) claim(v, from.tree);
  }
}

}  // namespace menger
