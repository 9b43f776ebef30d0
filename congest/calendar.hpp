// The messages under way and the timers, by the round in which they are due.
#pragma once

#include <map>

#include "menger/congest/node.hpp"

namespace menger::congest {

struct Event {
  Event(const Message& content, Vertex receiver, Port entry)
      : message(content), node(receiver), port(entry) {}

  Message message;
  Vertex node;
  /// kNoPort for a timer.
  Port port;
};

/// A round's events are grouped by blocks of nodes, each of which fits the processor's cache.
class Calendar {
 public:
  static constexpr Vertex kBlockSize = 1024;

  explicit Calendar(Vertex nodes) : today_(nodes), tomorrow_(nodes) {}

  void add(Round due, const Message& message, Vertex node, Port port) {
    if (due == now_ + 1) {
      // Too many lists grow at once for the processor to foresee.
      __builtin_prefetch(&tomorrow_.block_of(node).emplace_back(message, node, port) + 1, 1);
    } else {
      later_[due].emplace_back(message, node, port);
    }
  }

  /// Jumps to the next round that has events. False if there is none.
  bool advance() {
    for (const Vertex block : today_.used) today_.blocks[block].clear();
    today_.used.clear();
    if (tomorrow_.used.empty()) {
      if (later_.empty()) return false;
      now_ = later_.begin()->first - 1;
      fetch_tomorrow();
    }
    ++now_;
    std::swap(today_, tomorrow_);
    std::ranges::sort(today_.used);
    // Before anything new is sent, so that a link's messages stay in order.
    fetch_tomorrow();
    return true;
  }

  Round now() const { return now_; }
  const std::vector<Vertex>& blocks_due() const { return today_.used; }
  std::vector<Event>& events_of(Vertex block) { return today_.blocks[block]; }

 private:
  struct Day {
    explicit Day(Vertex nodes) : blocks(nodes / kBlockSize + 1) {}
    std::vector<Event>& block_of(Vertex node) {
      std::vector<Event>& block = blocks[node / kBlockSize];
      if (block.empty()) used.push_back(node / kBlockSize);
      return block;
    }

    std::vector<std::vector<Event>> blocks;
    std::vector<Vertex> used;
  };

  void fetch_tomorrow() {
    if (later_.empty() || later_.begin()->first != now_ + 1) return;
    for (Event& event : later_.begin()->second) {
      tomorrow_.block_of(event.node).push_back(std::move(event));
    }
    later_.erase(later_.begin());
  }

  Round now_ = 0;
  Day today_;
  Day tomorrow_;
  std::map<Round, std::vector<Event>> later_;
};

}  // namespace menger::congest
