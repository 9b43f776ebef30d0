// Child processes that never outlive their parent.
#pragma once

#include <sys/types.h>

#include <csignal>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "core/file.hpp"

namespace menger {

/// A name under which a child can run this very program, even after its file was replaced.
inline constexpr const char* kOwnProgram = "/proc/self/exe";
/// The words that start this program, for commands that others will run.
std::vector<std::string> own_command();

/// The program as part of an interpreter, whose methods exist only in this process's memory.
struct Embedding {
  /// What own_command returns.
  std::vector<std::string> command;
  /// Runs the program on these arguments, and returns its exit status.
  std::function<int(const std::vector<std::string>&)> run;
};
/// From now on a child that runs kOwnProgram is a copy of this process that calls `run`. It keeps
/// only the files that are open now, so it cannot reach the input of another child.
void embed_program(Embedding embedding);

/// Ctrl-C and the other requests to end, except those that this process was told to ignore.
sigset_t ending_signals();

/// The last line that is not blank.
std::string last_line(std::string text);

/// The status of a child whose program could not be run, as in a shell.
inline constexpr int kCannotRun = 127;

struct Exit {
  pid_t child;
  /// Empty if a signal ended it.
  std::optional<int> status;
  /// Its last line on standard error, or else the signal or the status. Never empty.
  std::string cause;
  /// All that it wrote to standard output.
  std::string output;
};

/// While one exists, Ctrl-C and other requests to end wait until the children are killed and
/// reaped. For a process with one thread.
class Supervisor {
 public:
  Supervisor();
  Supervisor(const Supervisor&) = delete;
  Supervisor& operator=(const Supervisor&) = delete;
  ~Supervisor();

  /// Runs `arguments[0]` from the PATH, with `input` as standard input. kCannotRun is the status
  /// if it could not be run.
  pid_t start(const std::vector<std::string>& arguments, const File& input);
  /// The next child to end, or nothing after `seconds`.
  std::optional<Exit> wait(double seconds);
  Exit wait();
  void kill(pid_t child);

 private:
  struct Streams {
    File output;
    File errors;
  };

  std::optional<Exit> reap();
  void stop_all();

  sigset_t awaited_{};
  sigset_t earlier_mask_{};
  std::map<pid_t, Streams> children_;
};

/// What a program prints for `input`. Throws InputError if it fails, or with `if_missing` if it
/// cannot be run.
std::string output_of_program(const std::string& name, const std::vector<std::string>& arguments,
                              std::string_view input, const std::string& if_missing);

}  // namespace menger
