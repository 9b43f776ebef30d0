// Graph sketches (section 1.2). They are linear: in the sum over a set of vertices, the edges
// within the set cancel. An edge is known by the names of its ends, which are preorder numbers.
#pragma once

#include "congest/sketch/sizes.hpp"
#include "core/random.hpp"
#include "menger/congest/codec.hpp"

namespace menger::congest::sketch {

/// A basic sketch unit: for each level, the XOR of the identifiers of the edges that hash to it.
class Unit {
 public:
  bool is_zero() const { return cells_.empty(); }
  std::span<const Uint128> cells() const { return cells_; }

  void add(unsigned level, Uint128 identifier);
  Unit& operator+=(const Unit& other);

  /// An empty cell takes one bit, and those after the last full one take none. The format's custom
  /// width is that of a cell.
  void fields(Wire& wire);

 private:
  void trim();

  /// The last is not zero.
  std::vector<Uint128> cells_;
};

/// Whatever depends on a sketch's outcome is sketched with other hash functions.
enum class Purpose { cut_vertices, dependent, components, exits, fingerprints, joint };

/// The hash functions of one unit, which all nodes draw alike from the seed.
class Sampler {
 public:
  Sampler(const Sizes& sizes, std::uint64_t seed, Purpose purpose, Vertex index);

  /// Puts the edge in, or cancels it (Lemma 1.7).
  void toggle(Unit& unit, Vertex u, Vertex v) const;
  /// Lemma 1.6: one of the unit's edges, with chance 2/3 or more if it has any.
  std::optional<Edge> sample(const Unit& unit) const;
  /// A fair coin for that name, which is independent of the edges' hashes.
  bool coin(Vertex name) const;

 private:
  Uint128 identifier(Vertex u, Vertex v) const;

  unsigned name_bits_;
  unsigned check_bits_;
  std::uint64_t salt_;
};

/// One unit for each sampler of a family, or none if no edge was ever added.
struct Sketch {
  std::vector<Unit> units;

  void toggle(std::span<const Sampler> family, Vertex u, Vertex v);
  Sketch& operator+=(const Sketch& other);

  void fields(Wire& wire) { wire(units); }
};

}  // namespace menger::congest::sketch
