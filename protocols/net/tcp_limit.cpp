#include "protocols/net/tcp_limit.hpp"

#include <linux/tcp.h>
#include <netinet/in.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

namespace menger {

std::uint64_t bytes_arrived(int descriptor) {
  tcp_info info{};
  socklen_t size = sizeof info;
  if (getsockopt(descriptor, IPPROTO_TCP, TCP_INFO, &info, &size) != 0) return 0;
  return info.tcpi_bytes_received;
}

void hang_up_past(int descriptor, std::uint64_t bytes) {
  const std::uint64_t arrived = bytes_arrived(descriptor);
  int unread = 0;
  if (ioctl(descriptor, FIONREAD, &unread) != 0) return;
  if (arrived > bytes + static_cast<std::uint64_t>(unread)) {
    // Closing must reset the connection, or a sender with no room to write would wait on.
    const linger at_once{1, 0};
    setsockopt(descriptor, SOL_SOCKET, SO_LINGER, &at_once, sizeof at_once);
    shutdown(descriptor, SHUT_RDWR);
  }
}

}  // namespace menger
