#include "tools/flags/family_flags.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <numbers>

#include "core/text.hpp"
#include "families/bipartite.hpp"
#include "families/families.hpp"
#include "families/hubs.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

Vertex size_of(const Options& options) {
  if (options.whole("n", 1, ~std::uint64_t{0}) > kMaxVertices) {
    throw LimitError(fmt::format("--n is over the limit of {} vertices", kMaxVertices));
  }
  if (const std::optional<Vertex> n = options.count("n", 1)) return *n;
  throw InputError("this family needs --n, its number of vertices");
}

Vertex root_of(double x) { return static_cast<Vertex>(std::lround(std::sqrt(x))); }

void check_edges(Vertex n, double degree) {
  if (n * std::min<double>(degree, n) / 2 <= kMaxEdges) return;
  throw LimitError(fmt::format("the graph would be over the limit of {} edges", kMaxEdges));
}

Vertex degree_of(const Options& options, Vertex n, Vertex fallback) {
  const Vertex degree = options.count("degree").value_or(fallback);
  check_edges(n, degree);
  return degree;
}

/// From --p, or from the mean --degree.
double density_of(const Options& options, Vertex n) {
  if (options.has("p") && options.has("degree")) throw InputError("give --p or --degree, not both");
  const std::optional<double> degree = options.real("degree", 0, n - 1);
  const double p =
      degree ? *degree / std::max<Vertex>(1, n - 1) : options.real("p", 0, 1).value_or(0.5);
  check_edges(n, p * n);
  return p;
}

Instance make_or_and(const Options& options, std::uint64_t seed) {
  return to_instance(or_and_from(options, seed));
}

Instance make_gnp(const Options& options, std::uint64_t seed) {
  const Vertex n = size_of(options);
  return gnp(n, density_of(options, n), seed);
}

Instance make_planted(const Options& options, std::uint64_t seed) {
  const Vertex n = size_of(options);
  return planted({n, options.count("side").value_or(root_of(n)), options.count("cut"),
                  density_of(options, n), options.count("gap", 1).value_or(1)},
                 seed);
}

Instance make_circulant(const Options& options, std::uint64_t /*seed*/) {
  const Vertex n = size_of(options);
  return circulant(n, degree_of(options, n, n / 4 * 2));
}

Instance make_regular(const Options& options, std::uint64_t seed) {
  const Vertex n = size_of(options);
  return regular(n, degree_of(options, n, 8), seed);
}

Instance make_twins(const Options& options, std::uint64_t seed) {
  const Vertex n = size_of(options);
  const Vertex size = options.count("size", 1).value_or(4);
  if (n % size != 0)
    throw InputError(fmt::format("--n must be a multiple of --size, which is {}", size));
  const Vertex degree = options.count("degree").value_or(n / size / 4 * 2);
  check_edges(n, (degree + 1.0) * size);
  return twins(n / size, size, degree, seed);
}

Instance make_geometric(const Options& options, std::uint64_t seed) {
  const Vertex n = size_of(options);
  // Twice the radius at which the graph becomes connected.
  const double radius =
      options.real("radius", 0, 2).value_or(2 * std::sqrt(std::log(n) / (std::numbers::pi * n)));
  check_edges(n, std::numbers::pi * radius * radius * n);
  return geometric(n, radius, seed);
}

Instance make_torus(const Options& options, std::uint64_t /*seed*/) {
  if (options.has("n") == options.has("rows"))
    throw InputError("a torus needs either --n or --rows");
  const Vertex rows =
      options.has("n") ? root_of(size_of(options)) : options.count("rows").value_or(0);
  return torus(rows, options.count("columns").value_or(rows));
}

Instance make_staircase(const Options& options, std::uint64_t /*seed*/) {
  const Vertex n = size_of(options);
  const Vertex width = options.count("width", 1).value_or(std::max<Vertex>(1, n / 8));
  check_edges(n, width);
  return staircase((std::max<Vertex>(n, 2) - 2) / width, width);
}

Instance make_bipartite(const Options& options, std::uint64_t seed) {
  const Vertex n = size_of(options);
  // Only half of the pairs can be edges.
  const double p = density_of(options, n) * (options.has("degree") ? 2 : 1);
  return random_bipartite(n, std::min(p, 1.0), seed);
}

