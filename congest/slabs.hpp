#pragma once

#include <memory>
#include <span>

#include "menger/congest/arena.hpp"

namespace menger::congest {

/// What the arenas of a run draw on. A large run gets huge pages, if the system has them.
class Slabs {
 public:
  std::span<std::byte> take_chunk();

 private:
  struct Release {
    void operator()(std::byte* slab) const;
  };

  std::vector<std::unique_ptr<std::byte, Release>> slabs_;
  std::span<std::byte> rest_;
};

}  // namespace menger::congest
