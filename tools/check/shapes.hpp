// Seeded graphs that are built to catch mistakes. In most graphs the connectivity is the least
// degree, so a method that returns the neighbours of one vertex passes on random ones.
#pragma once

#include <span>
#include <string_view>

#include "core/random.hpp"

namespace menger {

struct TestShape {
  std::string_view name;
  /// For n >= 4. The numbering shows the structure, so the caller shuffles it.
  Graph (*make)(Vertex n, Random& random);
};

std::span<const TestShape> test_shapes();

}  // namespace menger
