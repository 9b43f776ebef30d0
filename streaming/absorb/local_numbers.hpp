#pragma once

#include "streaming/packed/packed_graph.hpp"

namespace menger {

/// Numbers the ends of some edges from 0 on, in their order, so that a search on those edges needs
/// no array over all vertices. It takes 1.5 bits a vertex.
class LocalNumbers {
 public:
  LocalNumbers(const PackedEdges& edges, Vertex n, Memory memory)
      : ends_(n, memory), before_word_(words_for(n) + 1, 0, memory) {
    for (std::uint64_t i = 0; i < edges.size(); ++i) {
      const auto [u, v] = edges.at(i);
      ends_.insert(u);
      ends_.insert(v);
    }
    for (std::size_t i = 0; i < words_for(n); ++i) {
      before_word_[i + 1] = before_word_[i] + static_cast<Vertex>(std::popcount(word(i)));
    }
  }

  Vertex size() const { return before_word_.back(); }
  const VertexSet& ends() const { return ends_; }

  Vertex local(Vertex v) const {
    const Word lower = word(v / 64) & ((Word{1} << v % 64) - 1);
    return before_word_[v / 64] + static_cast<Vertex>(std::popcount(lower));
  }
  Vertex global(Vertex number) const {
    const auto i = static_cast<std::size_t>(std::ranges::upper_bound(before_word_, number) -
                                            before_word_.begin() - 1);
    Word rest = word(i);
    for (Vertex skipped = before_word_[i]; skipped < number; ++skipped) rest &= rest - 1;
    return lowest_member(i, rest);
  }

  /// Leaves out the members that have no number.
  VertexSet local(const VertexSet& set) const {
    VertexSet numbers(size(), ends_.memory());
    for_each_member(ends_, [&](Vertex v) {
      if (set.contains(v)) numbers.insert(local(v));
    });
    return numbers;
  }
  VertexSet global(const VertexSet& numbers) const {
    VertexSet set(ends_.universe(), ends_.memory());
    for_each_member(numbers, [&](Vertex number) { set.insert(global(number)); });
    return set;
  }

  /// The edges must be those that were numbered, and at least one.
  PackedGraph local_graph(PackedEdges edges) const {
    edges.renumber(size(), [&](Vertex v) { return local(v); });
    return PackedGraph(std::move(edges));
  }

 private:
  Word word(std::size_t index) const { return Row(ends_)[index]; }

  VertexSet ends_;
  Vec<Vertex> before_word_;
};

}  // namespace menger
