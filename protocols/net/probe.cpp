// A greeting of ZMTP 3 (rfc.zeromq.org/spec/23) has a signature of 10 bytes, two of version, and
// the name of its security mechanism. The name is sent only in answer to a signature and a version.
#include "protocols/net/probe.hpp"

#include <array>
#include <cerrno>

namespace menger {
namespace {

constexpr std::array<char, 11> kSignatureAndVersion{'\xff', 0, 0, 0, 0, 0, 0, 0, 1, '\x7f', 3};
constexpr std::size_t kMechanismStart = 12;
constexpr std::size_t kMechanismBytes = 20;

std::optional<FarEnd> far_end_from(std::string_view greeting) {
  if (!greeting.empty() && greeting[0] != kSignatureAndVersion[0]) return FarEnd::not_zeromq;
  if (greeting.size() < kMechanismStart + kMechanismBytes) return std::nullopt;
  const std::string_view mechanism = greeting.substr(kMechanismStart);
  if (mechanism.starts_with("NULL")) return FarEnd::without_keys;
  return mechanism.starts_with("CURVE") ? FarEnd::with_keys : FarEnd::not_zeromq;
}

}  // namespace

Probe::Probe(const Endpoint& endpoint) {
  const SocketAddress address = socket_address(endpoint);
  socket_ = File(socket(address.storage.ss_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0),
                 endpoint.address);
  is_refused_ =
      connect(socket_.descriptor(), address.get(), address.size) != 0 && errno != EINPROGRESS;
}

std::optional<FarEnd> Probe::verdict() {
  if (is_refused_) return FarEnd::absent;
  if (!has_greeted_) {
    has_greeted_ = send(socket_.descriptor(), kSignatureAndVersion.data(),
                        kSignatureAndVersion.size(), MSG_NOSIGNAL) > 0;
  }
  std::array<char, kMechanismStart + kMechanismBytes> block{};
  const ssize_t got = recv(socket_.descriptor(), block.data(), block.size(), 0);
  if (got == 0 || (got < 0 && errno != EAGAIN && errno != EINTR)) return FarEnd::absent;
  if (got > 0) heard_.append(block.data(), static_cast<std::size_t>(got));
  return far_end_from(heard_);
}

}  // namespace menger
