// The one place where a graph file's bytes become UTF-8 lines.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "formats/packing/content.hpp"

namespace menger {

inline constexpr std::size_t kMaxLineBytes = std::size_t{64} << 20;

/// Undoes packing, byte-order marks, UTF-16, UTF-32 and the encoding that XML declares, and ends
/// lines at LF, CRLF or CR.
class TextInput {
 public:
  /// An empty `encoding` is detected.
  TextInput(const File& file, const std::string& encoding);
  /// For a graph, which may also be in a binary format.
  TextInput(const File& file, const ReadOptions& options);
  TextInput(std::string name, Content content, const std::string& encoding);
  ~TextInput();

  const std::string& name() const { return name_; }
  const Content& content() const { return content_; }
  /// Whether the window holds the bytes of a binary format, as they are.
  bool is_binary() const { return is_binary_; }
  /// As stored; 0 for a pipe.
  std::uint64_t file_bytes() const { return file_bytes_; }

  /// The unread text that is at hand: at first a megabyte, or all there is. A NUL follows it.
  std::string_view window() const { return {buffer_.data() + position_, end_ - position_}; }
  bool window_reaches_end() const { return at_end_; }
  /// Passes over the start of the window, which holds `lines` whole lines.
  void consume(std::size_t bytes, std::uint64_t lines) {
    position_ += bytes;
    line_ += lines;
  }
  /// Extends the window. False at the end of the file.
  bool fill(std::size_t bytes = kBlockBytes);

  /// All that is unread, for a parser that does not go by lines.
  std::string rest();
  /// Goes on with this text in place of the file's, from line 1.
  void replace(std::string text);

  /// The line stays valid until the next call. False at the end of the file.
  bool next_line(std::string_view& line);
  std::uint64_t line_number() const { return line_; }

  /// "file:line: cause", for the latest line.
  std::string located(std::string_view cause) const;
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  class Source;
  static constexpr std::size_t kBlockBytes = 1 << 20;

  void start(const std::string& encoding, bool may_be_binary, bool must_be_binary);

  std::string name_;
  Content content_;
  std::uint64_t file_bytes_ = 0;
  std::unique_ptr<Source> source_;
  std::string buffer_;
  std::size_t position_ = 0;
  std::size_t end_ = 0;
  std::uint64_t line_ = 0;
  bool at_end_ = false;
  bool is_binary_ = false;
};

}  // namespace menger
