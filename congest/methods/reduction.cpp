#include "congest/reduction/reduction.hpp"

#include "congest/fans/fans.hpp"
#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_reduction(Node& node, const Settings& settings) {
  return run_cut_search(node, [&node, &settings](const Tree& tree, Nearness near, Vertex k) {
    return search_by_reduction(node, tree, near, k, {settings.repetitions, settings.uses_hosting});
  });
}

}  // namespace menger::congest
