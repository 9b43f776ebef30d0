#pragma once

#include <sys/stat.h>

#include "core/file.hpp"
#include "protocols/net/endpoint.hpp"

namespace menger {

/// A listening socket for ZeroMQ to use. Left to bind by itself, it deletes any file that has the
/// endpoint's name, even an abstract one's.
class IpcListener {
 public:
  /// Replaces a dead socket's file, and throws for anything else that is in the way.
  explicit IpcListener(const Endpoint& endpoint);
  IpcListener(const IpcListener&) = delete;
  IpcListener& operator=(const IpcListener&) = delete;
  ~IpcListener() { remove_file(); }

  /// A descriptor that its taker must close.
  int new_descriptor() const;
  /// Unless something else has taken its place.
  void remove_file();

 private:
  File socket_;
  std::string file_;
  struct stat identity_ {};
};

}  // namespace menger
