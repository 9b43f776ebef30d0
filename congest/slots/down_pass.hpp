// Every vertex gives each child a slot, which flows through that child's subtree and crosses the
// edges there. All start at beat 0, so the slot of the ancestor at depth k reaches depth d at beat
// d - k, and the far end of a cross edge one beat later. The pass takes h + 1 beats.
#pragma once

#include "congest/slots/slot.hpp"

namespace menger::congest::slots {

template <class Slot>
class Down {
 public:
  Down() = default;
  explicit Down(const Site& site)
      : site_(&site),
        depth_(site.tree.depth),
        far_start_(depth_ + site.child_count()),
        slots_(std::size_t{far_start_} + site.far_depths, Slot{}, site.node.arena()) {}

  void give(Vertex child, const Slot& slot) { slots_[depth_ + child] = slot; }
  /// To be awaited, in step. Returns the root's `flag`, which follows the root's slot.
  Task<bool> run(bool flag = false) { return pass(site_->node, *site_, slots_.data(), flag); }

  /// What the ancestor at that depth gave to its child on the way here.
  const Slot& mine(Vertex depth) const { return slots_[depth]; }
  /// The same for the far end. Slots above the edge's level are `mine`, and do not cross.
  const Slot& theirs(const CrossEdge& edge, Vertex depth) const {
    return slots_[std::size_t{far_start_} + edge.depths_before + depth];
  }

 private:
  static Task<bool> pass(Node& node, const Site& site, Slot* slots, bool flag) {
    // Copies, so that a round touches little memory outside this frame.
    const Beats<Slot> beats(site);
    const Port parent = site.tree.parent;
    const Vertex depth = site.tree.depth;
    const Round end = beats.time_of(site.tree.height + 1);
    const std::span<const Port> children = site.child_ports;
    const std::span<const CrossEdge> edges = site.edges;
    const Vertex* places = site.places.data();
    Slot* far_slots = slots + depth + children.size();

    for (std::size_t i = 0; i < children.size(); ++i) beats.send(children[i], slots[depth + i]);
    flag = flag && depth == 0;
    if (flag) {
      co_await node.sleep_until(beats.time_of(1));
      for (const Port child : children) node.send(child, Message(1, 1));
    }
    while (node.round() < end) {
      co_await node.wait(end);
      __builtin_prefetch(slots);
      __builtin_prefetch(edges.data());
      __builtin_prefetch(places);
      // The flag is shorter than a slot, and may come early.
      const Round beat = beats.now();
      co_await node.sleep_until(beats.time_of(beat));
      while (std::optional<Mail> mail = node.take()) {
        if (mail->port() != parent) {
          const CrossEdge& edge = edges[places[mail->port()]];
          far_slots[edge.depths_before + edge.depth + 1 - beat] = beats.read(*mail);
          continue;
        }
        if (beat > depth) {
          flag = mail->get_bit();
        } else {
          slots[depth - beat] = beats.read(*mail);
          for (const CrossEdge& edge : edges) {
            if (depth - beat >= edge.level) node.send(edge.port, mail->whole());
          }
        }
        for (const Port child : children) node.send(child, mail->whole());
      }
    }
    co_return flag;
  }

  const Site* site_ = nullptr;
  Vertex depth_ = 0;
  Vertex far_start_ = 0;
  /// One from each ancestor, one for each child, and those of each cross edge's far end.
  NodeVector<Slot> slots_;
};

}  // namespace menger::congest::slots
