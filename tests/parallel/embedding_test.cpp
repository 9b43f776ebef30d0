#include "parallel/embedding/cluster_embedding.hpp"
#include "parallel/embedding/kernel_side.hpp"
#include "parallel/embedding/pair_ranks.hpp"
#include "tests/parallel/small_sets.hpp"

using namespace menger;
using namespace menger::parallel;
using namespace menger::testing;

namespace {

constexpr std::uint32_t kUnluckyPrime = 5;

using Integers = std::vector<std::vector<std::int64_t>>;

Integers random_integers(std::size_t rows, std::size_t columns, double density, Random& random) {
  Integers entries(rows, std::vector<std::int64_t>(columns));
  for (auto& row : entries) {
    for (std::int64_t& entry : row)
      entry = random.chance(density) ? random.below(kLargestPrime) : 0;
  }
  return entries;
}

Matrix as_matrix(const Integers& entries) {
  Matrix matrix(entries.size(), entries.front().size());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t j = 0; j < matrix.columns(); ++j) {
      matrix[i][j] = Field(kLargestPrime).reduce(static_cast<double>(entries[i][j]));
    }
  }
  return matrix;
}

/// Without division, and in integers.
Vertex schoolbook_rank(Integers rows) {
  Vertex rank = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    std::size_t column = 0;
    while (column < rows[i].size() && rows[i][column] == 0) ++column;
    if (column == rows[i].size()) continue;
    ++rank;
    for (std::size_t other = i + 1; other < rows.size(); ++other) {
      const std::int64_t factor = rows[other][column];
      for (std::size_t j = 0; factor != 0 && j < rows[i].size(); ++j) {
        rows[other][j] = (rows[other][j] * rows[i][column] - rows[i][j] * factor) % kLargestPrime;
      }
    }
  }
  return rank;
}

}  // namespace

TEST_CASE("every kernel is exact for the largest residues") {
  constexpr std::size_t kRows = 7;
  constexpr std::int64_t kLargest = kLargestPrime / 2 + 2;
  const std::vector<double> largest(kProductsASum * kStripWidth, kLargest);
  for (const ProductKernel& kernel : supported_product_kernels()) {
    Matrix matrix(kRows, kStripWidth);
    std::vector<double*> rows;
    for (std::size_t i = 0; i < kRows; ++i) rows.push_back(matrix[i]);
    for (double* row : rows) std::fill_n(row, kStripWidth, -kLargest);
    kernel.subtract({rows, largest.data(), largest.data(), kProductsASum, 1, Field(kLargestPrime)});
    const std::int64_t due = -kLargest - std::int64_t{kProductsASum} * kLargest * kLargest;
    for (const double* row : rows) {
      for (const double entry : std::span(row, kStripWidth)) {
        REQUIRE((static_cast<std::int64_t>(entry) - due) % kLargestPrime == 0);
        REQUIRE(std::abs(entry) <= kLargest);
      }
    }
  }
}

TEST_CASE("every kernel and sweep gives the schoolbook rank") {
  Random random(1, "ranks");
  int deficient = 0;
  for (int i = 0; i < 24; ++i) {
    const std::size_t rows = 1 + random.below(150);
    const std::size_t columns = 1 + random.below(150);
    Integers entries = random_integers(rows, columns, i % 2 == 0 ? 1 : 0.02, random);
    for (std::size_t copies = rows / 3; copies > 0; --copies) {
      entries[random.below(rows)] = entries[random.below(rows)];
    }
    const Vertex rank = schoolbook_rank(entries);
    deficient += rank < std::min(rows, columns) ? 1 : 0;
    for (const ProductKernel& kernel : supported_product_kernels()) {
      for (const Sweep sweep : {Sweep::forward, Sweep::full, Sweep::exchange}) {
        Matrix matrix = as_matrix(entries);
        Meter meter;
        const Elimination how{.field = Field(kLargestPrime), .sweep = sweep, .kernel = kernel};
        REQUIRE(eliminate(matrix, how, meter).rank() == rank);
        REQUIRE(meter.depth().pivots == rank);
      }
    }
  }
  CHECK(deficient > 8);
}

