#include "formats/text_input.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <cstring>

#include "core/text.hpp"
#include "formats/formats.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

using namespace std::string_view_literals;

/// Enough for an XML declaration.
constexpr std::size_t kMarkBytes = 256;

/// The encoding in an XML declaration that is itself in ASCII; empty for UTF-8.
std::string declared_encoding(std::string_view start) {
  start.remove_prefix(std::min(start.size(), start.find_first_not_of(" \t\r\n")));
  if (!start.starts_with("<?xml")) return "";
  start = start.substr(0, start.find("?>"));
  const std::size_t open = start.find_first_of("\"'", start.find("encoding"));
  if (open == std::string_view::npos) return "";
  const std::string name(start.substr(open + 1, start.find(start[open], open + 1) - open - 1));
  // A file that was saved again as UTF-8 often still declares UTF-16.
  const std::string lower = lower_case(name);
  return lower == "utf8" || lower == "utf-8" || lower.starts_with("utf-16") ? "" : name;
}

/// The encoding that the first bytes mark, declare, or show by their zeros; empty for UTF-8.
std::string marked_encoding(std::string_view start) {
  if (start.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (start.starts_with("\xff\xfe")) return "UTF-16LE";
  if (start.starts_with("\xfe\xff")) return "UTF-16BE";
  if (start.size() < 4) return "";
  if (start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) return "UTF-16LE";
  if (start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) return "UTF-16BE";
  return declared_encoding(start);
}

}  // namespace

class TextInput::Source {
 public:
  Source(std::string name, ByteReader bytes) : name_(std::move(name)), bytes_(std::move(bytes)) {
    read_raw(kMarkBytes);
  }

  std::string_view first_bytes() const { return raw_; }

  /// Without this, the bytes are passed on as they are.
  void decode(const std::string& encoding) {
    encoding_ = encoding.empty() ? marked_encoding(raw_) : encoding;
    if (encoding_.empty()) return;
    iconv_t converter = iconv_open("UTF-8", encoding_.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
      if (!encoding.empty()) throw InputError("unknown --encoding " + quoted_text(encoding));
      throw InputError(fmt::format("{} declares the unknown encoding {}; give its --encoding",
                                   name_, quoted_text(encoding_)));
    }
    converter_.reset(converter);
  }

  /// Fills most of `out`. Sets `at_end` once nothing is left.
  std::size_t read(std::span<char> out, bool& at_end) {
    if (!converter_) {
      const std::size_t early = raw_.copy(out.data(), raw_.size());
      raw_.clear();
      const std::size_t size = early + bytes_(out.subspan(early));
      at_end = size < out.size();
      return size;
    }
    // No encoding grows more than fourfold, and a little room is left for what is held back.
    at_end = !read_raw(out.size() / 5 - raw_.size());
    char* from = raw_.data();
    char* to = out.data();
    std::size_t left = raw_.size();
    std::size_t room = out.size();
    const bool stopped = iconv(converter_.get(), &from, &left, &to, &room) == ~std::size_t{0};
    if (stopped && (errno != EINVAL || at_end)) {
      throw InputError(fmt::format("{} is not valid {}, or is cut short", name_, encoding_));
    }
    // Some converters hold a letter back, in case an accent follows.
    if (at_end) iconv(converter_.get(), nullptr, nullptr, &to, &room);
    raw_.erase(0, raw_.size() - left);
    return out.size() - room;
  }

 private:
  bool read_raw(std::size_t bytes) {
    const std::size_t kept = raw_.size();
    raw_.resize(kept + bytes);
    raw_.resize(kept + bytes_(std::span(raw_).subspan(kept)));
    return raw_.size() == kept + bytes;
  }

  std::string name_;
  ByteReader bytes_;
  std::unique_ptr<void, int (*)(iconv_t)> converter_{nullptr, iconv_close};
  std::string encoding_;
  std::string raw_;
};

TextInput::TextInput(const File& file, const std::string& encoding)
    : TextInput(file.name(), unpack(file, {}), encoding) {}

TextInput::TextInput(std::string name, Content content, const std::string& encoding)
    : name_(std::move(name)), content_(std::move(content)) {
  start(encoding, false, false);
}

TextInput::TextInput(const File& file, const ReadOptions& options)
    : name_(file.name()), content_(unpack(file, options)), file_bytes_(file.size()) {
  start(content_.is_workbook ? "" : options.encoding,
        options.format.empty() || options.format == "auto", options.format == "zeppelin");
}

void TextInput::start(const std::string& encoding, bool may_be_binary, bool must_be_binary) {
  source_ = std::make_unique<Source>(name_, std::move(content_.read));
  is_binary_ = must_be_binary || (may_be_binary && looks_like_zeppelin(source_->first_bytes()));
  if (!is_binary_) source_->decode(encoding);
  // A small file is spared the whole block.
  fill(4096);
  fill();
  if (is_binary()) return;
  if (window().starts_with("\xef\xbb\xbf")) consume(3, 0);
  if (window().find('\0') != std::string_view::npos) {
    throw InputError(name_ + " is not a text file; if it is, name its --encoding");
  }
}

TextInput::~TextInput() = default;

std::string TextInput::rest() {
  std::string text;
  do {
    text += window();
    consume(window().size(), 0);
  } while (fill());
  if (text.find('\0') != std::string::npos) throw InputError(name_ + " is not a text file");
  return text;
}

void TextInput::replace(std::string text) {
  source_ = std::make_unique<Source>(name_, reader_of(std::move(text)));
  position_ = end_ = 0;
  line_ = 0;
  at_end_ = false;
  fill();
}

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
