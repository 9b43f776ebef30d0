// What both passes share. A slot is a struct with `fields` of fixed widths, in which Wire::custom
// holds a depth. It is *blank* while all its fields are zero, and a blank slot is not sent.
#pragma once

#include "congest/parts/site.hpp"

namespace menger::congest::slots {

/// A depth in a slot is one more than it is, since zero is "none".
constexpr Vertex shifted(Vertex depth) { return depth + 1; }
constexpr Vertex unshifted(Vertex field) { return field - 1; }

/// The lesser of two fields, but for "none".
constexpr Vertex least_set(Vertex a, Vertex b) { return a == 0 || (b != 0 && b < a) ? b : a; }

/// A set of positive numbers, by its two ends. The LCA of a set of names is that of its two ends.
struct Hull {
  Vertex least = 0;
  Vertex greatest = 0;

  static Hull of(Vertex member) { return {member, member}; }
  bool is_empty() const { return greatest == 0; }
  void merge(Hull other) {
    *this = {least_set(least, other.least), std::max(greatest, other.greatest)};
  }
  void fields(Wire& wire) { wire.ids(least, greatest); }
  bool operator==(const Hull&) const = default;
};

/// A pass runs in lock step. Its unit of time, the *beat*, is the rounds that a slot takes over a
/// link. The beat of a message tells whose slot it is, so it needs no tag.
template <class Slot>
class Beats {
 public:
  explicit Beats(const Site& site)
      : node_(site.node),
        format_(node_, bits_for(site.tree.height)),
        start_(node_.round()),
        length_(node_.rounds_for(encode(format_, Slot{}).size())) {}

  Round time_of(Round beat) const { return start_ + beat * length_; }
  /// Between two beats, the later.
  Round now() const {
    const Round passed = node_.round() - start_;
    return length_ == 1 ? passed : (passed + length_ - 1) / length_;
  }

  void send(Port port, const Slot& slot) const {
    if (slot != Slot{}) node_.send(port, encode(format_, slot));
  }
  Slot read(Mail& mail) const { return decode<Slot>(format_, mail); }

 private:
  Node& node_;
  Format format_;
  Round start_;
  Round length_;
};

}  // namespace menger::congest::slots
