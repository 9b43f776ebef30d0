#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>

#include "core/file.hpp"

struct z_stream_s;

namespace menger {

/// The bytes of a file, or of all its members if it is gzipped. Unlike gzread, it refuses a file in
/// which anything but zeros follows the last sound member.
class GzipReader {
 public:
  GzipReader(const File& file, std::function<void()> on_progress);
  GzipReader(const GzipReader&) = delete;
  GzipReader& operator=(const GzipReader&) = delete;
  ~GzipReader();

  /// Fills all of `out`, unless the file ends first. Returns how much it filled.
  std::size_t read(std::span<char> out);
  /// How many bytes of the file itself have been read.
  std::uint64_t stored_bytes() const { return stored_bytes_; }

 private:
  std::size_t read_stored(std::span<char> out);
  /// Whether `bytes` stored bytes are at hand, after reading more if need be.
  bool has_pending(std::size_t bytes);
  /// Between members: false if only zeros are left.
  bool begin_member();
  std::size_t inflate_into(std::span<char> out);

  File file_;
  std::function<void()> on_progress_;
  std::string block_;
  std::string_view pending_;
  std::uint64_t stored_bytes_ = 0;
  bool is_drained_ = false;
  bool is_inside_member_ = false;
  /// Null for a file that is not gzipped.
  std::unique_ptr<z_stream_s> stream_;
};

}  // namespace menger
