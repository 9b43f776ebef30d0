#include "parallel/methods.hpp"

namespace menger::parallel {

MethodTable<Method> method_table() {
  return {{{"reduction",
            "the paper's Algorithm 2: s-t cuts within clusters",
            kAllCuts,
            {},
            {"constants", "clusters", "trials"}},
           {by_reduction}},
          {{"embedding",
            "the paper's section 8: ranks over a prime field",
            kAllCuts,
            {},
            {"constants", "clusters"}},
           {by_embedding, WorkUnit::field_operations, kMostEmbeddedVertices}},
          {{"even", "Even's algorithm, the exact baseline"}, {by_even}}};
}

}  // namespace menger::parallel
