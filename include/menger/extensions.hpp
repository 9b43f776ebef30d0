// Your own methods, by name (docs/how-to/library.md).
#pragma once

#include <map>
#include <string>

#include "menger/problem.hpp"
#include "menger/protocol.hpp"
#include "menger/stream.hpp"

namespace menger {

// <menger/congest.hpp> defines these.
namespace congest {
class Node;
template <class Result>
class Task;
using NodeProgram = std::function<Task<void>(Node&)>;
}  // namespace congest

/// The keys become values of --protocol and --algorithm. The names that the first releases built in
/// cannot be taken; a method that was built in later gives way to yours.
struct Extensions {
  std::map<std::string, Protocol> protocols = {};
  std::map<std::string, StreamAlgorithm> algorithms = {};
  std::map<std::string, congest::NodeProgram> node_programs = {};
  /// The keys become values of --problem. Each problem holds the methods for it.
  std::map<std::string, GraphProblem> problems = {};
};

}  // namespace menger
