// Your own methods, by name (docs/library.md).
#pragma once

#include <map>
#include <string>

#include "menger/protocol.hpp"
#include "menger/stream.hpp"

namespace menger {

/// The keys become values of --protocol and --algorithm. A built-in name cannot be taken.
struct Extensions {
  std::map<std::string, Protocol> protocols;
  std::map<std::string, StreamAlgorithm> algorithms;
};

}  // namespace menger
