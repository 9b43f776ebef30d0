// Invariants and preconditions, checked in the test and sanitizer builds and free in a release.
// Bad input is not a broken invariant: it throws one of the errors in <menger/error.hpp>.
#pragma once

namespace menger {

/// Throws std::logic_error, which names the condition and its place.
[[noreturn]] void fail_check(const char* condition, const char* file, int line);

}  // namespace menger

#if MENGER_CHECKS
#define MENGER_CHECK(...) \
  ((__VA_ARGS__) ? static_cast<void>(0) : ::menger::fail_check(#__VA_ARGS__, __FILE__, __LINE__))
#else
// The condition is still compiled, so it cannot go stale and its variables count as used.
#define MENGER_CHECK(...) static_cast<void>(false && (__VA_ARGS__))
#endif
