// Building blocks for your own methods (docs/reference/toolkit.md). Python has the same, with the
// same bits, and no release changes those bits, so that transcripts keep replaying.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "menger/bits.hpp"
#include "menger/error.hpp"
#include "menger/graph.hpp"
#include "menger/union_find.hpp"

namespace menger {

/// Random numbers and a hash function that depend only on the seed and the purpose, on any
/// platform. They come from SplitMix64, which passes statistical tests but is not cryptographic.
class PublicRandom {
 public:
  /// Each purpose gets numbers of its own from one seed.
  explicit PublicRandom(std::uint64_t seed, std::string_view purpose = {});

  /// 64 random bits.
  std::uint64_t next();
  /// Uniform below `bound`. Throws InputError if that is 0.
  std::uint64_t below(std::uint64_t bound);
  /// Uniform in [0, 1).
  double unit();

  /// 64 bits that depend on the key, and not on how many numbers were drawn.
  std::uint64_t hash(std::uint64_t key) const;
  /// The same for an edge, whichever end comes first.
  std::uint64_t hash(Vertex u, Vertex v) const;

 private:
  std::uint64_t salt_;
  std::uint64_t state_;
};

/// Writes m distinct edges on n vertices, in any order, in about log2 C(n(n-1)/2, m) + 2 log2 m
/// bits. Throws InputError for a loop, a repeat, or an end that is not below n.
void put_edge_set(BitWriter& out, std::span<const Edge> edges, Vertex n);
/// Returns them sorted, each with u < v.
std::vector<Edge> get_edge_set(BitReader& in, Vertex n);

/// The first k scan-first forests (Nagamochi and Ibaraki, 1992): at most k n edges, in O(n + m).
/// The ends of every edge left out stay joined by k disjoint paths. So a set of fewer than k
/// vertices leaves the same components in both graphs, even after the same edges are added to each.
/// For k = 1 it is a spanning forest.
Vec<Edge> sparse_certificate(const Graph& graph, Vertex k);

namespace detail {

/// Lets a sketch, or a Vec of them, be listed as the state of a streaming pass.
template <class Sketch>
struct TravelsAsState {
  friend void save(BitWriter& out, const Sketch& sketch) { sketch.put(out); }
  friend void load(BitReader& in, Sketch& sketch) { sketch.get(in); }
  friend void save(BitWriter& out, const Vec<Sketch>& sketches) {
    for (const Sketch& sketch : sketches) sketch.put(out);
  }
  friend void load(BitReader& in, Vec<Sketch>& sketches) {
    for (Sketch& sketch : sketches) sketch.get(in);
  }
};

}  // namespace detail

/// A linear sketch of a vector with entries -1, 0 and 1, which gives the vector back if at most
/// `capacity` entries are not 0. It holds their power sums and a checksum, in about
/// (capacity + 2) log2 universe + 32 bits.
class SparseSketch : detail::TravelsAsState<SparseSketch> {
 public:
  /// The entries that are 1 and those that are -1, each increasing.
  struct Support {
    std::vector<Vertex> positive;
    std::vector<Vertex> negative;
  };

  /// Of the zero vector. Throws LimitError for a universe above 65,000.
  SparseSketch(Vertex universe, Vertex capacity, std::uint64_t seed, Memory memory = unmetered());

  /// Adds `change` to the entry `key`, in O(capacity). Entries may leave -1..1 for a while.
  void add(Vertex key, int change = 1);
  /// Throw InputError unless both sketches were made with the same arguments.
  SparseSketch& operator+=(const SparseSketch& other);
  SparseSketch& operator-=(const SparseSketch& other);

  /// Always succeeds within the capacity, in O(universe * capacity). Any other vector gives
  /// nothing, except with a chance of 2^-31.
  std::optional<Support> decode() const;

  void put(BitWriter& out) const;
  /// Becomes the sketch that `put` wrote, which must have been made with the same arguments.
  void get(BitReader& in);

 private:
  SparseSketch& add_multiple(const SparseSketch& other, int sign);
  /// The sum of the entries is kept modulo this, which is enough within the capacity.
  std::uint32_t total_modulus() const { return 2 * static_cast<std::uint32_t>(sums_.size()) - 1; }

  Vec<std::uint16_t> sums_;
  std::uint64_t seed_;
  Vertex universe_;
  std::uint32_t prime_;
  std::uint32_t total_ = 0;
  std::uint32_t checksum_ = 0;
};

/// A linear sketch of an integer vector, which gives a uniformly random entry that is not 0. It
/// takes 124 (log2 universe + 2) bits for each of log2(1 / failure) / log2(2.5) repetitions.
class L0Sampler : detail::TravelsAsState<L0Sampler> {
 public:
  struct Entry {
    std::uint64_t key;
    std::int32_t value;
  };

  /// Of the zero vector. Throws InputError unless 0 < universe <= 2^60 and 0 < failure < 1.
  L0Sampler(std::uint64_t universe, std::uint64_t seed, double failure = 0.01,
            Memory memory = unmetered());

  /// Adds `change` to the entry `key`. Final entries must lie strictly between -2^31 + 1 and
  /// 2^31 - 1.
  void add(std::uint64_t key, std::int32_t change = 1);
  /// Throw InputError unless both samplers were made with the same arguments.
  L0Sampler& operator+=(const L0Sampler& other);
  L0Sampler& operator-=(const L0Sampler& other);

  /// Nothing for the zero vector, and for any other with a chance of at most `failure`. An entry is
  /// false with a chance of about 2^-31 a repetition.
  std::optional<Entry> sample() const;
  /// Tells those two cases apart, and errs as rarely.
  bool is_zero() const;

  void put(BitWriter& out) const;
  /// Becomes the sampler that `put` wrote, which must have been made with the same arguments.
  void get(BitReader& in);

 private:
  /// Sums over the entries of one level of one repetition.
  struct Cell {
    std::uint64_t keys = 0;
    std::uint32_t values = 0;
    std::uint32_t checksum = 0;

    void add(const Cell& other, bool is_negated);
    bool is_zero() const { return keys == 0 && values == 0 && checksum == 0; }
  };

  L0Sampler& add_all(const L0Sampler& other, bool is_negated);
  std::size_t levels() const;
  std::uint64_t hash_of(std::size_t repetition, std::uint64_t key) const;
  Cell cell_of(std::size_t repetition, Entry entry) const;

  Vec<Cell> cells_;
  std::uint64_t universe_;
  std::uint64_t seed_;
};

}  // namespace menger
