#pragma once

#include <functional>
#include <memory>
#include <string>

#include "menger/error.hpp"
#include "menger/graph.hpp"

namespace menger::congest {

/// A failure that names nodes. `what()` gives their ids, and a caller who knows their names can
/// have it told again with those.
class NodeFailure : public PeerError {
 public:
  using Namer = std::function<std::string(Vertex)>;
  using Telling = std::function<std::string(const Namer&)>;

  explicit NodeFailure(Telling telling)
      : PeerError(telling([](Vertex v) { return std::to_string(v); })),
        telling_(std::make_shared<const Telling>(std::move(telling))) {}
  std::string told_with(const Namer& name) const { return (*telling_)(name); }

 private:
  std::shared_ptr<const Telling> telling_;
};

}  // namespace menger::congest
