#pragma once

#include <cstdint>

namespace menger {

/// A pass in a language whose objects the heap's statistics do not show.
class MeasuresItself {
 public:
  virtual ~MeasuresItself() = default;
  /// What the algorithm now holds outside the stream's memory.
  virtual std::uint64_t unmetered_bytes() const = 0;
};

}  // namespace menger
