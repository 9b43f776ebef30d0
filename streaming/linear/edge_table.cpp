// A cell holds, from its lowest bit on: the sum of its updates modulo 4, and the exclusive or of
// their checksums and of their edges. The checksum is short, so a cell of several edges may pass
// for one. That false edge then turns up in its other cells with a count of -1, and is taken back.
// A 64-bit fingerprint of the whole table decides whether the result is right.
#include "streaming/linear/edge_table.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/random.hpp"

namespace menger {
namespace {

constexpr unsigned kCountBits = 2;
constexpr Word kCountMask = 3;
constexpr unsigned kChecksumBits = 4;
/// Room for false edges until they are taken back, and the most searches for one.
constexpr std::uint64_t kFalseEdges = 8;
constexpr unsigned kMostRetractions = 64;

unsigned table_cell_bits(Vertex n) {
  return kCountBits + kChecksumBits + 2 * PackedArray::width_for(n - 1);
}

/// Peeling with four cells an edge needs 1.295 cells an edge in the limit, and more when small.
Vertex table_part_cells(std::uint64_t capacity) {
  const auto edges = static_cast<double>(std::min(capacity, kMaxEdges));
  return static_cast<Vertex>((1.31 * edges + 3 * std::sqrt(edges)) / 4) + 8;
}

}  // namespace

EdgeTable::EdgeTable(Vertex n, std::uint64_t capacity, std::uint64_t salt, Memory memory)
    : n_(n),
      capacity_(capacity),
      salt_(salt),
      end_bits_(PackedArray::width_for(n - 1)),
      cell_bits_(table_cell_bits(n)),
      part_cells_(table_part_cells(capacity)),
      words_(words_for(kCellsPerEdge * part_cells_ * cell_bits_) + 1, 0, memory) {}

double EdgeTable::bits_for(Vertex n, std::uint64_t capacity) {
  return static_cast<double>(kCellsPerEdge * table_part_cells(capacity) *
                             (table_cell_bits(n) + 1)) +
         PackedEdges::bits_for(n, capacity + kFalseEdges);
}

EdgeTable::Hashes EdgeTable::hashes_of(Word key) const {
  const Word first = scramble(key * 0x9e3779b97f4a7c15 + salt_);
  const Word second = scramble(first + salt_);
  const Word third = scramble(second ^ first);
  const auto place = [&](Vertex part, Word bits) {
    return part * part_cells_ + static_cast<Vertex>((bits & 0xffffffff) * part_cells_ >> 32);
  };
  // The checksum takes the bits that matter least to a place, and none of the fingerprint's, so
  // that the fingerprint is independent of what decoding has accepted.
  return {{place(0, first), place(1, first >> 32), place(2, second), place(3, second >> 32)},
          third,
          key << kChecksumBits | (first & ((Word{1} << kChecksumBits) - 1))};
}

Word EdgeTable::cell(std::size_t index) const {
  const std::size_t bit = index * cell_bits_;
  const Word low = words_[bit / 64] >> bit % 64;
  const Word high = words_[bit / 64 + 1] << 1 << (63 - bit % 64);
  return (low | high) & ((Word{1} << cell_bits_) - 1);
}

void EdgeTable::apply(const Hashes& hashes, int change) {
  fingerprint_ += static_cast<Word>(change) * hashes.fingerprint;
  for (const std::size_t index : hashes.cells) {
    const Word old = cell(index);
    const Word flips =
        hashes.content << kCountBits | ((old ^ (old + static_cast<Word>(change))) & kCountMask);
    const std::size_t bit = index * cell_bits_;
    words_[bit / 64] ^= flips << bit % 64;
    words_[bit / 64 + 1] ^= flips >> 1 >> (63 - bit % 64);
  }
}

void EdgeTable::update(Vertex u, Vertex v, int change) {
  apply(hashes_of(Word{std::min(u, v)} << end_bits_ | std::max(u, v)), change);
}

std::optional<PackedEdges> EdgeTable::decode() && {
  const Memory memory = words_.get_allocator();
  PackedEdges edges(n_, capacity_ + kFalseEdges, memory);
  VertexSet changed = ~VertexSet(static_cast<Vertex>(kCellsPerEdge * part_cells_), memory);
  unsigned retractions = 0;
  const auto retract = [&](Edge edge) {
    const std::uint64_t before = edges.size();
    edges.keep_if([&](Vertex u, Vertex v) { return Edge{u, v} != edge; });
    return edges.size() < before;
  };
  const auto peel = [&](Vertex index) {
    changed.erase(index);
    const Word content = cell(index);
    if (content % 2 == 0) return;
    const Word key = content >> (kCountBits + kChecksumBits);
    const Edge edge{static_cast<Vertex>(key >> end_bits_),
                    static_cast<Vertex>(key & ((Word{1} << end_bits_) - 1))};
    const Hashes hashes = hashes_of(key);
    if (edge.u >= edge.v || edge.v >= n_ || hashes.content != content >> kCountBits ||
        hashes.cells[index / part_cells_] != index) {
      return;
    }
    const bool is_inserted = (content & kCountMask) == 1;
    if (is_inserted ? edges.is_full() : ++retractions > kMostRetractions || !retract(edge)) return;
    if (is_inserted) edges.add(edge.u, edge.v);
    apply(hashes, is_inserted ? -1 : 1);
    for (const Vertex other : hashes.cells) changed.insert(other);
  };
  while (!changed.empty()) for_each_member(changed, peel);

  const bool is_empty = std::ranges::all_of(words_, [](Word word) { return word == 0; });
  words_ = Vec<Word>(memory);
  if (!is_empty || fingerprint_ != 0) return std::nullopt;
  return edges;
}

LimitError undecodable_stream() {
  return LimitError(
      fmt::format("the edges could not be decoded in {} tries; is an edge inserted twice, or "
                  "deleted where it is absent?",
                  kMostDecodings));
}

}  // namespace menger
