// The ways in which a file could be read, for messages and for `menger inspect`.
#pragma once

#include <string>
#include <vector>

#include "menger/error.hpp"

namespace menger {

/// One way to read a file.
struct Choice {
  /// It follows "could be": "an adjacency matrix".
  std::string what;
  /// The words of a command line that ask for it.
  std::vector<std::string> flags;
  /// What speaks for it.
  std::string reason = {};
};

/// The error for a file that several readings fit equally well.
struct Ambiguity : InputError {
  Ambiguity(const std::string& cause, std::vector<Choice> tied)
      : InputError(cause), choices(std::move(tied)) {}

  std::vector<Choice> choices;
};

/// Throws Ambiguity: "`subject` could be this (its flags), or that (its flags); `advice`".
[[noreturn]] void refuse_to_guess(const std::string& subject, std::vector<Choice> choices,
                                  const std::string& advice = {});

/// The flags as a shell takes them.
std::string shell_words(const std::vector<std::string>& flags);

/// What a table's first rows hold in one column.
struct ColumnSummary {
  /// Counted from 0.
  std::size_t place = 0;
  std::string name;
  std::string kind;
  std::size_t distinct = 0;
  std::size_t blank = 0;
  bool is_sorted = false;
  std::vector<std::string> examples;
  /// The other columns that have some of its values, and how many.
  std::vector<std::pair<std::size_t, std::size_t>> shared;
};

/// What was weighed in reading a file.
struct TableSurvey {
  std::size_t sampled_rows = 0;
  std::vector<ColumnSummary> columns;
  /// What speaks for the reading that was taken.
  std::string reason;
  std::vector<Choice> passed_over;
};

}  // namespace menger
