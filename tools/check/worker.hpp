// A process that runs the method under test, so that a crash or a hang costs only one run.
#pragma once

#include <sys/types.h>

#include "core/file.hpp"
#include "tools/check/subject.hpp"

namespace menger {

/// The process is a copy of this one, so it has the methods that exist only in memory. It serves
/// many runs, and is replaced when it ends. For a process with one thread.
class CheckWorker {
 public:
  explicit CheckWorker(const Subject& subject) : subject_(subject) {}
  CheckWorker(const CheckWorker&) = delete;
  CheckWorker& operator=(const CheckWorker&) = delete;
  ~CheckWorker() { stop(); }

  /// The run hangs if it computes for `limit` seconds, or sleeps for as long.
  Observation run(const TestCase& input, Scrutiny scrutiny, double limit);
  /// The processor time of the last run. Unlike the clock's, it does not grow on a busy machine.
  double last_seconds() const { return last_seconds_; }
  /// The next run gets a new process, in which the method has kept no state. Returns the old one's
  /// status, as from waitpid.
  int stop();

 private:
  void start();
  [[noreturn]] void serve() noexcept;
  double processor_seconds() const;
  bool answers_within(double limit);

  const Subject& subject_;
  pid_t child_ = 0;
  File socket_{-1, ""};
  File errors_ = File::scratch();
  double last_seconds_ = 0;
};

}  // namespace menger
