// Step 1 of the isolating cuts (section 6): a few divisions of the terminals that part every two.
#pragma once

#include <bit>
#include <cstddef>

namespace menger::parallel {

/// ⌈log |T|⌉, and none for fewer than two terminals.
inline unsigned division_count(std::size_t terminals) {
  return terminals < 2 ? 0 : static_cast<unsigned>(std::bit_width(terminals - 1));
}

/// Whether the terminal of this number, counted from 0, is in A rather than B.
inline bool is_in_first_part(std::size_t terminal, unsigned division) {
  return (terminal >> division & 1) == 0;
}

}  // namespace menger::parallel
