#include "protocols/net/endpoint.hpp"

#include <arpa/inet.h>
#include <fmt/format.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>

#include "core/file.hpp"
#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::size_t kLongestSocketPath = sizeof(sockaddr_un::sun_path) - 1;

bool is_loopback(const std::string& host) {
  in_addr address{};
  return host == "[::1]" ||
         (inet_pton(AF_INET, host.c_str(), &address) == 1 && ntohl(address.s_addr) >> 24 == 127);
}

}  // namespace

Endpoint parse_endpoint(const std::string& text, bool listens) {
  if (text.starts_with("ipc://")) {
    const std::string path = text.substr(6);
    if (path.empty() || path == "*" || path.size() > kLongestSocketPath) {
      throw InputError(fmt::format("an ipc endpoint needs a path of 1 to {} bytes, not {}",
                                   kLongestSocketPath, quoted_text(path)));
    }
    return {text, true, false, path.starts_with('@') ? "" : path};
  }
  const std::string place = text.starts_with("tcp://") ? text.substr(6) : text;
  const std::size_t colon = place.rfind(':');
  std::string host = colon == std::string::npos ? "" : place.substr(0, colon);
  const std::string port = place.substr(colon + 1);
  if (host.empty() || host == "localhost") host = "127.0.0.1";
  const std::uint64_t number = to_whole(port).value_or(0);
  const bool is_any_port = listens && (port == "*" || port == "0");
  if (host.find_first_of("/; ") != std::string::npos || (host == "*" && !listens) ||
      (!is_any_port && (number < 1 || number > 65535))) {
    throw InputError(fmt::format("{} is not an endpoint; write tcp://HOST:PORT or ipc://PATH",
                                 quoted_text(text)));
  }
  return {fmt::format("tcp://{}:{}", host, port), is_loopback(host), host.starts_with('['), ""};
}

void require_free_socket_file(const std::string& path) {
  struct stat status {};
  if (lstat(path.c_str(), &status) != 0) return;
  if (!S_ISSOCK(status.st_mode)) throw InputError(path + " exists and is not a socket");
  sockaddr_un address{};
  address.sun_family = AF_UNIX;
  path.copy(address.sun_path, kLongestSocketPath);
  const File probe(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0), path);
  if (connect(probe.descriptor(), reinterpret_cast<sockaddr*>(&address), sizeof address) == 0 ||
      errno == EAGAIN) {
    throw PeerError(fmt::format("cannot listen on ipc://{}: Address already in use", path));
  }
}

}  // namespace menger
