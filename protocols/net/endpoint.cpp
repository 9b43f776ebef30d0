#include "protocols/net/endpoint.hpp"

#include <fmt/format.h>
#include <net/if.h>
#include <netdb.h>
#include <sys/un.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <memory>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::size_t kLongestSocketPath = sizeof(sockaddr_un::sun_path) - 1;

using AddressList = std::unique_ptr<addrinfo, void (*)(addrinfo*)>;

/// Empty if the name is not found, and then `fault` says why.
AddressList look_up(std::string host, const char* port, std::string& fault) {
  if (host.starts_with('[') && host.ends_with(']')) host = host.substr(1, host.size() - 2);
  addrinfo hints{};
  hints.ai_socktype = SOCK_STREAM;
  addrinfo* found = nullptr;
  const int status = getaddrinfo(host.c_str(), port, &hints, &found);
  if (status != 0) fault = gai_strerror(status);
  return {status == 0 ? found : nullptr, freeaddrinfo};
}

std::vector<std::string> numeric_hosts(const std::string& host, std::string& fault) {
  const AddressList list = look_up(host, nullptr, fault);
  std::vector<std::string> hosts;
  for (const addrinfo* entry = list.get(); entry != nullptr; entry = entry->ai_next) {
    std::array<char, NI_MAXHOST> digits{};
    getnameinfo(entry->ai_addr, entry->ai_addrlen, digits.data(), digits.size(), nullptr, 0,
                NI_NUMERICHOST);
    const std::string text =
        entry->ai_family == AF_INET6 ? fmt::format("[{}]", digits.data()) : digits.data();
    if (std::ranges::find(hosts, text) == hosts.end()) hosts.push_back(text);
  }
  std::stable_partition(hosts.begin(), hosts.end(),
                        [](const std::string& text) { return text[0] != '['; });
  return hosts;
}

bool is_loopback(const std::string& numeric_host) {
  return numeric_host == "[::1]" || numeric_host.starts_with("127.");
}

Endpoint parse_ipc(const std::string& text) {
  const std::string path = text.substr(6);
  if (path.empty() || path == "*" || path == "@" || path.size() > kLongestSocketPath) {
    throw InputError(fmt::format("an ipc endpoint needs a path of 1 to {} bytes, not {}",
                                 kLongestSocketPath, quoted_text(path)));
  }
  return {.address = text, .ipc_path = path, .socket_file = path.starts_with('@') ? "" : path};
}

}  // namespace

Endpoint parse_endpoint(const std::string& text, bool listens) {
  if (text.starts_with("ipc://")) return parse_ipc(text);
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
  Endpoint endpoint{.address = fmt::format("tcp://{}:{}", host, port), .port = port};
  // ZeroMQ itself listens on all interfaces, or on one by its name.
  if (host == "*" || (listens && if_nametoindex(host.c_str()) != 0)) {
    endpoint.hosts = {host};
    endpoint.is_local = false;
  } else {
    endpoint.hosts = numeric_hosts(host, endpoint.lookup_fault);
    endpoint.is_local = !endpoint.hosts.empty() && std::ranges::all_of(endpoint.hosts, is_loopback);
  }
  return endpoint;
}

SocketAddress socket_address(const Endpoint& endpoint) {
  SocketAddress address;
  if (endpoint.is_ipc()) {
    sockaddr_un local{};
    local.sun_family = AF_UNIX;
    endpoint.ipc_path.copy(local.sun_path, kLongestSocketPath);
    if (endpoint.socket_file.empty()) local.sun_path[0] = 0;
    address.size =
        static_cast<socklen_t>(offsetof(sockaddr_un, sun_path) + endpoint.ipc_path.size());
    std::memcpy(&address.storage, &local, sizeof local);
    return address;
  }
  std::string fault;
  const AddressList list = look_up(endpoint.hosts.at(0), endpoint.port.c_str(), fault);
  if (!list) throw PeerError(fmt::format("cannot connect to {}: {}", endpoint.address, fault));
  address.size = list->ai_addrlen;
  std::memcpy(&address.storage, list->ai_addr, address.size);
  return address;
}

}  // namespace menger
