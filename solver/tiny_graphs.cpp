#include "solver/tiny_graphs.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace menger {
namespace {

using TinySet = std::uint32_t;

/// std::popcount is a library call unless the build is for one kind of processor.
Vertex size_of_tiny(TinySet set) {
  static constexpr auto kSizes = [] {
    std::array<std::uint8_t, 256> sizes{};
    for (unsigned byte = 0; byte < sizes.size(); ++byte) {
      sizes[byte] = static_cast<std::uint8_t>(std::popcount(byte));
    }
    return sizes;
  }();
  static_assert(kTinyVertices <= 16);
  return Vertex{kSizes[set % 256]} + kSizes[set / 256];
}

/// Grows every connected set that could be the smaller side of a better cut.
class TinySearch {
 public:
  TinySearch(Vertex vertices, std::span<const Edge> edges) : n_(vertices), best_(n_ - 1) {
    for (const auto [u, v] : edges) {
      closed_rows_[u] |= TinySet{1} << v;
      closed_rows_[v] |= TinySet{1} << u;
    }
    for (Vertex v = 0; v < n_; ++v) {
      closed_rows_[v] |= TinySet{1} << v;
      best_ = std::min(best_, size_of_tiny(closed_rows_[v]) - 1);
    }
  }

  Vertex connectivity() {
    for (Vertex first = 0; first < n_ && best_ > 0; ++first) {
      const TinySet side = TinySet{1} << first;
      grow(side, closed_rows_[first], side - 1);
    }
    return best_;
  }

 private:
  /// `covered` is the side with its neighbours. Those that are `barred` stay in the cut.
  void grow(TinySet side, TinySet covered, TinySet barred) {
    // A cut of c vertices and its smaller side have at most (n + c) / 2.
    if (2 * size_of_tiny(covered) >= n_ + best_) return;
    best_ = std::min(best_, size_of_tiny(covered & ~side));
    for (TinySet open = covered & ~side & ~barred; open != 0; open &= open - 1) {
      if (size_of_tiny(covered & barred) >= best_) return;
      const auto v = static_cast<Vertex>(std::countr_zero(open));
      grow(side | TinySet{1} << v, covered | closed_rows_[v], barred);
      barred |= TinySet{1} << v;
    }
  }

  Vertex n_;
  Vertex best_;
  std::array<TinySet, kTinyVertices> closed_rows_{};
};

}  // namespace

Vertex tiny_connectivity(Vertex vertices, std::span<const Edge> edges) {
  return TinySearch(vertices, edges).connectivity();
}

}  // namespace menger
