#pragma once

#include <condition_variable>
#include <mutex>
#include <string>
#include <string_view>
#include <thread>

#include "core/stopwatch.hpp"

namespace menger {

/// Standard output and error. Results and notes are held back until the command has succeeded, so
/// that a failure prints its one line and nothing else.
class Console {
 public:
  Console();

  void print(std::string_view text);
  void note(std::string_view sentence);
  /// A line that cannot wait, such as the cause of a failure.
  void announce(std::string_view sentence);
  /// Whether a status line is due: on a terminal, in a long run, ten times a second.
  bool wants_progress() const;
  void show_progress(std::string_view status);

  /// A file is being written to standard output, so all else goes to standard error.
  void yield_output() { has_yielded_output_ = true; }
  /// The same, if `path` is a name for standard output.
  void yield_output_to(const std::string& path);
  void flush();

 private:
  void clear_progress();

  std::string output_;
  std::string notes_;
  bool is_terminal_;
  bool has_yielded_output_ = false;
  bool shows_progress_ = false;
  Stopwatch since_progress_;
};

/// Keeps a status line ticking through computations that report nothing. While it exists, only it
/// may show progress.
class Ticker {
 public:
  explicit Ticker(Console& console);
  void set(std::string status);

 private:
  std::mutex mutex_;
  std::condition_variable_any never_;
  std::string status_;
  std::jthread thread_;
};

/// 1234567 as "1,234,567".
std::string with_commas(std::uint64_t number);
/// As `counted`, with those commas: "1 edge", "1,234 edges".
std::string with_commas(std::uint64_t count, std::string_view noun, std::string_view plural = {});

}  // namespace menger
