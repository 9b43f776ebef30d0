// Files by descriptor. Every failure is an InputError that names the file and the cause.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace menger {

/// Throws "`what`: `errno` in words".
[[noreturn]] void fail_with_errno(const std::string& what);

class File {
 public:
  /// Takes over `descriptor`.
  File(int descriptor, std::string name) : descriptor_(descriptor), name_(std::move(name)) {}
  File(File&& other) noexcept
      : descriptor_(std::exchange(other.descriptor_, -1)), name_(std::move(other.name_)) {}
  File& operator=(File&& other) noexcept;
  ~File();

  /// "-" is standard input.
  static File open_to_read(const std::string& path);
  /// A file without a name in the temporary directory, so it goes when the process does.
  static File scratch();

  int descriptor() const { return descriptor_; }
  const std::string& name() const { return name_; }
  std::uint64_t size() const;

  void write(std::string_view bytes);
  template <class T>
  void write_items(std::span<const T> items) {
    write({reinterpret_cast<const char*>(items.data()), items.size_bytes()});
  }
  /// Fills `items` from the item numbered `first` on.
  template <class T>
  void read_items(std::uint64_t first, std::span<T> items) const {
    read_at(first * sizeof(T), {reinterpret_cast<char*>(items.data()), items.size_bytes()});
  }
  /// From the start, if the file has one.
  std::string read_all() const;

 private:
  void read_at(std::uint64_t offset, std::span<char> bytes) const;

  int descriptor_;
  std::string name_;
};

/// A file that appears whole when committed, and otherwise not at all, however the process ends.
/// It keeps the owner and permissions of a file that it replaces, and symbolic links are followed.
/// Descriptors that we were given (such as "-" or /dev/fd/3), devices and pipes are written as they
/// are.
class OutputFile {
 public:
  /// `mode` is for a new file.
  explicit OutputFile(const std::string& path, unsigned mode = 0666);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);
  /// Finishes all writing, so that a group of files can fail before any of them appears.
  void flush();
  void commit();

 private:
  File file_{-1, ""};
  std::string target_;
  /// Only where the file system has no nameless files, and briefly in commit.
  std::string temporary_;
  std::string buffer_;
};

/// Whether `path` names the file that `descriptor` has open.
bool is_open_as(const std::string& path, int descriptor);

/// The descriptor of our standard output or error, if an output's path is a name for it: "-",
/// /dev/stdout, or the very file that the shell redirected it to. /dev/null is nobody's.
std::optional<int> standard_stream_named(const std::string& path);

/// Throws if the two paths are one regular file, or would become one.
void require_different_files(const std::string& a, const std::string& b);

}  // namespace menger
