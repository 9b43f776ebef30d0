#include "search/hall_violator.hpp"

namespace menger {

HallViolator worst_hall_violator(const SetFamily& family, Vertex n, Vertex avoided) {
  const Memory memory = family.ends.get_allocator();
  const auto count = static_cast<Vertex>(family.ends.size());
  constexpr ShortVertex kNone = 0xffff;
  Vec<ShortVertex> owner(n, kNone, memory);
  Vec<ShortVertex> owned(count, kNone, memory);
  Vec<ShortVertex> parent(count, kNone, memory);

  // Small sets first: they have the least choice.
  Vec<ShortVertex> order(memory);
  for (ShortVertex i = 0; i < count; ++i) {
    if (std::ranges::find(family[i], avoided) == family[i].end()) order.push_back(i);
  }
  std::ranges::sort(order, {}, [&](ShortVertex i) { return std::pair(family[i].size(), i); });

  // What a failed search reached can never be freed, so it stays marked and is the answer.
  HallViolator violator{Vec<Vertex>(memory), VertexSet(n, memory)};
  Vec<Vertex>& queue = violator.sets;
  for (const ShortVertex root : order) {
    const std::size_t first = queue.size();
    queue.push_back(root);
    for (std::size_t next = first; next < queue.size(); ++next) {
      auto set = static_cast<ShortVertex>(queue[next]);
      const auto free = std::ranges::find(family[set], kNone, [&](Vertex x) { return owner[x]; });
      if (free != family[set].end()) {
        for (std::size_t i = first + 1; i < queue.size(); ++i) {
          violator.covered.erase(owned[queue[i]]);
        }
        for (ShortVertex x = *free; x != kNone; set = parent[set]) {
          owner[x] = set;
          std::swap(owned[set], x);
        }
        queue.resize(first);
        break;
      }
      for (const Vertex x : family[set]) {
        if (violator.covered.contains(x)) continue;
        violator.covered.insert(x);
        parent[owner[x]] = set;
        queue.push_back(owner[x]);
      }
    }
  }
  return violator;
}

}  // namespace menger
