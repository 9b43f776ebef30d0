// Goldberg and Tarjan's push-relabel algorithm (1988), first in first out and with global
// relabelling, in O(n³). It serves the single flow between two ends. Where paths are long it goes
// round each bottleneck locally, while every new path length costs Dinic's algorithm a whole
// search. Only the first phase runs, which gives the cut and no paths.
#pragma once

#include <deque>

#include "core/random.hpp"
#include "solver/weighted/blocking_flow.hpp"

namespace menger::weighted {

/// A `Residual` is as for BlockingFlow. `arcs_into(v, visit)` calls `visit(tail)` for each arc into
/// v that has capacity left.
template <class Residual, class ArcsInto>
class PushRelabel {
 public:
  PushRelabel(Residual& network, ArcsInto arcs_into, ProgressCallback& on_progress)
      : network_(network),
        arcs_into_(arcs_into),
        on_progress_(on_progress),
        stranded_(network.node_count() + 1),
        labels_(network.node_count()),
        cursors_(network.node_count()),
        excess_(network.node_count()) {}

  /// No flow passes through a source. What it sends is given by `add_excess`.
  void add_source(Node v) { sources_.push_back(v); }
  void add_excess(Node v, Weight amount) {
    if (excess_[v] == 0 && amount > 0) active_.push_back(v);
    excess_[v] += amount;
  }

  /// Moves excess into the sinks until they have `limit` or can get no more. Returns what they
  /// have.
  Weight run(Weight limit) {
    relabel_all();
    for (; !active_.empty() && absorbed_ < limit; active_.pop_front()) {
      discharge(active_.front());
      if (work_ > work_of_relabelling_all_) relabel_all();
    }
    if (absorbed_ < limit) relabel_all();
    return absorbed_;
  }

  /// After `run` fell short: the sink side of a minimum cut, the smallest one.
  std::span<const Node> sink_side() const { return queue_; }

 private:
  /// Makes each label the exact distance to a sink, counted from 1.
  void relabel_all() {
    std::ranges::fill(labels_, stranded_);
    std::ranges::fill(cursors_, 0);
    for (const Node v : sources_) labels_[v] = 0;
    queue_.clear();
    for (Node v = 0; v < labels_.size(); ++v) {
      if (network_.room(v) == 0) continue;
      labels_[v] = 1;
      queue_.push_back(v);
    }
    std::uint64_t arcs = 0;
    for (std::size_t i = 0; i < queue_.size(); ++i) {
      on_progress_.tick();
      const std::uint32_t next = labels_[queue_[i]] + 1;
      arcs_into_(queue_[i], [&](Node tail) {
        ++arcs;
        if (labels_[tail] != stranded_) return;
        labels_[tail] = next;
        queue_.push_back(tail);
      });
    }
    for (const Node v : sources_) labels_[v] = stranded_;
    work_ = 0;
    work_of_relabelling_all_ = labels_.size() + arcs;
  }

  void discharge(Node u) {
    Uint128& excess = excess_[u];
    const auto take_up_to = [&](Weight most) {
      const auto amount = static_cast<Weight>(std::min<Uint128>(excess, most));
      excess -= amount;
      return amount;
    };
    if (const Weight room = network_.room(u); room > 0) {
      const Weight amount = take_up_to(room);
      network_.absorb(u, amount);
      absorbed_ += amount;
    }
    while (excess > 0 && labels_[u] != stranded_) {
      on_progress_.tick();
      work_ += kWorkOfAStep;
      Node head = 0;
      Weight capacity = 0;
      const auto leads_down = [&, lower = labels_[u] - 1](Node v, Weight left) {
        head = v;
        capacity = left;
        return labels_[v] == lower;
      };
      if (network_.find_arc(u, cursors_[u], leads_down)) {
        const Weight amount = take_up_to(capacity);
        network_.push(u, cursors_[u], amount);
        add_excess(head, amount);
      } else {
        relabel(u);
      }
    }
  }

  void relabel(Node u) {
    std::uint32_t label = stranded_;
    Cursor cursor = cursors_[u] = 0;
    network_.find_arc(u, cursor, [&](Node v, Weight /*capacity*/) {
      ++work_;
      label = std::min(label, labels_[v] + 1);
      return false;
    });
    labels_[u] = label;
  }

  /// In arcs read. Relabelling all nodes is due when as much work has been done as that takes.
  static constexpr std::uint64_t kWorkOfAStep = 8;

  Residual& network_;
  ArcsInto arcs_into_;
  ProgressCallback& on_progress_;
  /// The label of a node that has no path to a sink.
  std::uint32_t stranded_;
  std::vector<std::uint32_t> labels_;
  std::vector<Cursor> cursors_;
  /// Many irremovable vertices may each send a node more than any cut weighs.
  std::vector<Uint128> excess_;
  std::vector<Node> sources_;
  std::deque<Node> active_;
  std::vector<Node> queue_;
  Weight absorbed_ = 0;
  std::uint64_t work_ = 0;
  std::uint64_t work_of_relabelling_all_ = 0;
};

}  // namespace menger::weighted
