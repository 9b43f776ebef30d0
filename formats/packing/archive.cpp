#include "formats/packing/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>
#include <unistd.h>

#include <clocale>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::size_t kArchiveBlockBytes = 1 << 16;
constexpr std::size_t kMostMembers = 100'000;

/// libarchive gives names in the thread's encoding, and drops those that it cannot.
class Utf8Locale {
 public:
  Utf8Locale() : utf8_(newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)), before_(uselocale(utf8_)) {}
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() {
    uselocale(before_);
    if (utf8_ != nullptr) freelocale(utf8_);
  }

 private:
  locale_t utf8_;
  locale_t before_;
};

/// One pass of libarchive over a stream or an archive.
class Unpacker {
 public:
  Unpacker(ByteReader packed, PackedFile file)
      : kind_("compressed"), file_(std::move(file)), packed_(std::move(packed)) {
    archive_read_support_filter_xz(handle());
    archive_read_support_filter_bzip2(handle());
    archive_read_support_filter_zstd(handle());
    archive_read_support_filter_gzip(handle());
    archive_read_support_format_raw(handle());
    archive_read_support_format_empty(handle());
    check(archive_read_open(handle(), this, nullptr, supply, nullptr));
    is_drained_ = !next_member();
    if (archive_filter_count(handle()) < 2) check(ARCHIVE_FATAL);
  }

  Unpacker(std::shared_ptr<File> copy, std::string kind, PackedFile file)
      : kind_(std::move(kind)), file_(std::move(file)), copy_(std::move(copy)) {
    archive_read_support_format_zip_seekable(handle());
    archive_read_support_format_tar(handle());
    lseek(copy_->descriptor(), 0, SEEK_SET);
    check(archive_read_open_fd(handle(), copy_->descriptor(), kArchiveBlockBytes));
  }

  /// Moves to the next regular file, and gives its path.
  std::optional<std::string> next_member() {
    const Utf8Locale locale;
    while (true) {
      const int status = archive_read_next_header(handle(), &entry_);
      if (status == ARCHIVE_EOF) return std::nullopt;
      if (status != ARCHIVE_WARN) check(status);
      const char* const path = archive_entry_pathname(entry_);
      if (archive_entry_filetype(entry_) != AE_IFREG || path == nullptr) continue;
      return path + (std::string_view(path).starts_with("./") ? 2 : 0);
    }
  }

  void check_stated_size() const {
    file_.check_size(static_cast<std::uint64_t>(archive_entry_size(entry_)));
  }

  std::size_t read(std::span<char> out) {
    if (file_.on_progress) file_.on_progress();
    std::size_t filled = 0;
    while (filled < out.size() && !is_drained_) {
      const la_ssize_t got = archive_read_data(handle(), out.data() + filled, out.size() - filled);
      check(got);
      is_drained_ = got == 0;
      filled += static_cast<std::size_t>(got);
    }
    file_.check_size(unpacked_ += filled);
    return filled;
  }

 private:
  archive* handle() const {
    if (!handle_) throw std::bad_alloc();
    return handle_.get();
  }

  /// Exceptions must not pass through libarchive's C frames.
  static la_ssize_t supply(archive* /*handle*/, void* self, const void** block) {
    auto& unpacker = *static_cast<Unpacker*>(self);
    try {
      unpacker.block_.resize(kArchiveBlockBytes);
      *block = unpacker.block_.data();
      return static_cast<la_ssize_t>(unpacker.packed_(unpacker.block_));
    } catch (...) {
      unpacker.fault_ = std::current_exception();
      return -1;
    }
  }

  void check(la_ssize_t status) const {
    if (fault_) std::rethrow_exception(fault_);
    if (status >= 0) return;
    const char* const cause = archive_error_string(handle());
    throw InputError(fmt::format("{}: the {} data is damaged or truncated{}", file_.name, kind_,
                                 cause == nullptr ? "" : " (" + printable(cause) + ")"));
  }

  std::string kind_;
  PackedFile file_;
  ByteReader packed_;
  std::shared_ptr<File> copy_;
  std::string block_;
  std::exception_ptr fault_;
  std::unique_ptr<archive, int (*)(archive*)> handle_{archive_read_new(), archive_read_free};
  archive_entry* entry_ = nullptr;
  std::uint64_t unpacked_ = 0;
  bool is_drained_ = false;
};

ByteReader reader_from(std::shared_ptr<Unpacker> unpacker) {
  return [source = std::move(unpacker)](std::span<char> out) { return source->read(out); };
}

}  // namespace

void PackedFile::check_size(std::uint64_t unpacked) const {
  if (unpacked <= kUnpackedBytes + kUnpackedPerByte * stored_bytes()) return;
  throw LimitError(fmt::format(
      "{} unpacks to more than the limit of {} MiB plus {} times its size; unpack it first", name,
      kUnpackedBytes >> 20, kUnpackedPerByte));
}

ByteReader decompressed(ByteReader packed, const PackedFile& file) {
  return reader_from(std::make_shared<Unpacker>(std::move(packed), file));
}

Archive::Archive(const ByteReader& bytes, std::string kind, PackedFile file)
    : kind_(std::move(kind)),
      file_(std::move(file)),
      copy_(std::make_shared<File>(File::scratch())) {
  std::string block(kArchiveBlockBytes, 0);
  std::uint64_t copied = 0;
  while (const std::size_t size = bytes(block)) {
    file_.check_size(copied += size);
    copy_->write({block.data(), size});
  }
  Unpacker listing(copy_, kind_, file_);
  while (std::optional<std::string> member = listing.next_member()) {
    members_.push_back(std::move(*member));
    if (members_.size() <= kMostMembers) continue;
    throw LimitError(fmt::format("{} is over the limit of {} members", file_.name, kMostMembers));
  }
}

ByteReader Archive::open(const std::string& member) const {
  auto unpacker = std::make_shared<Unpacker>(copy_, kind_, file_);
  while (const std::optional<std::string> path = unpacker->next_member()) {
    if (*path != member) continue;
    unpacker->check_stated_size();
    return reader_from(std::move(unpacker));
  }
  throw InputError(fmt::format("{} lacks its member {}", file_.name, quoted_text(member)));
}

}  // namespace menger
