#include "core/threads.hpp"

#include <sched.h>

#include <algorithm>
#include <thread>

namespace menger {

unsigned available_threads() {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof(allowed), &allowed) == 0) {
    return static_cast<unsigned>(CPU_COUNT(&allowed));
  }
  // The mask is too small for a machine of over 1,024 processors.
  return std::max(1U, std::thread::hardware_concurrency());
}

}  // namespace menger
