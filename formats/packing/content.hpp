// What is inside a file, once compression, archives and workbooks are undone.
#pragma once

#include "core/file.hpp"
#include "menger/io.hpp"

namespace menger {

/// Fills all of its argument, unless the bytes end first. Returns how much it filled.
using ByteReader = std::function<std::size_t(std::span<char>)>;

ByteReader reader_of(std::string bytes);

struct Content {
  ByteReader read;
  /// The file's name, or its member's, whose ending may tell the format.
  std::string name;
  /// The sheet or member that was chosen.
  std::string part = {};
  /// If so, the bytes are a sheet as CSV.
  bool is_workbook = false;
  std::vector<std::string> notes = {};
};

/// xz, bzip2, zstd, zip, tar and xlsx may unpack to kUnpackedBytes, and kUnpackedPerByte more for
/// each byte of the file. Edge lists shrink far less than that; a file that is made to exhaust
/// the disk or the memory shrinks far more.
inline constexpr std::uint64_t kUnpackedBytes = std::uint64_t{256} << 20;
inline constexpr std::uint64_t kUnpackedPerByte = 200;

/// Each layer is known by its first bytes. Throws Ambiguity if several members or sheets could be
/// meant.
Content unpack(const File& file, const ReadOptions& options);

}  // namespace menger
