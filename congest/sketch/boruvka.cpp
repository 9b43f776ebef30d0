#include "congest/sketch/boruvka.hpp"

namespace menger::congest::sketch {

LocalBoruvka::LocalBoruvka(std::vector<Interval> subtrees)
    : subtrees_(std::move(subtrees)),
      parts_(static_cast<Vertex>(subtrees_.size() + 1), unmetered()),
      is_finished_(subtrees_.empty()) {}

Vertex LocalBoruvka::piece_of(Vertex name) const {
  const auto after = std::ranges::upper_bound(subtrees_, name, {}, &Interval::first);
  if (after == subtrees_.begin() || !std::prev(after)->contains(name)) return kOutside;
  return static_cast<Vertex>(after - subtrees_.begin());
}

void LocalBoruvka::merge(const Sampler& sampler, std::span<const Unit> units) {
  if (is_finished_) return;
  // The sketches of all parts add up to zero, so the outside's is the sum of the others.
  std::vector<Unit> sums(subtrees_.size() + 1);
  for (Vertex child = 0; child < units.size(); ++child) {
    const Vertex part = part_of(child + 1);
    if (part == kOutside) continue;
    sums[part] += units[child];
    sums[kOutside] += units[child];
  }
  is_finished_ = std::ranges::all_of(sums, &Unit::is_zero);
  for (const Unit& sum : sums) {
    const std::optional<Edge> edge = sampler.sample(sum);
    if (edge && parts_.unite(piece_of(edge->u), piece_of(edge->v))) forest_.push_back(*edge);
  }
}

void LocalBoruvka::merge(std::span<const Sampler> family, std::span<const Sketch> sketches) {
  std::vector<Unit> units(sketches.size());
  for (std::size_t i = 0; i < family.size() && !is_finished_; ++i) {
    for (std::size_t child = 0; child < sketches.size(); ++child) {
      if (!sketches[child].units.empty()) units[child] = sketches[child].units[i];
    }
    merge(family[i], units);
  }
  require_finished();
}

void LocalBoruvka::require_finished() const {
  if (!is_finished_) report_exhausted_sketch();
}

bool LocalBoruvka::is_split(bool has_outside) const {
  const std::size_t pieces = subtrees_.size() + (has_outside ? 1 : 0);
  return pieces > forest_.size() + 1;
}

}  // namespace menger::congest::sketch
