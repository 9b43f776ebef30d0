#include "protocols/net/keys.hpp"

#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zmq.h>

#include <array>

#include "core/file.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::size_t kKeyCharacters = 40;
using KeyText = std::array<char, kKeyCharacters + 1>;

std::string first_line(std::string_view kind) { return fmt::format("menger-{}-key 1", kind); }

/// The file may be a pipe, which has no size, or endless.
std::string start_of(const File& file) {
  constexpr std::size_t kMostBytes = 1000;
  std::string text(kMostBytes, 0);
  std::size_t size = 0;
  while (size < text.size()) {
    const ssize_t got = read(file.descriptor(), &text[size], text.size() - size);
    if (got == 0) break;
    if (got < 0 && errno != EINTR) fail_with_errno("cannot read " + file.name());
    if (got > 0) size += static_cast<std::size_t>(got);
  }
  return text.substr(0, size);
}

std::string read_key(const File& file, std::string_view kind) {
  const std::string text = start_of(file);
  const std::size_t start = text.find_first_not_of("\r\n", first_line(kind).size());
  std::string key = text.substr(std::min(start, text.size()));
  key.erase(key.find_last_not_of("\r\n ") + 1);
  std::array<std::uint8_t, 32> bytes{};
  if (!text.starts_with(first_line(kind)) || key.size() != kKeyCharacters ||
      key.find('\0') != std::string::npos || zmq_z85_decode(bytes.data(), key.c_str()) == nullptr) {
    throw InputError(fmt::format("{} is not a {} key from menger keygen", file.name(), kind));
  }
  return key;
}

}  // namespace

void write_key_pair(const std::string& secret_path, const std::string& public_path) {
  for (const std::string& path : {secret_path, public_path}) {
    struct stat status {};
    if (lstat(path.c_str(), &status) == 0)
      throw InputError(path + " exists; keys are never overwritten");
  }
  KeyText secret{};
  KeyText known{};
  if (zmq_curve_keypair(known.data(), secret.data()) != 0) {
    throw InputError("this build of ZeroMQ has no CURVE security");
  }
  OutputFile secret_file(secret_path, 0600);
  OutputFile public_file(public_path);
  secret_file.write(fmt::format("{}\n{}\n", first_line("secret"), secret.data()));
  public_file.write(fmt::format("{}\n{}\n", first_line("public"), known.data()));
  public_file.flush();
  secret_file.commit();
  public_file.commit();
}

Keys read_keys(const std::string& secret_path, const std::string& peer_public_path) {
  const File secret_file = File::open_to_read(secret_path);
  Keys keys{read_key(secret_file, "secret"), "",
            read_key(File::open_to_read(peer_public_path), "public")};
  struct stat status {};
  if (fstat(secret_file.descriptor(), &status) != 0 || (status.st_mode & 077) != 0) {
    throw InputError(
        fmt::format("others can read the secret key {}; run chmod 600 on it", secret_path));
  }
  KeyText known{};
  if (zmq_curve_public(known.data(), keys.own_secret.c_str()) != 0) {
    throw InputError("this build of ZeroMQ has no CURVE security");
  }
  keys.own_public = known.data();
  return keys;
}

}  // namespace menger
