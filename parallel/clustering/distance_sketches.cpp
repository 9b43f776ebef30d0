#include "parallel/clustering/distance_sketches.hpp"

#include <cmath>

namespace menger::parallel {
namespace {

constexpr float kNotEstimated = -1;
/// So many squares of differences, which are at most n each, fit 32 bits.
constexpr std::size_t kCountersASum = 64;

/// One estimate is off by δ with a chance of at most 2 exp(-width · (δ²/4 - δ³/6)).
std::size_t sketch_width(Vertex n, double error) {
  constexpr double kTolerance = 0.1;
  constexpr double kExponent = kTolerance * kTolerance * (1.0 / 4 - kTolerance / 6);
  const double width = std::log(static_cast<double>(n) * n / error) / kExponent;
  return static_cast<std::size_t>(std::ceil(width / kCountersASum)) * kCountersASum;
}

}  // namespace

DistanceSketches::DistanceSketches(const Adjacency& adjacency, double error, Random random)
    : n_(adjacency.size()),
      width_(sketch_width(n_, error)),
      counters_(n_ * width_),
      estimates_(std::size_t{n_} * n_, kNotEstimated) {
  BitMatrix is_negative(static_cast<Vertex>(width_), n_, unmetered());
  for (Word& word : is_negative.words()) word = random.next();
  for (Vertex v = 0; v < n_; ++v) {
    const auto degree = static_cast<int>(adjacency.graph().degree(v));
    for (Vertex counter = 0; counter < width_; ++counter) {
      const auto negative = static_cast<int>(adjacency.degree_into(v, is_negative.row(counter)));
      counters_[v * width_ + counter] = static_cast<std::int16_t>(degree - 2 * negative);
    }
  }
}

double DistanceSketches::estimate(Vertex u, Vertex v) {
  float& known = estimates_[std::size_t{std::min(u, v)} * n_ + std::max(u, v)];
  if (known != kNotEstimated) return known;
  const std::int16_t* first = sketch(u).data();
  const std::int16_t* second = sketch(v).data();
  double total = 0;
  for (std::size_t from = 0; from < width_; from += kCountersASum) {
    std::int32_t sum = 0;
    for (std::size_t i = 0; i < kCountersASum; ++i) {
      const auto difference = static_cast<std::int16_t>(first[from + i] - second[from + i]);
      sum += difference * difference;
    }
    total += sum;
  }
  known = static_cast<float>(total / static_cast<double>(width_));
  return known;
}

}  // namespace menger::parallel
