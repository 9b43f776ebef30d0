// The pass of `absorb`. It counts each unsettled vertex's settled neighbours, and holds edges.
#pragma once

#include "streaming/absorb/held_graph.hpp"
#include "streaming/absorb/settlement.hpp"
#include "streaming/absorb/small_certificate.hpp"

namespace menger {

/// How a buffer's bits are divided.
struct BufferShape {
  std::uint64_t edges;
  /// All its bits. What the edges leave is for the search on them.
  double bits;

  /// `volume` bounds the edges that there are to hold.
  static BufferShape within(double bits, std::uint64_t volume, const EdgeStream& stream);
  /// One that is sure to hold all edges of the unsettled vertices.
  static BufferShape for_all(const Settlement& settlement, const PackedArray& degrees,
                             const EdgeStream& stream);
};

struct Holding {
  EdgeStream& stream;
  const PackedArray& degrees;
  Settlement& settlement;
  NeighbourWatch& watch;
  BufferShape shape;
  /// If set, it sees every edge too. It cannot take deletions.
  SmallCertificate* certificate;
};

/// One pass, in which a vertex is settled the moment that its count reaches k.
HeldEdges hold_insertions(const Holding& holding);

/// One pass to choose the vertices, unless all fit, and one to sketch their edges. Nothing if the
/// sketch fails to decode. The counts are good either way.
std::optional<HeldEdges> hold_updates(const Holding& holding, std::uint64_t salt);

}  // namespace menger
