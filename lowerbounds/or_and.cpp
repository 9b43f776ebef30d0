#include "lowerbounds/or_and.hpp"

#include <fmt/format.h>

#include "core/random.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

void visit_clique(Vertex first, Vertex size, const EdgeVisitor& visit) {
  for (Vertex u = first; u < first + size; ++u) {
    for (Vertex v = u + 1; v < first + size; ++v) visit(u, v);
  }
}

void visit_edges(const OrAndSubset& problem, const EdgeVisitor& visit) {
  const Vertex k = problem.k;
  for (Vertex batch = 0; batch < k; ++batch) {
    visit_clique(batch * k, k, visit);
    for (Vertex set = 0; set < k; ++set) {
      for (Vertex block = 0; block < k; ++block) {
        const Flags& chosen = (block == set ? problem.b : problem.a)[batch][block];
        for (Vertex element = 0; element < k; ++element) {
          if (chosen[element]) visit(batch * k + set, k * k + block * k + element);
        }
      }
    }
  }
  visit_clique(k * k, k * k, visit);
}

}  // namespace

void check_k(std::uint64_t k) {
  if (k < 4 || k % 2 != 0)
    throw InputError(fmt::format("K must be even and at least 4, not {}", k));
  if (k > kLargestK) throw LimitError(fmt::format("K = {} is over the limit of {}", k, kLargestK));
}

OrAndSubset OrAndSubset::blank(Vertex k) {
  check_k(k);
  const std::vector<std::vector<Flags>> empty(k, std::vector<Flags>(k, Flags(k)));
  return {k, empty, empty};
}

Vertex OrAndSubset::blame(Vertex batch) const {
  Vertex outside = 0;
  for (Vertex set = 0; set < k; ++set) {
    for (Vertex element = 0; element < k; ++element) {
      if (b[batch][set][element] && !a[batch][set][element]) ++outside;
    }
  }
  return outside;
}

std::optional<Vertex> disjoint_pair(const OrDisjointness& problem) {
  for (Vertex pair = 0; pair < problem.k; ++pair) {
    const auto apart = [](bool in_x, bool in_y) { return !(in_x && in_y); };
    if (std::ranges::equal(problem.x[pair], problem.y[pair], apart)) return pair;
  }
  return std::nullopt;
}

std::optional<Vertex> contained_batch(const OrAndSubset& problem) {
  for (Vertex batch = 0; batch < problem.k; ++batch) {
    if (problem.blame(batch) == 0) return batch;
  }
  return std::nullopt;
}

OrDisjointness hard_or_disjointness(Vertex k, bool answer, std::uint64_t seed) {
  check_k(k);
  Random random(seed, "or of disjointness");
  const Vertex elements = k * k / 2;
  const Vertex winner = answer ? random.below(k) : k;
  const std::vector<Flags> empty(k, Flags(elements));
  OrDisjointness problem{k, empty, empty};
  for (Vertex pair = 0; pair < k; ++pair) {
    const Vertex shared = pair == winner ? elements : random.below(elements);
    for (Vertex element = 0; element < elements; ++element) {
      const Vertex holder = random.below(3);
      problem.x[pair][element] = holder == 0 || element == shared;
      problem.y[pair][element] = holder == 1 || element == shared;
    }
  }
  return problem;
}

OrAndSubset hard_or_and(Vertex k, bool answer, std::uint64_t seed) {
  OrAndSubset problem = OrAndSubset::blank(k);
  Random random(seed, "or-and subset");
  const Vertex winner = answer ? random.below(k) : k;
  for (Vertex batch = 0; batch < k; ++batch) {
    const Vertex spoiled = batch == winner ? k : random.below(k);
    for (Vertex set = 0; set < k; ++set) {
      const Vec<Vertex> elements = random.permutation(k);
      for (const Vertex element : std::span(elements).first(k / 2)) {
        problem.a[batch][set][element] = true;
        problem.b[batch][set][element] = random.chance(0.5);
      }
      if (set == spoiled) problem.b[batch][set][elements.back()] = true;
    }
  }
  return problem;
}

// Only Alice's sets are padded: padding Bob's too would turn "inside" into "equal".
OrAndSubset to_or_and(const OrDisjointness& problem) {
  OrAndSubset result = OrAndSubset::blank(problem.k);
  const Vertex half = problem.k / 2;
  for (Vertex batch = 0; batch < problem.k; ++batch) {
    for (Vertex set = 0; set < problem.k; ++set) {
      Vertex padding = half;
      for (Vertex element = 0; element < half; ++element) {
        result.a[batch][set][problem.x[batch][set * half + element] ? padding++ : element] = true;
        result.b[batch][set][element] = problem.y[batch][set * half + element];
      }
    }
  }
  return result;
}

Instance to_instance(const OrAndSubset& problem) {
  const Vertex k = problem.k;
  Vertex best = 0;
  for (Vertex batch = 1; batch < k; ++batch) {
    if (problem.blame(batch) < problem.blame(best)) best = batch;
  }
  Instance instance;
  instance.vertices = 2 * k * k;
  instance.for_each_edge = [problem](const EdgeVisitor& visit) { visit_edges(problem, visit); };
  instance.at_least = k * k / 2 + std::min<Vertex>(1, problem.blame(best));
  instance.at_most = k * k / 2 + problem.blame(best);
  instance.ends = Edge{best * k, (best + 1) % k * k};
  instance.gives_alice = [k](Vertex u, Vertex v) {
    const auto [low, high] = std::minmax(u, v);
    return low >= k * k || high < k * k || low % k != high / k - k;
  };
  instance.is_padding = [k](Vertex u, Vertex v) { return std::min(u, v) >= k * k; };
  return instance;
}

}  // namespace menger
