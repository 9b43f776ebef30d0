#include "protocols/net/ipc_listener.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <system_error>

#include "menger/error.hpp"

namespace menger {
namespace {

File local_socket(const std::string& name) {
  return {socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0), name};
}

void remove_dead_socket(const std::string& path, const SocketAddress& address) {
  struct stat status {};
  if (lstat(path.c_str(), &status) != 0) return;
  if (!S_ISSOCK(status.st_mode)) throw InputError(path + " exists and is not a socket");
  const File caller = local_socket(path);
  if (connect(caller.descriptor(), address.get(), address.size) != 0 && errno == ECONNREFUSED)
    unlink(path.c_str());
}

}  // namespace

IpcListener::IpcListener(const Endpoint& endpoint)
    : socket_(local_socket(endpoint.address)), file_(endpoint.socket_file) {
  const SocketAddress address = socket_address(endpoint);
  if (!file_.empty()) remove_dead_socket(file_, address);
  if (bind(socket_.descriptor(), address.get(), address.size) != 0 ||
      listen(socket_.descriptor(), SOMAXCONN) != 0) {
    throw PeerError(fmt::format("cannot listen on {}: {}", endpoint.address,
                                std::generic_category().message(errno)));
  }
  if (!file_.empty()) lstat(file_.c_str(), &identity_);
}

int IpcListener::new_descriptor() const {
  const int copy = fcntl(socket_.descriptor(), F_DUPFD_CLOEXEC, 0);
  if (copy < 0) fail_with_errno("cannot listen on " + socket_.name());
  return copy;
}

void IpcListener::remove_file() {
  struct stat status {};
  const std::string path = std::exchange(file_, "");
  if (!path.empty() && lstat(path.c_str(), &status) == 0 && status.st_dev == identity_.st_dev &&
      status.st_ino == identity_.st_ino) {
    unlink(path.c_str());
  }
}

}  // namespace menger
