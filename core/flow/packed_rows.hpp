#pragma once

#include <utility>

#include "core/progress_callback.hpp"
#include "core/vertex_set.hpp"

namespace menger {

/// The words of a graph's bit rows that are not zero. Where neighbours have nearby numbers, a
/// search passes over those that it has seen 64 at a time.
class PackedRows {
 public:
  struct Block {
    Word bits;
    std::size_t index;
  };

  explicit PackedRows(const Graph& graph) : offsets_(graph.memory()), blocks_(graph.memory()) {
    offsets_.reserve(graph.vertex_count() + 1);
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      offsets_.push_back(static_cast<std::uint32_t>(blocks_.size()));
      for (const Vertex v : graph.neighbours(u)) {
        if (blocks_.size() == offsets_.back() || blocks_.back().index != v / 64) {
          blocks_.push_back({0, v / 64});
        }
        blocks_.back().bits |= Word{1} << v % 64;
      }
    }
    offsets_.push_back(static_cast<std::uint32_t>(blocks_.size()));
  }

  /// Closed rows, in which each vertex is its own neighbour, with `order[i]` renamed to i.
  /// `places` is the inverse of `order`. The blocks of a row are not sorted.
  PackedRows(const Graph& graph, std::span<const Vertex> order, std::span<const Vertex> places,
             ProgressCallback& on_progress)
      : offsets_(graph.memory()), blocks_(graph.memory()) {
    Vec<Word> row(words_for(order.size()), 0, graph.memory());
    const auto add = [&](Vertex place) {
      if (row[place / 64] == 0) blocks_.push_back({0, place / 64});
      set_bit(row, place);
    };
    offsets_.reserve(order.size() + 1);
    offsets_.push_back(0);
    for (const Vertex u : order) {
      on_progress.tick();
      add(places[u]);
      for (const Vertex v : graph.neighbours(u)) add(places[v]);
      for (Block& block : std::span(blocks_).subspan(offsets_.back())) {
        block.bits = std::exchange(row[block.index], 0);
      }
      offsets_.push_back(static_cast<std::uint32_t>(blocks_.size()));
    }
  }

  std::span<const Block> row(Vertex v) const {
    return {blocks_.data() + offsets_[v], blocks_.data() + offsets_[v + 1]};
  }

 private:
  Vec<std::uint32_t> offsets_;
  Vec<Block> blocks_;
};

}  // namespace menger
