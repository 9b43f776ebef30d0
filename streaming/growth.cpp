#include "streaming/growth.hpp"

#include "streaming/store.hpp"

namespace menger {
namespace {

/// Most real networks have a cut of 0 or 1.
constexpr Vertex kFirstCertificate = 2;
/// A certificate takes 3 log2 n bits a vertex for each unit of k, and a pass.
constexpr Vertex kCertificateGrowth = 6;  // `tuning-space`

}  // namespace

Vertex next_certificate_after(Vertex proved) {
  Vertex k = kFirstCertificate;
  while (k <= proved) k *= kCertificateGrowth;
  return k;
}

Growth::Growth(const StreamTask& task, Vertex proved, Vertex below)
    : task_(task), n_(task.stream.vertex_count()), oracle_(std::in_place, task.stream, task.seed) {
  const Incumbent& best = opening_.emplace(oracle(), task.query).best;
  edges_ = oracle().edge_count();
  // Going one past the opening's cut finds that cut again, which saves fetching it.
  below_ = std::min(below, best.cut ? best.below + 1 : best.below);
  // Two vertices on opposite sides have all their common neighbours in the cut.
  if (task.is_simple && !task.query.between_sets() && 2 * best.below + 2 > n_) {
    proved_ = 2 * best.below + 2 - n_;
  }
  // A bound between two steps saves no step, and would make the later ones larger.
  proved_ = std::max(proved_, next_certificate_after(proved) / kCertificateGrowth);
  if (best.is_final() || proved_ >= best.below) settle_by_degrees();
}

void Growth::settle_by_degrees() {
  task_.note("No smaller cut is possible, so it needs to keep no edges.");
  Incumbent best = opening().best;
  if (best.incomplete_at != kNoVertex) {
    best.supply_neighbours(oracle().neighbourhoods(best.lacking(n_, opening().memory())).row(0));
  }
  cut_ = std::move(best.cut);
  is_done_ = true;
}

double Growth::worst_space_bits() const {
  return std::min(storing_space_bits(n_, edges_), certificate_space_bits(n_, below_));
}

void Growth::step() {
  const Vertex k = std::min(below_, std::max(kFirstCertificate, kCertificateGrowth * proved_));
  has_stored_ = storing_space_bits(n_, edges_) <= certificate_space_bits(n_, k);
  if (proved_ > 0) task_.note("No cut is below {}.", proved_);
  task_.note(
      "A certificate for k = {} takes about {} bits and the whole graph {}, so it keeps the {}.", k,
      certificate_space_bits(n_, k), storing_space_bits(n_, edges_),
      has_stored_ ? "graph" : "certificate");
  cut_ = has_stored_ ? cut_by_storing(task_, below_, edges_) : cut_by_certificate(task_, k);
  is_done_ = has_stored_ || cut_ || k == below_;
  if (!is_done_) proved_ = k;
}

Answer Growth::finish() {
  opening_.reset();
  oracle_.reset();
  while (!is_done_) step();
  return to_answer(cut_);
}

}  // namespace menger
