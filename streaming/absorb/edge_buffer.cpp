#include "streaming/absorb/edge_buffer.hpp"

#include <array>

namespace menger {
namespace {

/// A full buffer frees one part in this many. More parts keep it fuller, and take more time.
constexpr std::uint64_t kBufferParts = 8;  // `tuning-space`
constexpr std::size_t kRankSamples = 64;

}  // namespace

EdgeBuffer::EdgeBuffer(PackedEdges edges, const Settlement& settlement, const Ranking& ranking,
                       double working_bits)
    : settlement_(settlement),
      ranking_(ranking),
      n_(settlement.settled.universe()),
      working_bits_(working_bits),
      held_{std::move(edges), VertexSet(n_, settlement.settled.memory())} {}

bool EdgeBuffer::has_room() const {
  return held_.edges.capacity() - held_.edges.size() > held_.edges.capacity() / kBufferParts;
}

void EdgeBuffer::make_room() {
  forget_settled();
  if (!has_room()) thin_to_certificate();
  if (!has_room()) drop_lowest();
}

void EdgeBuffer::forget_settled() {
  const VertexSet& settled = settlement_.settled;
  held_.edges.keep_if(
      [&](Vertex u, Vertex v) { return !settled.contains(u) || !settled.contains(v); });
}

// Whatever fewer than k vertices are removed, a certificate has the same components as the edges
// that it replaces. So it loses no fan and no cut, and a dense community takes k edges a vertex.
void EdgeBuffer::thin_to_certificate() {
  const VertexSet& settled = settlement_.settled;
  PackedEdges& edges = held_.edges;
  const LocalNumbers numbers(edges, n_, settled.memory());
  const Vertex ends = numbers.size();
  const Vertex settled_ends = count_common(numbers.ends(), settled);
  const std::uint64_t likely_left =
      std::uint64_t{settlement_.k} * (ends - settled_ends) + settled_ends;
  const double offsets = PackedArray::width_for(2 * edges.size());
  const double bits = (offsets + std::max(offsets, 4.0 * PackedArray::width_for(ends)) + 1) * ends;
  if (likely_left > edges.size() - edges.size() / kBufferParts || bits > working_bits_) return;
  edges = numbers.local_graph(std::move(edges)).into_certificate(settlement_.k);
  edges.renumber(n_, [&](Vertex number) { return numbers.global(number); });
}

void EdgeBuffer::drop_lowest() {
  PackedEdges& edges = held_.edges;
  std::array<std::uint64_t, kRankSamples> ranks{};
  for (std::size_t i = 0; i < ranks.size(); ++i) {
    const auto [u, v] = edges.at((2 * i + 1) * edges.size() / (2 * ranks.size()));
    ranks[i] = ranking_.of_edge(u, v);
  }
  std::sort(ranks.begin(), ranks.end());
  floor_ = std::max(floor_, ranks[ranks.size() / kBufferParts]);
  edges.keep_if([&](Vertex u, Vertex v) { return !leaves_out(u, v); });
}

HeldEdges EdgeBuffer::finish() && {
  forget_settled();
  const auto fits = [&] {
    const LocalNumbers numbers(held_.edges, n_, settlement_.settled.memory());
    const Vertex unsettled = numbers.size() - count_common(numbers.ends(), settlement_.settled);
    return HeldGraph::working_bits(numbers.size(), unsettled, held_.edges.size(), settlement_.k) <=
           working_bits_;
  };
  while (held_.edges.size() > 0 && !fits()) drop_lowest();
  return std::move(held_);
}

}  // namespace menger
