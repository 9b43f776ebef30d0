// What a picture calls each vertex.
#pragma once

#include <string>
#include <unordered_map>

#include "menger/io.hpp"

namespace menger {

/// A vertex's label where the file gives one, and otherwise its name. A label that does not tell
/// its vertex from all others is followed by the name, as in "Paris (7)".
class ShownNames {
 public:
  explicit ShownNames(const VertexNames& names);

  /// Short enough for a node.
  std::string operator[](Vertex v) const;

 private:
  const VertexNames& names_;
  std::unordered_map<Vertex, std::string> labels_;
};

}  // namespace menger
