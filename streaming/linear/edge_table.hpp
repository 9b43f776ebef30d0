// An invertible Bloom lookup table (Goodrich and Mitzenmacher) of edges. It is linear: a deletion
// undoes an insertion, so only the edges that are left at the end need to fit.
#pragma once

#include <array>

#include "streaming/packed/packed_graph.hpp"

namespace menger {

/// The chance that a table decodes to the wrong edges, if its hashes are taken to be random.
inline constexpr double kDecodingError = 0x1p-64;
/// After this many failures in a row, the updates are taken to leave no graph.
inline constexpr unsigned kMostDecodings = 8;

class EdgeTable {
 public:
  /// For up to `capacity` edges. Tables with different salts fail independently.
  EdgeTable(Vertex n, std::uint64_t capacity, std::uint64_t salt, Memory memory);
  /// The table and the list that it decodes to.
  static double bits_for(Vertex n, std::uint64_t capacity);

  void update(Vertex u, Vertex v, int change);

  /// The two parts of a pass's state. Any content is safe to decode.
  Vec<Word>& words() { return words_; }
  std::uint64_t& fingerprint() { return fingerprint_; }

  /// Nothing if it fails, which under its capacity is rare.
  std::optional<PackedEdges> decode() &&;

 private:
  static constexpr std::size_t kCellsPerEdge = 4;

  struct Hashes {
    std::array<Vertex, kCellsPerEdge> cells;
    std::uint64_t fingerprint;
    /// What a cell holds above its count when this edge is alone in it.
    Word content;
  };
  Hashes hashes_of(Word key) const;
  void apply(const Hashes& hashes, int change);
  Word cell(std::size_t index) const;

  Vertex n_;
  std::uint64_t capacity_;
  std::uint64_t salt_;
  unsigned end_bits_;
  unsigned cell_bits_;
  /// An edge has one cell in each of the parts.
  Vertex part_cells_;
  Vec<Word> words_;
  std::uint64_t fingerprint_ = 0;
};

/// To throw after kMostDecodings failures.
LimitError undecodable_stream();

}  // namespace menger
