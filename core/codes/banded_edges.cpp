#include "core/codes/banded_edges.hpp"

#include "core/codes/graph_codes.hpp"

namespace menger {
namespace {

/// The pairs whose ends differ by `least` up to twice that, numbered by difference and lower end.
struct Band {
  Vertex n;
  Vertex least;

  std::uint64_t first_with(Vertex difference) const {
    return pair_count(n - least + 1) - pair_count(n - difference + 1);
  }
  std::uint64_t size() const { return first_with(std::min(2 * least, n)); }
};

std::vector<Band> bands_of(Vertex n) {
  std::vector<Band> bands;
  for (Vertex least = 1; least < n; least *= 2) bands.push_back({n, least});
  return bands;
}

Vertex difference_of(Edge edge) { return std::max(edge.u, edge.v) - std::min(edge.u, edge.v); }

std::size_t band_of(Edge edge) {
  return static_cast<std::size_t>(std::bit_width(difference_of(edge))) - 1;
}

std::uint64_t banded_bits_at_most(std::span<const Edge> edges, std::span<const Band> bands) {
  std::vector<std::uint64_t> counts(bands.size(), 0);
  for (const Edge edge : edges) ++counts[band_of(edge)];
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < bands.size(); ++i) {
    bits += static_cast<std::uint64_t>(std::bit_width(edges.size())) +
            subset_bits_at_most(counts[i], bands[i].size());
  }
  return bits;
}

void put_bands(BitWriter& out, std::span<const Edge> edges, std::span<const Band> bands) {
  std::vector<std::vector<std::uint64_t>> pairs(bands.size());
  for (const Edge edge : edges) {
    const std::size_t i = band_of(edge);
    pairs[i].push_back(bands[i].first_with(difference_of(edge)) + std::min(edge.u, edge.v));
  }
  std::uint64_t left = edges.size();
  for (std::size_t i = 0; i < bands.size(); ++i) {
    if (i + 1 < bands.size()) out.put_below(pairs[i].size(), left + 1);
    left -= pairs[i].size();
    std::ranges::sort(pairs[i]);
    out.put_subset(pairs[i], bands[i].size());
  }
}

}  // namespace

void put_banded_edges(BitWriter& out, std::span<const Edge> edges, Vertex n) {
  const std::vector<Band> bands = bands_of(n);
  BitWriter plain = out;
  plain.put_bit(false);
  put_edges(plain, edges, n);
  if (plain.bits().size <= out.bits().size + 1 + banded_bits_at_most(edges, bands)) {
    out = std::move(plain);
    return;
  }
  out.put_bit(true);
  put_bands(out, edges, bands);
}

std::vector<Edge> get_banded_edges(BitReader& in, std::uint64_t count, Vertex n) {
  if (!in.get_bit()) return get_edges(in, count, n);
  std::vector<Edge> edges;
  for (const Band& band : bands_of(n)) {
    const std::uint64_t left = count - edges.size();
    const bool is_last = 2 * band.least >= n;
    Vertex difference = band.least;
    for (const std::uint64_t pair :
         in.get_subset(is_last ? left : in.get_below(left + 1), band.size())) {
      while (pair >= band.first_with(difference + 1)) ++difference;
      const auto u = static_cast<Vertex>(pair - band.first_with(difference));
      edges.push_back({u, u + difference});
    }
  }
  return edges;
}

}  // namespace menger
