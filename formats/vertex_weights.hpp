// A file with the weights of a graph's vertices.
#pragma once

#include "formats/decimal.hpp"

namespace menger {

/// Stands for `inf` among the weights.
inline constexpr std::uint64_t kInfiniteWeight = ~std::uint64_t{0};

/// Reads rows of a vertex and its weight, which may be `inf`. A vertex is given by its name, or by
/// a label that it alone has; those that are not listed weigh 1. The first row may name the
/// columns. Adds to `notes`, and throws InputError with the file, line and cause.
ScaledWeights read_vertex_weights(const std::string& path, const std::string& encoding,
                                  const VertexNames& names, std::vector<std::string>& notes);

}  // namespace menger
