// Names that are read as different vertices, and may be meant as one or as none.
#pragma once

#include "menger/io.hpp"

namespace menger {

/// The form in which names that differ only in letter case are equal.
std::string without_case(const std::string& name);

/// A sentence for each kind of doubt about the names from `first_text` on, with one example.
std::vector<std::string> notes_on_spelling(const VertexNames& names, Vertex first_text);

}  // namespace menger
