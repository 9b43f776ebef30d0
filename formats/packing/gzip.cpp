#include "formats/packing/gzip.hpp"

#include <fcntl.h>
#include <unistd.h>
#include <zlib.h>

#include <cerrno>

#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::string_view kGzipMark = "\x1f\x8b";
constexpr std::size_t kPackedBlockBytes = 1 << 16;
/// zlib's way of asking for the largest window and a gzip wrapper.
constexpr int kGzipWindowBits = MAX_WBITS + 16;

}  // namespace

GzipReader::GzipReader(const File& file, std::function<void()> on_progress)
    : file_(fcntl(file.descriptor(), F_DUPFD_CLOEXEC, 0), file.name()),
      on_progress_(std::move(on_progress)) {
  if (file_.descriptor() < 0) fail_with_errno("cannot read " + file_.name());
  if (!has_pending(kGzipMark.size()) || !pending_.starts_with(kGzipMark)) return;
  stream_ = std::make_unique<z_stream>();
  if (inflateInit2(stream_.get(), kGzipWindowBits) != Z_OK) throw std::bad_alloc();
}

GzipReader::~GzipReader() {
  if (stream_) inflateEnd(stream_.get());
}

std::size_t GzipReader::read(std::span<char> out) {
  std::size_t filled = 0;
  if (!stream_) {
    filled = pending_.copy(out.data(), out.size());
    pending_.remove_prefix(filled);
    return filled + read_stored(out.subspan(filled));
  }
  while (filled < out.size() && (is_inside_member_ || begin_member())) {
    filled += inflate_into(out.subspan(filled));
  }
  return filled;
}

std::size_t GzipReader::read_stored(std::span<char> out) {
  std::size_t filled = 0;
  while (filled < out.size() && !is_drained_) {
    if (on_progress_) on_progress_();
    const ssize_t got = ::read(file_.descriptor(), out.data() + filled, out.size() - filled);
    if (got < 0 && errno == EINTR) continue;
    if (got < 0) fail_with_errno("cannot read " + file_.name());
    is_drained_ = got == 0;
    filled += static_cast<std::size_t>(got);
  }
  stored_bytes_ += filled;
  return filled;
}

bool GzipReader::has_pending(std::size_t bytes) {
  if (pending_.size() >= bytes) return true;
  const std::size_t kept = pending_.size();
  block_.erase(0, block_.size() - kept);
  block_.resize(kept + (stream_ ? kPackedBlockBytes : bytes));
  block_.resize(kept + read_stored(std::span(block_).subspan(kept)));
  pending_ = block_;
  return pending_.size() >= bytes;
}

bool GzipReader::begin_member() {
  if (has_pending(kGzipMark.size()) && pending_.starts_with(kGzipMark)) {
    inflateReset(stream_.get());
    is_inside_member_ = true;
    return true;
  }
  // Tapes and some archivers pad a file with zeros.
  for (; has_pending(1); pending_ = {}) {
    if (pending_.find_first_not_of('\0') == std::string_view::npos) continue;
    throw InputError(file_.name() +
                     ": the gzip data is damaged; what follows a member is not another member");
  }
  return false;
}

std::size_t GzipReader::inflate_into(std::span<char> out) {
  has_pending(1);
  stream_->next_in = reinterpret_cast<Bytef*>(block_.data() + (block_.size() - pending_.size()));
  stream_->avail_in = static_cast<uInt>(pending_.size());
  stream_->next_out = reinterpret_cast<Bytef*>(out.data());
  stream_->avail_out = static_cast<uInt>(out.size());
  const int status = inflate(stream_.get(), Z_NO_FLUSH);
  if (status == Z_MEM_ERROR) throw std::bad_alloc();
  if (status == Z_BUF_ERROR) throw InputError(file_.name() + ": the gzip data is truncated");
  if (status != Z_OK && status != Z_STREAM_END) {
    throw InputError(file_.name() + ": the gzip data is damaged");
  }
  is_inside_member_ = status != Z_STREAM_END;
  pending_.remove_prefix(pending_.size() - stream_->avail_in);
  return out.size() - stream_->avail_out;
}

}  // namespace menger
