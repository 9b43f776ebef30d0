#include "families/hubs.hpp"

#include <fmt/format.h>

#include <vector>

#include "core/random.hpp"
#include "menger/error.hpp"

namespace menger {

Instance wheels(Vertex n) {
  constexpr Vertex kWheels = 4;
  constexpr Vertex kSmallestWheel = 4;
  if (n < kWheels * kSmallestWheel) {
    throw InputError(fmt::format("four wheels need n >= {}, not {}", kWheels * kSmallestWheel, n));
  }
  // Each hub is followed by its rim.
  const auto hub_of = [n](Vertex wheel) { return wheel * n / kWheels; };
  const auto edges = [=](const EdgeVisitor& visit) {
    for (Vertex wheel = 0; wheel < kWheels; ++wheel) {
      const Vertex first = hub_of(wheel) + 1;
      const Vertex rim = hub_of(wheel + 1) - first;
      for (Vertex i = 0; i < rim; ++i) {
        visit(hub_of(wheel), first + i);
        visit(first + i, first + (i + 1) % rim);
      }
      visit(first + rim / 2, hub_of((wheel + 1) % kWheels) + 1);
    }
  };
  return {n, edges, 2, 2, Edge{hub_of(0), hub_of(2)}, {}};
}

Instance preferential(Vertex n, Vertex degree, std::uint64_t seed) {
  if (degree == 0 || degree >= n) {
    throw InputError(
        fmt::format("preferential needs a degree from 1 to n - 1 = {}, not {}", n - 1, degree));
  }
  const auto edges = [=](const EdgeVisitor& visit) {
    Random random(seed, "preferential");
    // Each vertex stands here as often as its degree.
    std::vector<Vertex> ends;
    std::vector<Vertex> last_joined_by(n, 0);
    for (Vertex v = 1; v < n; ++v) {
      const std::size_t earlier_ends = ends.size();
      for (Vertex joined = 0; joined < std::min(v, degree);) {
        const Vertex u = v <= degree ? joined : ends[random.below(earlier_ends)];
        if (std::exchange(last_joined_by[u], v) == v) continue;
        visit(u, v);
        ends.insert(ends.end(), {u, v});
        ++joined;
      }
    }
  };
  return {n, edges, degree, degree, std::nullopt, {}};
}

}  // namespace menger