Instance make_band(const Options& options, std::uint64_t /*seed*/) {
  constexpr Vertex kDefaultWidth = 16;
  const Vertex n = size_of(options);
  const Vertex width = options.count("width", 1).value_or(kDefaultWidth);
  check_edges(n, width);
  return band(n / 2, width);
}

Instance make_split_staircase(const Options& options, std::uint64_t /*seed*/) {
  // As many as the staircase has by default.
  constexpr Vertex kDefaultSteps = 6;
  const Vertex n = size_of(options);
  const Vertex width =
      options.count("width", 1).value_or(std::max<Vertex>(1, n / 2 / kDefaultSteps));
  check_edges(n, width);
  return split_staircase(n / 2 / width, width);
}

Instance make_wheels(const Options& options, std::uint64_t /*seed*/) {
  return wheels(size_of(options));
}

Instance make_preferential(const Options& options, std::uint64_t seed) {
  const Vertex n = size_of(options);
  const Vertex degree = options.count("degree").value_or(2);
  check_edges(n, 2.0 * degree);
  return preferential(n, degree, seed);
}

struct Family {
  std::string_view name;
  std::string_view parameters;
  Instance (*make)(const Options&, std::uint64_t);
};

constexpr std::array<Family, 14> kFamilies{
    {{"or-and", "k n answer sets from-disjointness", make_or_and},
     {"gnp", "n p degree", make_gnp},
     {"planted", "n side cut gap p degree", make_planted},
     {"circulant", "n degree", make_circulant},
     {"twins", "n size degree", make_twins},
     {"regular", "n degree", make_regular},
     {"geometric", "n radius", make_geometric},
     {"torus", "n rows columns", make_torus},
     {"wheels", "n", make_wheels},
     {"preferential", "n degree", make_preferential},
     {"staircase", "n width", make_staircase},
     {"bipartite", "n p degree", make_bipartite},
     {"band", "n width", make_band},
     {"split-staircase", "n width", make_split_staircase}}};

const Family& family_named(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Family& family : kFamilies) {
    if (family.name == name) return family;
    names.push_back(family.name);
  }
  throw InputError(
      fmt::format("unknown family {}; use {}", quoted_text(name), fmt::join(names, ", ")));
}

}  // namespace

std::vector<Flag> or_and_flags() {
  return {{"k", "K", "or-and: K batches of K sets, on 2K² vertices; even, and at least 4"},
          {"answer", "yes|no", "or-and: the answer to build in (yes)"},
          {"from-disjointness", "", "or-and: derive the sets from an OR of set disjointness"},
          {"sets", "FILE", "or-and: read your own sets"},
          {"shuffle", "", "Shuffle the vertex labels"}};
}

void check_family(std::string_view family, const Options& options) {
  const std::vector<std::string_view> taken = words_of(family_named(family).parameters);
  for (const std::string_view parameter : kFamilyParameters) {
    if (!options.has(parameter) || std::ranges::find(taken, parameter) != taken.end()) continue;
    throw InputError(
        fmt::format("{} takes --{}, not --{}", family, fmt::join(taken, ", --"), parameter));
  }
}

OrAndSubset or_and_from(const Options& options, std::uint64_t seed) {
  if (options.has("k") + options.has("n") + options.has("sets") != 1) {
    throw InputError("or-and needs one of --k, --n and --sets");
  }
  if (options.has("sets")) {
    if (options.has("answer") || options.has("from-disjointness")) {
      throw InputError(
          "--sets fixes the instance, so --answer and --from-disjointness do not apply");
    }
    return read_sets(options.text("sets"));
  }
  const Vertex k =
      options.has("n") ? 2 * root_of(size_of(options) / 8.0) : options.count("k").value_or(0);
  constexpr std::array<std::string_view, 2> kAnswers{"yes", "no"};
  const bool answer = options.choice("answer", kAnswers) == "yes";
  return options.has("from-disjointness") ? to_or_and(hard_or_disjointness(k, answer, seed))
                                          : hard_or_and(k, answer, seed);
}

Instance generate(std::string_view family, const Options& options, std::uint64_t seed) {
  check_family(family, options);
  return family_named(family).make(options, seed);
}

}  // namespace menger
