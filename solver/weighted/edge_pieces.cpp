// A k-edge-connected subgraph lies in the k-core, and on one side of every cut of fewer than k
// edges. So peeling and splitting, until neither applies, leaves exactly the maximal ones. One
// growth of the sinks splits off many sides, and all work is done in one network.
#include "solver/weighted/edge_pieces.hpp"

#include <numeric>

#include "core/random.hpp"
#include "solver/weighted/edge_network.hpp"

namespace menger::weighted {
namespace {

/// Between its steps every vertex is a sink. Those of the candidate at hand are opened, and only
/// the arcs between open vertices have capacity.
class PieceSplitter {
 public:
  PieceSplitter(Vertex vertices, std::span<const Edge> edges, Vertex k,
                ProgressCallback& on_progress)
      : k_(k),
        on_progress_(on_progress),
        network_(vertices, edges),
        flow_(network_, on_progress),
        sinks_(network_, on_progress),
        degrees_(vertices, 0) {}

  std::vector<std::vector<Vertex>> split_all() {
    std::vector<Vertex>& all = candidates_.emplace_back(network_.node_count());
    std::iota(all.begin(), all.end(), 0);
    while (!candidates_.empty()) {
      const std::vector<Vertex> candidate = std::move(candidates_.back());
      candidates_.pop_back();
      open_core_of(candidate);
      split_component_of(root_among(candidate));
      for (const Vertex v : candidate) split_component_of(v);
    }
    return std::move(pieces_);
  }

 private:
  void open_core_of(std::span<const Vertex> candidate) {
    for (const Vertex v : candidate) network_.remove_sink(v);
    std::vector<Vertex> peeled;
    for (const Vertex v : candidate) {
      on_progress_.tick();
      std::uint32_t degree = 0;
      for (EdgeNetwork::Arc& arc : network_.row(v)) {
        const std::uint32_t capacity = network_.is_sink(arc.head) ? 0 : 1;
        arc.residual = capacity;
        degree += capacity;
      }
      degrees_[v] = degree;
      if (degree < k_) peeled.push_back(v);
    }
    for (std::size_t i = 0; i < peeled.size(); ++i) {
      on_progress_.tick();
      network_.add_sink(peeled[i]);
      for (const EdgeNetwork::Arc& arc : network_.row(peeled[i])) {
        if (network_.is_sink(arc.head)) continue;
        network_.reverse_of(arc).residual = 0;
        if (degrees_[arc.head]-- == k_) peeled.push_back(arc.head);
      }
    }
  }

  /// A high degree keeps the first flows short. Chance keeps the splits of a long chain balanced.
  Vertex root_among(std::span<const Vertex> candidate) {
    Vertex root = candidate.front();
    double highest = 0;
    for (const Vertex v : candidate) {
      if (network_.is_sink(v)) continue;
      if (const double score = degrees_[v] * random_.unit(); score > highest) {
        highest = score;
        root = v;
      }
    }
    return root;
  }

  void split_component_of(Vertex root) {
    if (network_.is_sink(root)) return;
    const std::size_t waiting = candidates_.size();
    sinks_.start_at(root);
    for (Vertex source = 0; (source = sinks_.next_source(k_)) != kNoVertex;) {
      if (flow_.augment(source, k_) == k_) {
        sinks_.add(source);
        continue;
      }
      candidates_.emplace_back(flow_.reached().begin(), flow_.reached().end());
      for (const Vertex v : flow_.reached()) {
        sinks_.add(v);
        degrees_[v] = kSplitOff;
      }
    }
    // The flows of the rest may have used a side that has left it, so it is examined again.
    std::vector<Vertex>& rest =
        candidates_.size() == waiting ? pieces_.emplace_back() : candidates_.emplace_back();
    std::ranges::copy_if(sinks_.members(), std::back_inserter(rest),
                         [&](Vertex v) { return degrees_[v] != kSplitOff; });
  }

  static constexpr std::uint32_t kSplitOff = 0;

  Vertex k_;
  ProgressCallback& on_progress_;
  EdgeNetwork network_;
  BlockingFlow<EdgeNetwork> flow_;
  GrowingSinks sinks_;
  /// Among the open vertices.
  std::vector<std::uint32_t> degrees_;
  Random random_{0, "roots"};
  std::vector<std::vector<Vertex>> candidates_;
  std::vector<std::vector<Vertex>> pieces_;
};

}  // namespace

std::vector<std::vector<Vertex>> edge_connected_pieces(Vertex vertices, std::span<const Edge> edges,
                                                       Vertex k, ProgressCallback& on_progress) {
  if (edges.size() < k) return {};
  return PieceSplitter(vertices, edges, k, on_progress).split_all();
}

}  // namespace menger::weighted