TEST_CASE("exchanges invert a matrix in about n cubed operations on several threads") {
  // Large enough for threads, and for more than one block of columns.
  constexpr std::size_t kSize = 600;
  Random random(2, "inverse");
  Integers entries = random_integers(kSize, kSize, 1, random);
  entries[0][0] = 0;
  Matrix matrix = as_matrix(entries);
  Meter meter;
  const Pivots pivots = eliminate(matrix, {Field(kLargestPrime), Sweep::exchange, 3}, meter);
  REQUIRE(pivots.rank() == kSize);
  CHECK(pivots.columns[0] != 0);
  CHECK(static_cast<double>(meter.work().field_operations) ==
        Approx(kSize * kSize * kSize).epsilon(0.001));
  for (std::size_t i = 0; i < kSize; i += 37) {
    for (std::size_t j = 0; j < kSize; ++j) {
      std::int64_t sum = i == j ? -1 : 0;
      for (std::size_t l = 0; l < kSize; ++l) {
        sum += entries[i][pivots.columns[l]] * static_cast<std::int64_t>(matrix[l][j]);
      }
      if (sum % kLargestPrime != 0) FAIL("not the identity at " << i << ", " << j);
    }
  }
}

TEST_CASE("the rank of a pair is its connectivity and bad luck only lowers it") {
  Random random(3, "pairs");
  int low = 0;
  for (int i = 0; i < 60; ++i) {
    const Graph graph = graph_with_small_cut(8 + random.below(12), random);
    Meter meter;
    const PairRanks ranks(graph, Field(kLargestPrime), random, 1, meter);
    const PairRanks unlucky(graph, Field(kUnluckyPrime), random, 1, meter);
    for (Vertex s = 0; s < graph.vertex_count(); ++s) {
      const Vertex t = random.below(graph.vertex_count());
      if (s == t || graph.has_edge(s, t)) continue;
      const Vertex paths = igraph_connectivity(graph, {{s}, {t}, {}, {}});
      REQUIRE(ranks.rank(s, t, 1, meter) == paths);
      REQUIRE(unlucky.rank(s, t, 1, meter) <= paths);
      low += unlucky.rank(s, t, 1, meter) < paths ? 1 : 0;
    }
  }
  CHECK(low > 0);
}

TEST_CASE("a cluster's embedding gives each source's cut in any basis") {
  Random random(4, "embedding");
  for (int i = 0; i < 300; ++i) {
    const auto [graph, cluster] = ClusterCase(random);
    const std::vector<Vertex> sources{cluster.front(), cluster[1], cluster.back()};
    Meter meter;
    const Piece piece = thin_boundary(Adjacency(graph), cluster, sources, meter);
    ClusterEmbedding embedding(piece, Field(kLargestPrime), random, 1, meter);
    ClusterEmbedding unlucky(piece, Field(kUnluckyPrime), random, 1, meter);
    for (const Vertex next_centre : sources) {
      for (const Vertex source : sources) {
        const Vertex cut = brute_side(graph, source, mask_of(cluster)).cut_size;
        REQUIRE(embedding.rank(piece.number_of(source), meter) == cut);
        REQUIRE(unlucky.rank(piece.number_of(source), meter) <= cut);
      }
      embedding.centre_on(piece.number_of(next_centre), 1, meter);
      unlucky.centre_on(piece.number_of(next_centre), 1, meter);
    }
  }
}

TEST_CASE("a kernel vector gives a best side even in an unlucky field") {
  Random random(5, "kernel");
  for (int i = 0; i < 400; ++i) {
    const auto [graph, cluster] = ClusterCase(random);
    const Adjacency adjacency(graph);
    const Side due = brute_side(graph, cluster.front(), mask_of(cluster));
    for (const std::uint32_t prime : {kLargestPrime, kUnluckyPrime}) {
      Meter meter;
      REQUIRE(
          is_same_side(side_from_kernel(adjacency, adjacency.only(cluster.front()),
                                        adjacency.set_of(cluster), {Field(prime)}, random, meter),
                       due));
    }
  }
}
