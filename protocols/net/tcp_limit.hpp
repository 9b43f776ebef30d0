#pragma once

#include <cstdint>

namespace menger {

/// All that has arrived on a TCP connection, whole frames or not; 0 for any other descriptor.
std::uint64_t bytes_arrived(int descriptor);

/// Shuts the connection down if more than `bytes` have been read from it in all. ZeroMQ limits a
/// frame's size but holds any number of parts of an unfinished message, and only the kernel can
/// tell of those. It counts for TCP alone.
void hang_up_past(int descriptor, std::uint64_t bytes);

}  // namespace menger
