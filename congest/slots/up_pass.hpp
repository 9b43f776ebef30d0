// Every vertex reports to its ancestors, and the slots for one ancestor are merged on their way up.
// Depth d sends the slot for depth k at beat h - d + k, so each arrives from the children just as
// it is due to leave. The pass takes h beats, and one more if a flag goes ahead of the slots.
#pragma once

#include "congest/slots/slot.hpp"
#include "core/check.hpp"

namespace menger::congest::slots {

/// The slot has `merge(other)`, or `merge(other, name)` if it matters where the two meet.
template <class Slot>
class Up {
 public:
  Up() = default;
  explicit Up(const Site& site)
      : site_(&site),
        depth_(site.tree.depth),
        slots_(depth_ + site.child_count(), Slot{}, site.node.arena()) {}

  /// For the ancestor at that depth.
  void report(Vertex depth, const Slot& slot) { merge(slots_[depth], slot, site_->name()); }
  /// To be awaited, in step. All pass a flag, or none do. Returns whether any in the subtree is
  /// set.
  Task<bool> run(std::optional<bool> flag = std::nullopt) {
    return pass(site_->node, *site_, slots_.data(), flag.has_value(), flag.value_or(false));
  }
  /// The merger of the reports to this vertex from that child's subtree.
  const Slot& from(Vertex child) const { return slots_[depth_ + child]; }

 private:
  static void merge(Slot& kept, const Slot& other, [[maybe_unused]] Vertex name) {
    if constexpr (requires { kept.merge(other, name); }) {
      kept.merge(other, name);
    } else {
      kept.merge(other);
    }
  }

  static Task<bool> pass(Node& node, const Site& site, Slot* slots, bool has_flag, bool flag) {
    // Copies, so that a round touches little memory outside this frame.
    const Beats<Slot> beats(site);
    const Port parent = site.tree.parent;
    const Vertex depth = site.tree.depth;
    const Vertex name = site.name();
    const Round first_beat = site.tree.height - depth + (has_flag ? 1 : 0);

    if (has_flag) {
      co_await node.sleep_until(beats.time_of(first_beat - 1));
      while (std::optional<Mail> mail = node.take()) flag = mail->get_bit();
      if (flag && depth > 0) node.send(parent, Message(1, 1));
    }
    // Sleeps through the blank slots, unless a child fills one.
    for (Vertex next = 0;;) {
      while (next < depth && slots[next] == Slot{}) ++next;
      co_await node.wait(beats.time_of(first_beat + next));
      const auto due = static_cast<Vertex>(beats.now() - first_beat);
      MENGER_CHECK(due <= next);
      if (due == depth) break;
      while (std::optional<Mail> mail = node.take()) merge(slots[due], beats.read(*mail), name);
      beats.send(parent, slots[due]);
      next = std::max(next, due + 1);
    }
    while (std::optional<Mail> mail = node.take()) {
      slots[depth + site.places[mail->port()]] = beats.read(*mail);
    }
    co_return flag;
  }

  const Site* site_ = nullptr;
  Vertex depth_ = 0;
  /// One for each ancestor, and one from each child.
  NodeVector<Slot> slots_;
};

}  // namespace menger::congest::slots
