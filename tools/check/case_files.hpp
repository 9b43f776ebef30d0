#pragma once

#include "tools/check/subject.hpp"

namespace menger {

struct CaseFiles {
  std::vector<std::string> paths;
  /// A shell command that makes the case's run from those files, with --check.
  std::string command;
};

/// Throws InputError if files could not be written there. Makes nothing.
void check_case_directory(const std::string& directory);

/// Writes alice.txt and bob.txt, or graph.txt, into the directory, which it makes.
CaseFiles write_case(const Subject& subject, const TestCase& input, const std::string& directory);

}  // namespace menger
