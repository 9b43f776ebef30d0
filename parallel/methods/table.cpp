#include "parallel/methods.hpp"

namespace menger::parallel {

MethodTable<Method> method_table() {
  return {
      {{"auto", "small cuts first, then what should take the least work"}, {by_automatic}},
      {{"reduction",
        "Algorithm 2 of Blikstad et al.: s-t cuts within clusters",
        kAllCuts,
        {},
        {"constants", "clusters", "trials"}},
       {by_reduction}},
      {{"embedding",
        "section 8 of Blikstad et al.: ranks over a prime field",
        kAllCuts,
        {},
        {"constants", "clusters"}},
       {by_embedding, WorkUnit::field_operations, kMostEmbeddedVertices, by_one_embedding}},
      {{"even", "Even's algorithm, with all its flows at once"}, {by_even}},
      {{"grow", "Even's algorithm on certificates for a doubling k"}, {by_growing_certificates}},
      {{"sinks", "Even's algorithm for a few random sinks"}, {by_random_sinks}}};
}

}  // namespace menger::parallel
