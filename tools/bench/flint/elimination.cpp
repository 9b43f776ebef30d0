// Times the embedding's elimination beside FLINT's, on one thread, and checks that they agree.
#include "parallel/embedding/elimination.hpp"

#include <fmt/format.h>

#include "core/stopwatch.hpp"
#include "core/text.hpp"
#include "menger/error.hpp"

// Last, since it defines macros with common names.
#include <flint/nmod_mat.h>

using namespace menger;
using namespace menger::parallel;

namespace {

/// The same entries on every call.
Matrix random_matrix(std::size_t rows, std::size_t columns) {
  Random random(1, "matrix");
  const Field field(kLargestPrime);
  Matrix matrix(rows, columns);
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < columns; ++j) matrix[i][j] = field.draw_nonzero(random);
  }
  return matrix;
}

mp_limb_t as_limb(double residue) {
  return static_cast<mp_limb_t>(residue < 0 ? residue + kLargestPrime : residue);
}

/// The square block of a matrix that starts at a column.
class FlintSquare {
 public:
  FlintSquare(const Matrix& from, std::size_t first_column) {
    const std::size_t n = from.rows();
    nmod_mat_init(matrix_, static_cast<slong>(n), static_cast<slong>(n), kLargestPrime);
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = 0; j < n; ++j) {
        nmod_mat_entry(matrix_, i, j) = as_limb(from[i][first_column + j]);
      }
    }
  }
  FlintSquare(const FlintSquare&) = delete;
  FlintSquare& operator=(const FlintSquare&) = delete;
  ~FlintSquare() { nmod_mat_clear(matrix_); }

  nmod_mat_struct* get() { return matrix_; }

 private:
  nmod_mat_t matrix_;
};

void report(std::string_view job, std::string_view by, const Stopwatch& stopwatch) {
  fmt::print("{{\"job\": \"{}\", \"by\": \"{}\", \"seconds\": {}}}\n", job, by,
             stopwatch.seconds());
}

void measure_rank(std::size_t n) {
  FlintSquare theirs(random_matrix(n, n), 0);
  const Stopwatch flint_time;
  const slong rank = nmod_mat_rank(theirs.get());
  report("rank", "flint", flint_time);
  for (const ProductKernel& kernel : supported_product_kernels()) {
    Matrix matrix = random_matrix(n, n);
    Meter meter;
    const Stopwatch time;
    const Pivots pivots =
        eliminate(matrix, {.field = Field(kLargestPrime), .kernel = kernel}, meter);
    report("rank", kernel.name, time);
    if (pivots.rank() != rank) throw std::logic_error("the ranks differ");
  }
}

/// A⁻¹B for two square matrices, as in the embedding for one sink.
void measure_solving(std::size_t n) {
  const Matrix given = random_matrix(n, 2 * n);
  FlintSquare left(given, 0);
  FlintSquare right(given, n);
  FlintSquare solution(given, n);
  const Stopwatch flint_time;
  nmod_mat_solve(solution.get(), left.get(), right.get());
  report("solve", "flint", flint_time);
  for (const ProductKernel& kernel : supported_product_kernels()) {
    Matrix matrix = random_matrix(n, 2 * n);
    Meter meter;
    const Stopwatch time;
    const Pivots pivots =
        eliminate(matrix, {Field(kLargestPrime), Sweep::full, 1, n, n, kernel}, meter);
    report("solve", kernel.name, time);
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = 0; j < n; ++j) {
        if (as_limb(matrix[i][n + j]) == nmod_mat_entry(solution.get(), pivots.columns[i], j))
          continue;
        throw std::logic_error("the solutions differ");
      }
    }
  }
}

}  // namespace

int main(int argc, char** argv) try {
  const std::optional<std::uint64_t> n = argc == 2 ? to_whole(argv[1]) : std::nullopt;
  if (!n) throw InputError("usage: menger_elimination ROWS");
  measure_rank(*n);
  measure_solving(*n);
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 2;
}
