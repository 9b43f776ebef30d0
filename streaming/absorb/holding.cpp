#include "streaming/absorb/holding.hpp"

#include "streaming/absorb/edge_buffer.hpp"
#include "streaming/linear/edge_table.hpp"

namespace menger {
namespace {

/// Of a buffer's bits. The rest is for the search, which needs that much on sparse edges.
constexpr double kShareOfEdges = 0.7;  // `tuning-space`
/// The sets of vertices among which a pass with deletions chooses grow by this factor in volume.
constexpr double kVolumeStep = 1.2;  // `tuning-space`
constexpr std::size_t kMostVolumeSteps = 32;

std::string_view holding_purpose(const Settlement& settlement) {
  return settlement.settled.empty() ? "seed" : "absorb";
}

/// The first of the falling `floors` that `rank` is above, or their number.
std::size_t first_floor_below(const Vec<std::uint64_t>& floors, std::uint64_t rank) {
  return static_cast<std::size_t>(std::ranges::upper_bound(floors, rank, std::greater<>()) -
                                  floors.begin());
}

/// For each of the growing volumes, the lowest rank above which the unsettled vertices have no
/// more. All are found together, a bit at a time.
Vec<std::uint64_t> floors_by_volume(const Holding& holding, const Ranking& ranking) {
  const VertexSet& settled = holding.settlement.settled;
  const VertexSet unsettled = ~settled;
  std::uint64_t highest = 0;
  for_each_member(unsettled, [&](Vertex v) { highest = std::max(highest, ranking.of_vertex(v)); });
  Vec<std::uint64_t> floors(kMostVolumeSteps, 0, settled.memory());
  Vec<std::uint64_t> volumes(kMostVolumeSteps + 1, 0, settled.memory());
  for (std::uint64_t bit = std::bit_floor(highest); bit > 0; bit /= 2) {
    for (std::uint64_t& floor : floors) floor += bit;
    std::ranges::fill(volumes, 0);
    for_each_member(unsettled, [&](Vertex v) {
      volumes[first_floor_below(floors, ranking.of_vertex(v) + 1)] += holding.degrees[v];
    });
    auto allowed = static_cast<double>(holding.shape.edges);
    std::uint64_t volume = 0;
    for (std::size_t i = 0; i < floors.size(); ++i, allowed *= kVolumeStep) {
      volume += volumes[i];
      if (static_cast<double>(volume) <= allowed) floors[i] -= bit;
    }
  }
  return floors;
}

struct Selection {
  std::uint64_t floor;
  /// At least the number of edges above the floor.
  std::uint64_t edges;
};

// A filter cannot change while a sketch is filled, so a pass counts what each one would let in.
Selection select_edges(const Holding& holding, const Ranking& ranking) {
  const std::uint64_t volume = holding.settlement.unsettled_volume(holding.degrees);
  if (volume <= holding.shape.edges) return {0, volume};
  const VertexSet& settled = holding.settlement.settled;
  const Vec<std::uint64_t> floors = floors_by_volume(holding, ranking);
  Vec<std::uint32_t> edges(floors.size() + 1, 0, settled.memory());
  const auto on_update = [&](Vertex u, Vertex v, int change) {
    if (settled.contains(u) && settled.contains(v)) return;
    edges[first_floor_below(floors, ranking.of_edge(u, v))] += static_cast<std::uint32_t>(change);
  };
  holding.stream.pass("choose vertices", on_update, fixed_length(edges));
  Selection chosen{~std::uint64_t{0}, 0};
  for (std::size_t i = 0; i < floors.size(); ++i) {
    if (chosen.edges + edges[i] > holding.shape.edges) break;
    chosen = {floors[i], chosen.edges + edges[i]};
  }
  return chosen;
}

double search_bits(const Holding& holding, std::uint64_t capacity) {
  return holding.shape.bits - PackedEdges::bits_for(holding.stream.vertex_count(), capacity);
}

}  // namespace

BufferShape BufferShape::within(double bits, std::uint64_t volume, const EdgeStream& stream) {
  const Vertex n = stream.vertex_count();
  auto edges = static_cast<std::uint64_t>(std::clamp(
      kShareOfEdges * bits / PackedEdges::bits_for(n, 1), 0.0, static_cast<double>(volume)));
  // The table is gone before the search begins.
  while (stream.has_deletions() && edges > 0 && EdgeTable::bits_for(n, edges) > bits) {
    edges -= edges / 64 + 1;
  }
  return {edges, bits};
}

BufferShape BufferShape::for_all(const Settlement& settlement, const PackedArray& degrees,
                                 const EdgeStream& stream) {
  const Vertex n = stream.vertex_count();
  const std::uint64_t volume = settlement.unsettled_volume(degrees);
  const Vertex unsettled = n - settlement.settled.size();
  const auto ends = static_cast<Vertex>(std::min<std::uint64_t>(n, unsettled + volume));
  const double edges =
      stream.has_deletions() ? EdgeTable::bits_for(n, volume) : PackedEdges::bits_for(n, volume);
  return {volume, edges + HeldGraph::working_bits(ends, unsettled, volume, settlement.k) + 1};
}

HeldEdges hold_insertions(const Holding& holding) {
  Settlement& settlement = holding.settlement;
  VertexSet& settled = settlement.settled;
  NeighbourWatch& watch = holding.watch;
  const Vertex n = settled.universe();
  const Ranking ranking(settlement, holding.degrees);
  EdgeBuffer buffer(PackedEdges(n, holding.shape.edges, settled.memory()), settlement, ranking,
                    search_bits(holding, holding.shape.edges));
  PackedArray counts(n, settlement.k, settled.memory());
  const auto on_edge = [&](Vertex u, Vertex v) {
    watch.see(u, v);
    if (holding.certificate != nullptr) holding.certificate->see(u, v);
    if (settled.contains(u)) std::swap(u, v);
    if (settled.contains(u)) return;
    if (settled.contains(v)) {
      if (counts[u] + 1 >= settlement.k) return settled.insert(u);
      counts.add(u, 1);
    }
    buffer.offer(u, v);
  };
  const auto run_pass = [&](auto&&... held) {
    holding.stream.pass(holding_purpose(settlement), on_edge, bit_rows(settled.words(), n),
                        fixed_length(counts.words()), watch.checked(), held...);
  };
  buffer.with_state([&](auto&&... buffered) {
    if (holding.certificate == nullptr) return run_pass(buffered...);
    PackedEdges& certified = holding.certificate->edges;
    run_pass(buffered..., certified.checked_words(), certified.checked_size());
  });
  HeldEdges held = std::move(buffer).finish();
  settlement.counts = std::move(counts);
  return held;
}

std::optional<HeldEdges> hold_updates(const Holding& holding, std::uint64_t salt) {
  Settlement& settlement = holding.settlement;
  const VertexSet& settled = settlement.settled;
  NeighbourWatch& watch = holding.watch;
  const Vertex n = settled.universe();
  const Ranking ranking(settlement, holding.degrees);
  const Selection chosen = select_edges(holding, ranking);
  EdgeTable table(n, chosen.edges, salt, settled.memory());
  PackedArray counts(n, n - 1, settled.memory());
  const auto on_update = [&](Vertex u, Vertex v, int change) {
    watch.see(u, v);
    if (settled.contains(u)) std::swap(u, v);
    if (settled.contains(u)) return;
    if (settled.contains(v)) counts.add(u, change);
    if (ranking.of_edge(u, v) > chosen.floor) table.update(u, v, change);
  };
  holding.stream.pass(holding_purpose(settlement), on_update, fixed_length(counts.words()),
                      watch.checked(), fixed_length(table.words()), table.fingerprint());

  std::optional<HeldEdges> held;
  if (std::optional<PackedEdges> edges = std::move(table).decode()) {
    const double bits = search_bits(holding, edges->capacity());
    held = EdgeBuffer(std::move(*edges), settlement, ranking, bits).finish();
  }
  for (Vertex v = 0; v < n; ++v) settlement.counts[v] = std::min<Vertex>(counts[v], settlement.k);
  if (!held) return held;
  std::ranges::fill(counts.words(), 0);
  for (std::uint64_t i = 0; i < held->edges.size(); ++i) {
    const auto [u, v] = held->edges.at(i);
    counts.add(u, 1);
    counts.add(v, 1);
  }
  for (Vertex v = 0; v < n; ++v) {
    if (counts[v] != holding.degrees[v]) held->incomplete.insert(v);
  }
  return held;
}

}  // namespace menger
