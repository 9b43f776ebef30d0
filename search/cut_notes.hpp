// The notes by which every search tells of its best cut.
#pragma once

#include "core/incumbent.hpp"
#include "menger/notes.hpp"

namespace menger {

/// `how` says what found the cut, and ends before the words "a cut of".
inline void tell_cut(Notes note, std::string_view how, const Cut& cut,
                     std::string_view citation = {}) {
  if (!note) return;
  note("{} a cut of {}: {}.", how, how_many(cut.size(), "vertex", "vertices"), named(cut.separator),
       as_best_cut(cut.separator, cut.side), cited(citation));
}

/// Tells of the best cut, if it is below `before`. Only its size may be known yet.
inline void tell_if_better(Notes note, std::string_view how, const Incumbent& best, Vertex before,
                           std::string_view citation = {}) {
  if (!best.cut || best.below >= before) return;
  if (best.incomplete_at == kNoVertex) return tell_cut(note, how, *best.cut, citation);
  note("{} a cut of {}, around {}.", how, how_many(best.below, "vertex", "vertices"),
       named(best.cut->side), cited(citation));
}

}  // namespace menger
