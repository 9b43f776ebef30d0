#include "streaming/churn.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/random.hpp"

namespace menger {
namespace {

/// They are held in memory, at 28 bytes each.
constexpr std::uint64_t kMostChurnUpdates = 400'000'000;

}  // namespace

// A pair that occurs an odd number of times stays, in whatever order. So the pairs are shuffled
// first, and the signs of each then alternate.
std::vector<EdgeUpdate> with_churn(const Graph& graph, double churn, std::uint64_t seed) {
  const auto staying = static_cast<double>(graph.edge_count());
  const double passing = std::round(churn * staying);
  if (staying + 2 * passing > kMostChurnUpdates) {
    throw LimitError(fmt::format("--churn would make {:.0f} updates, over the limit of {}",
                                 staying + 2 * passing, kMostChurnUpdates));
  }
  std::vector<EdgeUpdate> updates;
  updates.reserve(static_cast<std::size_t>(staying + 2 * passing));
  graph.for_each_edge([&](Vertex u, Vertex v) { updates.push_back({u, v, 1}); });
  Random random(seed, "churn");
  const Vertex n = graph.vertex_count();
  for (auto left = static_cast<std::uint64_t>(passing); left > 0; --left) {
    const Vertex u = random.below(n);
    const Vertex v = (u + 1 + random.below(n - 1)) % n;
    updates.insert(updates.end(), 2, {std::min(u, v), std::max(u, v), 1});
  }
  random.shuffle(updates);

  std::vector<std::pair<std::uint64_t, std::uint32_t>> places;
  places.reserve(updates.size());
  for (const EdgeUpdate& update : updates) {
    places.emplace_back(edge_key(update.u, update.v), static_cast<std::uint32_t>(places.size()));
  }
  std::sort(places.begin(), places.end());
  for (std::size_t i = 1; i < places.size(); ++i) {
    if (places[i].first != places[i - 1].first) continue;
    updates[places[i].second].change = -updates[places[i - 1].second].change;
  }
  return updates;
}

}  // namespace menger
