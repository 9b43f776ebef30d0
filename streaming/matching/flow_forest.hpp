#pragma once

#include "streaming/matching/bipartite_stream.hpp"

namespace menger {

/// A sum of flows on any number of edges, in O(n) words. Pushing flow around a cycle, by turns up
/// and down, leaves every vertex's load as it is and can empty an edge. So a forest is enough.
class FlowForest {
 public:
  /// Flows are whole multiples of this, so that cancelling is exact.
  static constexpr double kUnit = 0x1p-30;

  struct Entry {
    Vertex left;
    Vertex right;
    std::uint64_t units;

    double flow() const { return static_cast<double>(units) * kUnit; }
  };

  explicit FlowForest(const BipartiteStream& graph);

  void add(Vertex left, Vertex right, double flow) {
    if (entries_.size() == capacity_) cancel_cycles();
    entries_.push_back({left, right, static_cast<std::uint64_t>(flow / kUnit)});
  }
  void clear() { entries_.clear(); }
  /// Fewer than n edges, which give each vertex the load of all that were added.
  std::span<const Entry> forest() {
    cancel_cycles();
    return entries_;
  }

  auto checked() {
    const auto is_sound = [this](const Vec<Entry>& now) {
      return now.size() <= capacity_ && std::ranges::all_of(now, [&](const Entry& entry) {
               return graph_.has_sides(entry.left, entry.right);
             });
    };
    return Checked<Vec<Entry>, decltype(is_sound)>{entries_, is_sound};
  }

 private:
  void cancel_cycles();

  const BipartiteStream& graph_;
  std::size_t capacity_;
  Vec<Entry> entries_;
};

}  // namespace menger
