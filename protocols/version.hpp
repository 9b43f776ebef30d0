#pragma once

#include <cstdint>

namespace menger {

/// Changes whenever two releases could not talk, or would say different things.
inline constexpr std::uint32_t kWireVersion = 2;

}  // namespace menger
