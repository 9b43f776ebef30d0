#pragma once

#include <optional>

#include "core/file.hpp"
#include "protocols/net/endpoint.hpp"

namespace menger {

enum class FarEnd { absent, not_zeromq, without_keys, with_keys };

/// One plain connection that reads the far end's greeting. ZeroMQ reports the same hang-up for a
/// tunnel with nobody behind it as for a listener with another key, and only the first is worth
/// waiting for.
class Probe {
 public:
  explicit Probe(const Endpoint& endpoint);

  /// Nothing until it is known. Never waits.
  std::optional<FarEnd> verdict();

 private:
  File socket_{-1, ""};
  bool is_refused_ = false;
  bool has_greeted_ = false;
  std::string heard_;
};

}  // namespace menger
