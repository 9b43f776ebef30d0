#include "streaming/absorb/settlement.hpp"

namespace menger {

std::uint64_t Settlement::unsettled_volume(const PackedArray& degrees) const {
  std::uint64_t volume = 0;
  for (Vertex v = 0; v < settled.universe(); ++v) {
    if (!settled.contains(v)) volume += degrees[v];
  }
  return volume;
}

void Settlement::lower_to(Vertex bound) {
  k = std::min(k, bound);
  for (Vertex v = 0; v < settled.universe(); ++v) {
    if (counts[v] >= k) settled.insert(v);
  }
}

Settlement Settlement::lowered(Vertex bound) const {
  Settlement lower(bound, settled);
  for (Vertex v = 0; v < settled.universe(); ++v) lower.counts[v] = std::min(counts[v], bound);
  lower.lower_to(bound);
  return lower;
}

}  // namespace menger
