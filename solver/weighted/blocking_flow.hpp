// Dinic's algorithm (1970), for flows that are mostly small and near their source. A phase labels
// nodes by their distance only until it has seen sinks that could take all that is still wanted,
// and then finds a blocking flow to the sinks at every distance. The nearest sink is further away
// after each phase, so Dinic's bound of O(n² m) holds, and O(m √m) for unit capacities.
#pragma once

#include "solver/weighted/basics.hpp"

namespace menger::weighted {

using Node = std::uint32_t;
/// Names an arc among those of a node. Each node's first is 0.
using Cursor = std::uint32_t;

/// A `Residual` is a residual network, with:
///   node_count();
///   find_arc(u, cursor, accept): moves the cursor to the first arc, from there on, that has
///     capacity left and for which accept(head, capacity) holds; false if there is none;
///   push(u, cursor, amount);
///   room(v): how much more flow may end at v, up to kUnbounded; and absorb(v, amount).
template <class Residual>
class BlockingFlow {
 public:
  BlockingFlow(Residual& network, ProgressCallback& on_progress)
      : network_(network), on_progress_(on_progress), marks_(network.node_count()) {}

  /// Adds flow from the sources, which have no room, until `limit` is sent or no more can be.
  /// Returns how much was.
  Weight augment(std::span<const Node> sources, Weight limit) {
    Weight sent = 0;
    while (sent < limit && label(sources, limit - sent)) {
      for (const Node source : sources) sent += block(source, limit - sent);
    }
    return sent;
  }
  Weight augment(Node source, Weight limit) { return augment({&source, 1}, limit); }

  /// After `augment` fell short: the source side of a minimum cut, the smallest one.
  std::span<const Node> reached() const { return queue_; }

 private:
  static constexpr std::uint32_t kUnlabelled = 0;
  static constexpr std::uint32_t kDeadEnd = ~std::uint32_t{0};

  struct Mark {
    std::uint32_t level = kUnlabelled;
    Cursor cursor = 0;
  };
  struct Step {
    Node tail;
    Weight capacity;
  };

  void enqueue(Node v, std::uint32_t level) {
    marks_[v].level = level;
    queue_.push_back(v);
  }

  /// Returns whether a sink can be reached.
  bool label(std::span<const Node> sources, Weight wanted) {
    for (const Node v : queue_) marks_[v] = {};
    queue_.clear();
    for (const Node source : sources) {
      if (marks_[source].level == kUnlabelled) enqueue(source, 1);
    }
    Weight seen = 0;
    const auto sees_enough = [&](Node v, Weight capacity) {
      if (marks_[v].level != kUnlabelled) return false;
      // A sink without a bound needs no label, and counts once for each arc into it.
      const Weight room = network_.room(v);
      if (room != kUnbounded) enqueue(v, last_level_ + 1);
      seen += std::min(room, capacity);
      return seen >= wanted;
    };
    for (std::size_t i = 0; i < queue_.size(); ++i) {
      on_progress_.tick();
      last_level_ = marks_[queue_[i]].level;
      Cursor cursor = 0;
      if (network_.find_arc(queue_[i], cursor, sees_enough)) break;
    }
    return seen > 0;
  }

  Weight block(Node source, Weight wanted) {
    Weight sent = 0;
    path_.clear();
    for (Node u = source; sent < wanted;) {
      on_progress_.tick();
      if (const Weight room = network_.room(u); room > 0) {
        sent += push_along_path(u, std::min(room, wanted - sent));
        u = retreat_to_bottleneck(u);
      } else if (!advance(u)) {
        if (marks_[u].level != kUnlabelled) marks_[u].level = kDeadEnd;
        if (path_.empty()) break;
        u = path_.back().tail;
        path_.pop_back();
      }
    }
    return sent;
  }

  /// The labelling may have stopped within its last level, so a sink without a label is as near as
  /// any of the next level.
  bool advance(Node& u) {
    Mark& mark = marks_[u];
    if (mark.level == kUnlabelled || mark.level > last_level_) return false;
    const std::uint32_t next = mark.level + 1;
    const bool may_go_on = next <= last_level_;
    const Node tail = u;
    return network_.find_arc(tail, mark.cursor, [&](Node v, Weight capacity) {
      const std::uint32_t level = marks_[v].level;
      if (level != next && level != kUnlabelled) return false;
      if (!(level == next && may_go_on) && network_.room(v) == 0) return false;
      path_.push_back({tail, capacity});
      u = v;
      return true;
    });
  }

  Weight push_along_path(Node sink, Weight amount) {
    on_progress_.tick(path_.size());
    for (const Step& step : path_) amount = std::min(amount, step.capacity);
    for (Step& step : path_) {
      network_.push(step.tail, marks_[step.tail].cursor, amount);
      step.capacity -= amount;
    }
    network_.absorb(sink, amount);
    return amount;
  }

  Node retreat_to_bottleneck(Node u) {
    const auto full = std::ranges::find(path_, Weight{0}, &Step::capacity);
    if (full == path_.end()) return u;
    const Node tail = full->tail;
    path_.erase(full, path_.end());
    return tail;
  }

  Residual& network_;
  ProgressCallback& on_progress_;
  std::vector<Mark> marks_;
  /// All labelled nodes, in the order of their levels.
  std::vector<Node> queue_;
  std::vector<Step> path_;
  /// The level of the last node whose arcs the labelling read.
  std::uint32_t last_level_ = 0;
};

}  // namespace menger::weighted
