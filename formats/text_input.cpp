#include "formats/text_input.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <iconv.h>
#include <zlib.h>

#include <algorithm>
#include <cstring>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kMarkBytes = 8;

/// The encoding that the first bytes mark, or show by their zeros; empty for UTF-8.
std::string marked_encoding(std::string_view start) {
  if (start.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (start.starts_with("\xff\xfe")) return "UTF-16LE";
  if (start.starts_with("\xfe\xff")) return "UTF-16BE";
  if (start.size() < 4) return "";
  if (start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) return "UTF-16LE";
  if (start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) return "UTF-16BE";
  return "";
}

void refuse_archives(std::string_view start, const std::string& name) {
  for (const auto& [mark, kind] :
       {std::pair("PK\x03\x04"sv, "zip"), std::pair("BZh91AY"sv, "bzip2"),
        std::pair("\xfd\x37zXZ"sv, "xz"), std::pair("\x28\xb5\x2f\xfd"sv, "zstd")}) {
    if (!start.starts_with(mark)) continue;
    throw InputError(fmt::format("{} is a {} file; unpack it, or use gzip", name, kind));
  }
}

}  // namespace

class TextInput::Source {
 public:
  Source(const File& file, const std::string& encoding)
      : name_(file.name()),
        packed_(gzdopen(fcntl(file.descriptor(), F_DUPFD_CLOEXEC, 0), "rb"), gzclose) {
    if (!packed_) fail_with_errno("cannot read " + name_);
    gzbuffer(packed_.get(), 1 << 16);
    read_raw(kMarkBytes);
    refuse_archives(raw_, name_);
    encoding_ = encoding.empty() ? marked_encoding(raw_) : encoding;
    if (encoding_.empty()) return;
    iconv_t converter = iconv_open("UTF-8", encoding_.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
      throw InputError(fmt::format("unknown --encoding {}", quoted_text(encoding_)));
    }
    converter_.reset(converter);
  }

  bool transcodes() const { return converter_ != nullptr; }

  /// Fills most of `out`. Sets `at_end` once nothing is left.
  std::size_t read(std::span<char> out, bool& at_end) {
    if (!converter_) {
      const std::size_t early = raw_.copy(out.data(), raw_.size());
      raw_.clear();
      const std::size_t size = early + unpack(out.subspan(early));
      at_end = size < out.size();
      return size;
    }
    // No encoding grows more than fourfold.
    at_end = !read_raw(out.size() / 4 - raw_.size());
    char* from = raw_.data();
    char* to = out.data();
    std::size_t left = raw_.size();
    std::size_t room = out.size();
    const bool stopped = iconv(converter_.get(), &from, &left, &to, &room) == ~std::size_t{0};
    if (stopped && (errno != EINVAL || at_end)) {
      throw InputError(fmt::format("{} is not valid {}, or is cut short", name_, encoding_));
    }
    raw_.erase(0, raw_.size() - left);
    return out.size() - room;
  }

 private:
  std::size_t unpack(std::span<char> out) {
    const int got = gzread(packed_.get(), out.data(), static_cast<unsigned>(out.size()));
    int fault = Z_OK;
    gzerror(packed_.get(), &fault);
    if (fault == Z_ERRNO) fail_with_errno("cannot read " + name_);
    if (fault == Z_BUF_ERROR) throw InputError(name_ + ": the gzip data is truncated");
    if (got < 0 || fault != Z_OK) throw InputError(name_ + ": the gzip data is damaged");
    return static_cast<std::size_t>(got);
  }
  bool read_raw(std::size_t bytes) {
    const std::size_t kept = raw_.size();
    raw_.resize(kept + bytes);
    raw_.resize(kept + unpack(std::span(raw_).subspan(kept)));
    return raw_.size() == kept + bytes;
  }

  std::string name_;
  std::unique_ptr<gzFile_s, int (*)(gzFile)> packed_;
  std::unique_ptr<void, int (*)(iconv_t)> converter_{nullptr, iconv_close};
  std::string encoding_;
  std::string raw_;
};

TextInput::TextInput(const File& file, const std::string& encoding)
    : name_(file.name()),
      file_bytes_(file.size()),
      source_(std::make_unique<Source>(file, encoding)) {
  // A small file is spared the whole block.
  fill(4096);
  fill();
  if (window().starts_with("\xef\xbb\xbf")) consume(3, 0);
  if (window().find('\0') != std::string_view::npos) {
    throw InputError(name_ + " is not a text file; if it is, name its --encoding");
  }
}

TextInput::~TextInput() = default;

bool TextInput::was_transcoded() const { return source_->transcodes(); }

bool TextInput::fill(std::size_t bytes) {
  if (at_end_) return false;
  const std::size_t kept = end_ - position_;
  if (position_ > 0) std::memmove(buffer_.data(), buffer_.data() + position_, kept);
  buffer_.resize(std::max(buffer_.size(), kept + bytes + 1));
  position_ = 0;
  end_ = kept + source_->read({buffer_.data() + kept, bytes}, at_end_);
  buffer_[end_] = 0;
  return true;
}

bool TextInput::next_line(std::string_view& line) {
  std::size_t length = 0;
  // A CR at the window's end may be half of a CRLF.
  do {
    const std::string_view text = window();
    while (length < text.size() && text[length] != '\n' && text[length] != '\r') ++length;
    if (length > kMaxLineBytes) {
      ++line_;
      throw LimitError(located("the line is over the limit of 64 MiB"));
    }
  } while (length + 1 >= window().size() && fill());

  const std::string_view text = window();
  if (text.empty()) return false;
  line = text.substr(0, length);
  consume(std::min(text.size(), length + (text.substr(length).starts_with("\r\n") ? 2 : 1)), 1);
  // Old DOS programs end a file with Ctrl-Z.
  if (line.ends_with('\x1a') && window().empty()) line.remove_suffix(1);
  return true;
}

std::string TextInput::located(std::string_view cause) const {
  return fmt::format("{}:{}: {}", name_, std::max<std::uint64_t>(line_, 1), cause);
}

void TextInput::fail(std::string_view cause) const { throw InputError(located(cause)); }

}  // namespace menger
