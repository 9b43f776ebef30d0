#include "tests/support/graphs.hpp"

#include <fmt/format.h>

#include <fstream>
#include <numeric>

#include "core/text.hpp"
#include "core/vertex_set.hpp"
#include "tests/support/reference.hpp"

namespace menger::testing {

TempFile::TempFile(std::string_view content, const std::string& ending)
    : path_(std::filesystem::temp_directory_path() /
            fmt::format("menger-test-{:x}{}", fresh_seed(), ending)) {
  std::ofstream(path_, std::ios::binary) << content;
}

TempFile::~TempFile() { std::filesystem::remove(path_); }

std::vector<Graph> all_graphs(Vertex least, Vertex most) {
  const TempFile file("");
  for (Vertex n = least; n <= most; ++n) {
    if (std::system(fmt::format("nauty-geng -q {} >> '{}'", n, file.path()).c_str()) != 0) {
      throw std::runtime_error("nauty-geng failed");
    }
  }
  std::vector<Graph> graphs;
  read_graphs(file.path(), {}, [&](NamedGraph read) { graphs.push_back(std::move(read.graph)); });
  return graphs;
}

Graph shuffled(const Instance& instance, std::uint64_t seed) {
  return relabelled(instance, shuffled_labels(instance.vertices, seed)).graph();
}

Graph graph_with_small_cut(Vertex n, Random& random) {
  while (true) {
    // Blocks of even number are the sides, and those of odd number the joins.
    const Vertex blocks = 3 + 2 * random.below(2);
    const double density = 0.5 + random.unit() / 2;
    std::vector<double> weights;
    for (Vertex b = 0; b < blocks; ++b)
      weights.push_back((b % 2 == 0 ? 0.3 : 0.05) + random.unit() * (b % 2 == 0 ? 1 : 0.5));
    std::partial_sum(weights.begin(), weights.end(), weights.begin());
    std::vector<std::ptrdiff_t> block(n);
    for (auto& b : block)
      b = std::ranges::lower_bound(weights, random.unit() * weights.back()) - weights.begin();
    std::vector<Edge> edges;
    for (Vertex u = 0; u < n; ++u) {
      for (Vertex v = 0; v < u; ++v) {
        if (std::abs(block[u] - block[v]) <= 1 && random.chance(density)) edges.push_back({u, v});
      }
    }
    Graph graph(n, edges);
    const auto in_join = std::ranges::count(block, 1);
    if (std::ranges::count(block, 0) > 0 && std::ranges::count(block, 2) > 0 &&
        in_join < least_degree(graph))
      return graph;
  }
}

Graph regular_with_cut(Vertex n, Vertex side, Vertex cut, std::uint64_t seed) {
  // Havel and Hakimi's greedy rule, with ties at random and no edge from the side to the far side.
  Random random(seed, "regular with cut");
  while (true) {
    std::vector<Vertex> missing(n, cut + 1);
    std::vector<Edge> edges;
    const Vec<Vertex> labels = random.permutation(n);
    for (Vertex u = 0; u < n; ++u) {
      // The side comes first, then the far side, then the cut.
      std::vector<Vertex> others;
      for (Vertex v = u + 1; v < n; ++v) {
        if (missing[v] > 0 && (u >= side || v < side || v >= n - cut)) others.push_back(v);
      }
      random.shuffle(others);
      std::ranges::stable_sort(others, std::greater(), [&](Vertex v) {
        return u < side ? Vertex{v < side && missing[v] > cut} : missing[v];
      });
      for (std::size_t i = 0; i < others.size() && missing[u] > 0; ++i, --missing[u]) {
        --missing[others[i]];
        edges.push_back({labels[u], labels[others[i]]});
      }
    }
    if (std::ranges::max(missing) == 0) return Graph(n, edges);
  }
}

Query random_query(Vertex n, Random& random) {
  Query query;
  const Vec<Vertex> order = random.permutation(n);
  const Vertex kind = random.below(n >= 4 ? 5 : n >= 2 ? 4 : 3);
  if (kind == 2) query.sink = order[0];
  if (kind == 3) query = {{order[0]}, {order[1]}, {}, {}};
  if (kind == 4) query = {{order[0], order[2]}, {order[1], order[3]}, {}, {}};
  if (random.chance(0.2)) query.at_least = random.below(n + 2);
  return query;
}

std::vector<PublishedGraph> published_graphs() {
  const char* const setting = std::getenv("MENGER_GRAPHS");
  if (setting == nullptr || *setting == 0) {
    fmt::print("SKIPPED: MENGER_GRAPHS does not name a folder of published graphs\n");
    return {};
  }
  const std::filesystem::path folder = setting;
  std::vector<PublishedGraph> graphs;
  std::ifstream table(folder / "expected.tsv");
  std::string line;
  for (std::getline(table, line); std::getline(table, line);) {
    const std::vector<std::string> cells = split_at(line, '\t');
    graphs.push_back({folder / cells[0], cells[1], to_whole(cells[2]), to_whole(cells[3]),
                      static_cast<Vertex>(std::stoul(cells[4]))});
  }
  for (const auto& entry : std::filesystem::directory_iterator(folder / "small")) {
    std::ifstream file(entry.path());
    constexpr std::string_view kMark = "# connectivity:";
    while (std::getline(file, line) && !line.starts_with(kMark)) {
    }
    graphs.push_back({entry.path(),
                      "small",
                      {},
                      {},
                      static_cast<Vertex>(std::stoul(line.substr(kMark.size())))});
  }
  return graphs;
}

}  // namespace menger::testing
