// Parts of a named graph, and the same graph among more names.
#pragma once

#include "menger/error.hpp"
#include "menger/io.hpp"

namespace menger {

/// The largest component of the k-core; for k = 0, of the graph. Of equal ones, that with the
/// first name. Throws InputError if the core is empty.
NamedGraph largest_core_component(const NamedGraph& whole, Vertex k);

/// What that function throws and notes, for those that find the same part in another way.
InputError empty_core_error(Vertex k);
std::string kept_part_note(Vertex k, Vertex kept, Vertex n);

VertexNames united_names(const VertexNames& a, const VertexNames& b);

/// The graph on `all`, which must include its own names.
Graph on_names(NamedGraph own, const VertexNames& all);

}  // namespace menger
