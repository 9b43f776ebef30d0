#include "search/side_filter.hpp"

#include <cmath>

#include "search/error_bounds.hpp"

namespace menger {
namespace {

/// More columns would cost time in every comparison and exclude little more.
constexpr Vertex kMostColumns = 512;  // `tuning-bits`
/// Each narrowing compares all pairs of candidates, and later ones exclude few.
constexpr int kMostNarrowings = 3;  // `tuning-bits`

}  // namespace

SideFilter::SideFilter(const Opening& opening, const KnownNeighbourhoods& rows,
                       std::span<const Vertex> probes, Vertex population, Vertex threshold,
                       double error)
    : degrees_(opening.survey.degrees),
      k_(opening.best.below),
      population_(population),
      candidates_(opening.vertex_count(), opening.memory()),
      sizes_(opening.vertex_count(), {}, opening.memory()),
      signatures_(0, 0, opening.memory()),
      least_distances_(opening.memory()),
      distances_(opening.memory()) {
  for_each_member(opening.eligible, [&](Vertex v) {
    if (excess(v) > threshold) return;
    candidates_.insert(v);
    sizes_[v] = {static_cast<ShortVertex>(excess(v)), static_cast<ShortVertex>(threshold)};
  });

  Vec<Vertex> columns(opening.memory());
  VertexSet taken(opening.vertex_count(), opening.memory());
  for (const Vertex probe : probes) {
    if (columns.size() < kMostColumns && !taken.contains(probe)) columns.push_back(probe);
    taken.insert(probe);
  }
  read_signatures(rows, columns);
  narrow_by_signatures(static_cast<Vertex>(columns.size()), threshold, error);
}

SideFilter::SideFilter(const Opening& opening, Vec<Sizes> sizes, BitMatrix signatures,
                       Vertex columns, Vertex threshold, double error)
    : degrees_(opening.survey.degrees),
      k_(opening.best.below),
      population_(opening.vertex_count()),
      candidates_(opening.vertex_count(), opening.memory()),
      sizes_(std::move(sizes)),
      signatures_(std::move(signatures)),
      least_distances_(opening.memory()),
      distances_(opening.memory()) {
  for (Vertex v = 0; v < population_; ++v) {
    if (sizes_[v].most > 0) candidates_.insert(v);
  }
  narrow_by_signatures(columns, threshold, error);
}

void SideFilter::narrow_by_signatures(Vertex columns, Vertex threshold, double error) {
  const double pairs = std::max(1.0, threshold * (threshold - 1.0) / 2);
  least_distances_ = least_distances(population_, columns, error / pairs, candidates_.memory());
  for (int round = 0; round < kMostNarrowings && narrow_sizes(); ++round) {
  }
}

void SideFilter::read_signatures(const KnownNeighbourhoods& rows, std::span<const Vertex> probes) {
  signatures_ =
      BitMatrix(candidates_.universe(), static_cast<Vertex>(probes.size()), candidates_.memory());
  for (Vertex column = 0; column < probes.size(); ++column) {
    signatures_.set(probes[column], column);
    for_each_member(rows.row(probes[column]), [&](Vertex v) { signatures_.set(v, column); });
  }
}

// A side of l vertices gives each of them l - 1 partners at that size.
bool SideFilter::narrow_sizes() {
  const Vec<Vertex> among = candidates_.members();
  Vec<int> change(candidates_.memory());
  bool narrowed = false;
  for (const Vertex u : among) {
    const Sizes old = sizes_[u];
    change.assign(old.most + 2U, 0);
    for_each_partner(u, among, [&](const Partner& partner) {
      ++change[partner.smallest_side];
      --change[std::min<Vertex>(old.most, largest_side(partner.vertex)) + 1];
    });
    Sizes possible{0, 0};
    int partners = 0;
    for (ShortVertex side = old.least; side <= old.most; ++side) {
      partners += change[side];
      if (partners < side - 1) continue;
      if (possible.least == 0) possible.least = side;
      possible.most = side;
    }
    sizes_[u] = possible;
    if (possible.most == 0) candidates_.erase(u);
    narrowed = narrowed || possible.least != old.least || possible.most != old.most;
  }
  return narrowed;
}

Vertex SideFilter::usual_signature_distance(Vertex distance) const {
  const double mean = static_cast<double>(least_distances_.size() - 1) * distance / population_;
  return static_cast<Vertex>(std::lround(mean + 2 * std::sqrt(mean)));
}

}  // namespace menger
