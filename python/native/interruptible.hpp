// Long native calls let other Python threads run, and stop on Ctrl-C.
#pragma once

#include "core/stopwatch.hpp"
#include "menger/solve.hpp"
#include "python/native/native.hpp"

namespace menger::python {

/// Releases the GIL while it lives. Use it in place of py::gil_scoped_release, which aborts the
/// process if a daemon thread returns while the interpreter shuts down.
class WithoutGil {
 public:
  WithoutGil() : state_(PyEval_SaveThread()) {}
  WithoutGil(const WithoutGil&) = delete;
  WithoutGil& operator=(const WithoutGil&) = delete;
  ~WithoutGil();

 private:
  PyThreadState* state_;
};

/// A progress callback that throws what a signal's handler raises. Taking the GIL can mean waiting
/// for another thread, so it is not taken on every call.
class SignalWatch {
 public:
  void operator()(std::uint64_t done = 0, std::uint64_t total = 0);

 private:
  Stopwatch since_check_;
};

/// All cores, any minimum cut, and a SignalWatch.
SolveOptions interruptible();

}  // namespace menger::python
