// The built-in passes' state, with the tests that make it safe to take from a peer.
#pragma once

#include "core/vertex_set.hpp"
#include "menger/stream.hpp"
#include "menger/union_find.hpp"

namespace menger {

/// Keeps its length, and every item passes `test`.
template <class T, class Test>
auto fixed_length(Vec<T>& items, Test test) {
  const auto is_sound = [test, length = items.size()](const Vec<T>& now) {
    return now.size() == length && std::ranges::all_of(now, test);
  };
  return Checked<Vec<T>, decltype(is_sound)>{items, is_sound};
}

template <class T>
auto fixed_length(Vec<T>& items) {
  return fixed_length(items, [](const T&) { return true; });
}

/// Rows of n bits each, with nothing in their padding.
inline auto bit_rows(Vec<Word>& words, Vertex n) {
  const auto is_sound = [n, length = words.size()](const Vec<Word>& now) {
    for (std::size_t i = words_for(n) - 1; n % 64 != 0 && i < now.size(); i += words_for(n)) {
      if (now[i] >> n % 64 != 0) return false;
    }
    return now.size() == length;
  };
  return Checked<Vec<Word>, decltype(is_sound)>{words, is_sound};
}

/// Every link points to a lower vertex or to itself, so there is no cycle to walk around.
inline auto parent_links(UnionFind& sets) {
  Vec<Vertex>& parents = sets.state();
  return fixed_length(
      parents, [&parents](const Vertex& parent) { return parent <= &parent - parents.data(); });
}

inline auto edge_list(Vec<Edge>& edges, Vertex n) {
  const auto is_sound = [n](const Vec<Edge>& now) {
    return std::ranges::all_of(now, [n](Edge edge) { return edge.u < n && edge.v < n; });
  };
  return Checked<Vec<Edge>, decltype(is_sound)>{edges, is_sound};
}

}  // namespace menger
