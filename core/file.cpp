#include "core/file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <system_error>

#include "core/random.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kBufferBytes = 1 << 20;

std::string hidden_name_beside(const fs::path& path) {
  return path.parent_path() / fmt::format(".menger-{:x}", fresh_seed());
}

fs::path resolved(const std::string& path) {
  std::error_code fault;
  const fs::path full = fs::weakly_canonical(fs::absolute(path, fault), fault);
  return fault ? fs::path(path) : full;
}

}  // namespace

void fail_with_errno(const std::string& what) {
  throw InputError(fmt::format("{}: {}", what, std::generic_category().message(errno)));
}

File& File::operator=(File&& other) noexcept {
  std::swap(descriptor_, other.descriptor_);
  std::swap(name_, other.name_);
  return *this;
}

File::~File() {
  if (descriptor_ >= 0) close(descriptor_);
}

File File::open_to_read(const std::string& path) {
  File file = path == "-" ? File(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0), "standard input")
                          : File(open(path.c_str(), O_RDONLY | O_CLOEXEC), path);
  struct stat status {};
  if (file.descriptor_ < 0 || fstat(file.descriptor_, &status) != 0) {
    fail_with_errno("cannot read " + file.name_);
  }
  if (S_ISDIR(status.st_mode)) throw InputError(path + " is a directory, not a file");
  return file;
}

File File::scratch() {
  const char* const chosen = std::getenv("TMPDIR");
  const std::string directory = chosen != nullptr && *chosen != 0 ? chosen : "/tmp";
  std::string path = directory + "/menger-XXXXXX";
  File file(mkostemp(path.data(), O_CLOEXEC), "a temporary file in " + directory);
  if (file.descriptor_ < 0) fail_with_errno("cannot make " + file.name_);
  unlink(path.c_str());
  return file;
}

std::uint64_t File::size() const {
  struct stat status {};
  if (fstat(descriptor_, &status) != 0) fail_with_errno("cannot read " + name_);
  return static_cast<std::uint64_t>(status.st_size);
}

void File::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail_with_errno("cannot write " + name_);
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

void File::read_at(std::uint64_t offset, std::span<char> bytes) const {
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t got =
        pread(descriptor_, &bytes[done], bytes.size() - done, static_cast<off_t>(offset + done));
    if (got == 0) throw InputError(name_ + " ends too soon");
    if (got < 0 && errno != EINTR) fail_with_errno("cannot read " + name_);
    if (got > 0) done += static_cast<std::size_t>(got);
  }
}

std::string File::read_all() const {
  constexpr std::size_t kLargest = std::size_t{4} << 30;
  lseek(descriptor_, 0, SEEK_SET);
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (const ssize_t got = read(descriptor_, block.data(), block.size())) {
    if (got < 0 && errno != EINTR) fail_with_errno("cannot read " + name_);
    if (got > 0) bytes.append(block.data(), static_cast<std::size_t>(got));
    if (bytes.size() > kLargest) throw LimitError(name_ + " is over the limit of 4 GiB");
  }
  return bytes;
}

OutputFile::OutputFile(const std::string& path, unsigned mode) {
  struct stat status {};
  int descriptor = -1;
  if (path == "-") {
    descriptor = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
  } else if (path.empty() || (stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode))) {
    descriptor = open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    const fs::path target = resolved(path);
    target_ = target;
    descriptor = open(target.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
    if (descriptor < 0) {
      temporary_ = hidden_name_beside(target);
      descriptor = open(temporary_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode);
    }
  }
  if (descriptor < 0) fail_with_errno("cannot write " + path);
  file_ = File(descriptor, path);
}

OutputFile::~OutputFile() {
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view bytes) {
  buffer_ += bytes;
  if (buffer_.size() >= kBufferBytes) flush();
}

void OutputFile::flush() {
  file_.write(buffer_);
  buffer_.clear();
}

void OutputFile::commit() {
  flush();
  if (target_.empty()) return;
  if (fdatasync(file_.descriptor()) != 0) fail_with_errno("cannot write " + file_.name());
  if (temporary_.empty()) {
    temporary_ = hidden_name_beside(target_);
    const std::string self = fmt::format("/proc/self/fd/{}", file_.descriptor());
    if (linkat(AT_FDCWD, self.c_str(), AT_FDCWD, temporary_.c_str(), AT_SYMLINK_FOLLOW) != 0) {
      fail_with_errno("cannot write " + file_.name());
    }
  }
  if (rename(temporary_.c_str(), target_.c_str()) != 0) {
    fail_with_errno("cannot write " + file_.name());
  }
  temporary_.clear();
}

void require_different_files(const std::string& a, const std::string& b) {
  std::error_code ignored;
  if (a.empty() || b.empty() || resolved(a) != resolved(b) || fs::is_character_file(a, ignored)) {
    return;
  }
  throw InputError(fmt::format("{} is named twice, and would be overwritten", a));
}

}  // namespace menger
