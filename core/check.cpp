#include "core/check.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace menger {

void fail_check(const char* condition, const char* file, int line) {
  throw std::logic_error(fmt::format("a bug in Menger: {}:{} requires {}", file, line, condition));
}

}  // namespace menger
