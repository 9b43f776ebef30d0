#include <fmt/format.h>

#include "core/random.hpp"
#include "core/vertex_set.hpp"
#include "families/families.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

/// A regular graph that can be rewired, as bit rows or as arrays, whichever is smaller.
class Wiring {
 public:
  Wiring(Vertex n, Vertex degree)
      : n_(n),
        degree_(degree),
        has_rows_(std::uint64_t{32} * degree >= n),
        rows_(has_rows_ ? n : 0, n, unmetered()),
        arrays_(has_rows_ ? 0 : std::size_t{n} * degree, kNoVertex) {}

  bool has(Vertex u, Vertex v) {
    return has_rows_ ? rows_.test(u, v) : std::ranges::count(array(u), v) > 0;
  }
  /// With `old` kNoVertex, adds a neighbour.
  void replace(Vertex u, Vertex old, Vertex fresh) {
    if (!has_rows_) {
      *std::ranges::find(array(u), old) = fresh;
      return;
    }
    if (old != kNoVertex) clear_bit(rows_.mutable_row(u), old);
    rows_.set(u, fresh);
  }
  Edge random_edge(Random& random) {
    const Vertex u = random.below(n_);
    if (!has_rows_) return {u, array(u)[random.below(degree_)]};
    while (true) {
      if (const Vertex v = random.below(n_); rows_.test(u, v)) return {u, v};
    }
  }
  VertexSet row(Vertex u) {
    return has_rows_ ? VertexSet(n_, rows_.row(u), unmetered())
                     : VertexSet::of(n_, array(u), unmetered());
  }
  template <class Visit>
  void for_each_neighbour(Vertex u, Visit visit) {
    if (has_rows_) return for_each_member(rows_.row(u), visit);
    for (const Vertex v : array(u)) visit(v);
  }

 private:
  std::span<Vertex> array(Vertex u) {
    return std::span(arrays_).subspan(std::size_t{u} * degree_, degree_);
  }

  Vertex n_;
  Vertex degree_;
  bool has_rows_;
  BitMatrix rows_;
  std::vector<Vertex> arrays_;
};

std::shared_ptr<Wiring> random_wiring(Vertex n, Vertex degree, std::uint64_t seed) {
  auto wiring = std::make_shared<Wiring>(n, degree);
  Random random(seed, "regular");
  const Vec<Vertex> ring = random.permutation(n);
  for (Vertex i = 0; i < n; ++i) {
    for (Vertex step = 1; step <= degree / 2; ++step) {
      wiring->replace(ring[i], kNoVertex, ring[(i + step) % n]);
      wiring->replace(ring[i], kNoVertex, ring[(i + n - step) % n]);
    }
    if (degree % 2 != 0) wiring->replace(ring[i], kNoVertex, ring[(i + n / 2) % n]);
  }
  const std::uint64_t wanted = std::uint64_t{3} * n * degree / 2;
  for (std::uint64_t done = 0, tries = 0; done < wanted && tries < 20 * wanted; ++tries) {
    const auto [a, b] = wiring->random_edge(random);
    const auto [c, d] = wiring->random_edge(random);
    if (a == d || b == c || wiring->has(a, d) || wiring->has(c, b)) continue;
    wiring->replace(a, b, d);
    wiring->replace(b, a, c);
    wiring->replace(c, d, b);
    wiring->replace(d, c, a);
    ++done;
  }
  return wiring;
}

}  // namespace

Instance regular(Vertex n, Vertex degree, std::uint64_t seed) {
  if (degree >= n || (n % 2 != 0 && degree % 2 != 0)) {
    throw InputError(fmt::format("no graph on {} vertices is {}-regular", n, degree));
  }
  // Switchings rarely succeed in a dense graph, so they are done in its complement.
  const bool is_complement = degree > n / 2;
  const auto wiring = random_wiring(n, is_complement ? n - 1 - degree : degree, seed);
  const auto edges = [=](const EdgeVisitor& visit) {
    for (Vertex u = 0; u < n; ++u) {
      const auto visit_later = [&](Vertex v) {
        if (u < v) visit(u, v);
      };
      is_complement ? for_each_member(~wiring->row(u), visit_later)
                    : wiring->for_each_neighbour(u, visit_later);
    }
  };
  return {n, edges, 0, degree, std::nullopt, {}};
}

Instance twins(Vertex classes, Vertex size, Vertex base_degree, std::uint64_t seed) {
  const auto edges =
      [=, base = regular(classes, base_degree, seed).for_each_edge](const EdgeVisitor& visit) {
        const auto join = [&](Vertex a, Vertex b) {
          for (Vertex i = 0; i < size; ++i) {
            for (Vertex j = a == b ? i + 1 : 0; j < size; ++j) visit(a * size + i, b * size + j);
          }
        };
        for (Vertex a = 0; a < classes; ++a) join(a, a);
        base(join);
      };
  const Vertex at_most = base_degree + 1 == classes ? classes * size - 1 : base_degree * size;
  return {classes * size, edges, 0, at_most, std::nullopt, {}};
}

}  // namespace menger
