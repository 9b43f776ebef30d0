#pragma once

#include "core/file.hpp"
#include "menger/graph.hpp"

namespace menger {

/// The high half of the key is u, and the low half v.
inline Edge edge_with_key(std::uint64_t key) {
  return {static_cast<Vertex>(key >> 32), static_cast<Vertex>(key)};
}

/// Edges in a temporary file, 8 bytes each, written once and read many times.
class EdgeFile {
 public:
  static constexpr std::size_t kBlockEdges = 1 << 15;

  std::uint64_t size() const { return written_ + pending_.size(); }
  void add(Edge edge) {
    pending_.push_back(edge);
    if (pending_.size() == kBlockEdges) flush();
  }

  template <class Visit>
  void for_each_block(Visit visit) {
    flush();
    std::vector<Edge> block;
    for (std::uint64_t first = 0; first < written_; first += block.size()) {
      block.resize(std::min<std::uint64_t>(kBlockEdges, written_ - first));
      file_.read_items(first, std::span(block));
      visit(std::span<const Edge>(block));
    }
  }
  template <class Visit>
  void for_each_edge(Visit visit) {
    for_each_block([&](std::span<const Edge> block) {
      for (const Edge& edge : block) visit(edge);
    });
  }

 private:
  void flush() {
    file_.write_items<Edge>(pending_);
    written_ += pending_.size();
    pending_.clear();
  }

  File file_ = File::scratch();
  std::vector<Edge> pending_;
  std::uint64_t written_ = 0;
};

}  // namespace menger
