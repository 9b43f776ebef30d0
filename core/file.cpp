#include "core/file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <linux/limits.h>
#include <sys/stat.h>
#include <sys/xattr.h>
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

/// Where a file of this name is, or would be made: weakly_canonical stops at a dangling link.
fs::path resolved(const std::string& path) {
  constexpr int kMostLinks = 40;
  std::error_code fault;
  fs::path full = fs::absolute(path, fault);
  for (int links = 0; links < kMostLinks && fs::is_symlink(full, fault); ++links)
    full = full.parent_path() / fs::read_symlink(full, fault);
  full = fs::weakly_canonical(full, fault);
  return fault ? fs::path(path) : full;
}

/// The descriptor N that a path such as /dev/fd/N leads to.
std::optional<int> descriptor_named(const std::string& path) {
  std::error_code fault;
  fs::path link = fs::absolute(path, fault);
  if (!fs::exists(link, fault)) return std::nullopt;
  for (; fs::is_symlink(link, fault); link = link.parent_path() / fs::read_symlink(link, fault)) {
    if (fs::equivalent(link.parent_path(), "/proc/self/fd", fault))
      return std::stoi(link.filename());
  }
  return std::nullopt;
}

/// Gives a new file the owner and permissions of the one that it will replace.
void inherit_access(int descriptor, const std::string& path, const struct stat& old) {
  constexpr auto kSameOwner = static_cast<uid_t>(-1);
  mode_t kept = old.st_mode & ACCESSPERMS;
  const bool has_group = fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                         fchown(descriptor, kSameOwner, old.st_gid) == 0;
  constexpr const char* kAccessList = "system.posix_acl_access";
  std::string list(XATTR_SIZE_MAX, 0);
  const ssize_t size = getxattr(path.c_str(), kAccessList, list.data(), list.size());
  if (size > 0) {
    fsetxattr(descriptor, kAccessList, list.data(), static_cast<std::size_t>(size), 0);
  } else {
    fremovexattr(descriptor, kAccessList);
  }
  // What the old group was allowed is not for another.
  if (!has_group) kept &= ~mode_t{S_IRWXG};
  // Some file systems have no permissions to set.
  (void)fchmod(descriptor, kept);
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
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  const bool is_new = !exists && errno == ENOENT && !path.empty() && !path.ends_with('/');
  std::optional<int> inherited = standard_stream_named(path);
  if (!inherited) inherited = descriptor_named(path);
  int descriptor = -1;
  if (inherited) {
    descriptor = fcntl(*inherited, F_DUPFD_CLOEXEC, 0);
  } else if (!is_new && !S_ISREG(old.st_mode)) {
    descriptor = open(path.c_str(), O_WRONLY | O_CLOEXEC);
  } else if (is_new || faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) == 0) {
    const fs::path target = resolved(path);
    target_ = target;
    const unsigned first_mode = is_new ? mode : S_IRUSR | S_IWUSR;
    descriptor = open(target.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, first_mode);
    if (descriptor < 0) {
      temporary_ = hidden_name_beside(target);
      descriptor = open(temporary_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, first_mode);
    }
    if (descriptor >= 0 && exists) inherit_access(descriptor, path, old);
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

bool is_open_as(const std::string& path, int descriptor) {
  struct stat named {};
  struct stat opened {};
  return stat(path.c_str(), &named) == 0 && fstat(descriptor, &opened) == 0 &&
         named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
}

std::optional<int> standard_stream_named(const std::string& path) {
  if (path == "-") return STDOUT_FILENO;
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    if (is_open_as(path, stream) && !is_open_as("/dev/null", stream)) return stream;
  }
  return std::nullopt;
}

void require_different_files(const std::string& a, const std::string& b) {
  if (a.empty() || b.empty()) return;
  std::error_code ignored;
  if (fs::is_character_file(a, ignored) || fs::is_character_file(b, ignored)) return;
  const std::optional<int> stream = standard_stream_named(a);
  if (resolved(a) == resolved(b) || (stream && stream == standard_stream_named(b)))
    throw InputError(fmt::format("{} is named twice, and would be overwritten", a));
}

}  // namespace menger
