// The residual graph of vertex-disjoint paths gives each vertex two sides. Its arcs are:
//   out side -> the in side of every neighbour;
//   in side  -> its own out side, if no path uses the vertex; else its predecessor's out side;
//   out side -> its own in side, if a path uses the vertex.
// So every arc changes the side, and a vertex knows its own arcs from its predecessor alone.
#pragma once

#include "congest/parts/reporting.hpp"

namespace menger::congest {

enum Face : std::uint8_t { in_side, out_side };

inline Face opposite(Face face) { return face == in_side ? out_side : in_side; }

/// In place of a port: a path or a search starts here.
inline constexpr Port kStart = kNoPort - 1;
/// In place of a port: the other side of this vertex.
inline constexpr Port kInside = kNoPort - 2;

inline constexpr Vertex kNobody = ~Vertex{0};

/// The predecessor of a vertex whose in side a new path has entered that way.
inline Port predecessor_after(Port entry) { return entry == kInside ? kNoPort : entry; }

}  // namespace menger::congest
