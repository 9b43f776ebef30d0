#include "python/native/interruptible.hpp"

#include <unistd.h>

#include "core/threads.hpp"

namespace menger::python {
namespace {

/// At shutdown Python ends a daemon thread that asks for the GIL by unwinding its stack, which C++
/// destructors turn into an abort. Such a thread waits for the process to end instead.
void take_gil(PyThreadState* state) {
  try {
    PyEval_RestoreThread(state);
  } catch (...) {
    while (true) pause();
  }
}

}  // namespace

WithoutGil::~WithoutGil() { take_gil(state_); }

void SignalWatch::operator()(std::uint64_t /*done*/, std::uint64_t /*total*/) {
  constexpr double kSecondsBetweenChecks = 0.05;
  if (since_check_.seconds() < kSecondsBetweenChecks) return;
  PyThreadState* state = PyGILState_GetThisThreadState();
  // The interpreter has shut down under a daemon thread.
  if (state == nullptr) return;
  take_gil(state);
  const bool is_interrupted = PyErr_CheckSignals() != 0;
  std::optional<py::error_already_set> raised;
  if (is_interrupted) raised.emplace();
  PyEval_SaveThread();
  if (raised) throw py::error_already_set(*raised);
  since_check_ = {};
}

SolveOptions interruptible() {
  return {.threads = available_threads(), .progress = SignalWatch(), .any_minimum_cut = true};
}

}  // namespace menger::python
