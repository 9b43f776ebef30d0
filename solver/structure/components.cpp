// A k-component lies in the k-core, and on one side of every smaller cut together with that cut.
// So peeling and splitting, until neither applies, leaves exactly the k-components. Those for k + 1
// are then sought inside each.
#include "menger/components.hpp"

#include <numeric>

#include "core/cores.hpp"
#include "menger/error.hpp"
#include "solver/structure/induced.hpp"
#include "solver/structure/split.hpp"

namespace menger {
namespace {

enum class Levels { one, all };

class Decomposition {
 public:
  Decomposition(const Graph& graph, Levels levels, const SolveOptions& options)
      : graph_(graph),
        levels_(levels),
        on_progress_(options.progress, graph.vertex_count()),
        subgraphs_(graph.vertex_count()),
        splitter_(levels == Levels::all, options.threads, on_progress_) {}

  /// A parent comes before its children.
  std::vector<Component> from_level(Vertex k) {
    const Vertex n = graph_.vertex_count();
    std::vector<Vertex> all(n);
    std::iota(all.begin(), all.end(), 0);
    add({k, std::move(all), std::nullopt});
    while (!candidates_.empty()) {
      on_progress_.set_done(n - std::min<std::uint64_t>(n, waiting_));
      Component candidate = std::move(candidates_.back());
      candidates_.pop_back();
      waiting_ -= candidate.vertices.size();
      examine(std::move(candidate));
    }
    return std::move(found_);
  }

 private:
  void add(Component candidate) {
    if (candidate.vertices.size() <= candidate.k) return;
    waiting_ += candidate.vertices.size();
    candidates_.push_back(std::move(candidate));
  }

  static std::vector<Vertex> chosen(const Component& whole, std::span<const Vertex> places) {
    std::vector<Vertex> vertices;
    vertices.reserve(places.size());
    for (const Vertex place : places) vertices.push_back(whole.vertices[place]);
    return vertices;
  }

  void examine(Component candidate) {
    Graph piece = subgraphs_.of(graph_, candidate.vertices, on_progress_);
    const Vec<Vertex> core = core_of(piece, candidate.k).members();
    if (core.empty()) return;
    if (core.size() < piece.vertex_count()) {
      piece = subgraphs_.of(piece, core, on_progress_);
      candidate.vertices = chosen(candidate, core);
    }
    const Parting split = splitter_.split(piece, candidate.k);
    // The last part tends to be the largest, and waits longest so that the others can be dropped.
    for (std::size_t i = split.parts.size(); i-- > 0;) {
      add({candidate.k, chosen(candidate, split.parts[i]), candidate.parent});
    }
    if (!split.parts.empty()) return;
    candidate.k = split.connectivity;
    accept(std::move(candidate));
  }

  void accept(Component component) {
    std::size_t place = found_.size();
    if (component.parent && found_[*component.parent].vertices == component.vertices) {
      place = *component.parent;
      found_[place].k = component.k;
    } else {
      found_.push_back(component);
    }
    if (levels_ == Levels::all) add({component.k + 1, std::move(component.vertices), place});
  }

  const Graph& graph_;
  Levels levels_;
  ProgressCallback on_progress_;
  InducedSubgraphs subgraphs_;
  Splitter splitter_;
  /// Sets in which the components for their k are still to be found.
  std::vector<Component> candidates_;
  std::uint64_t waiting_ = 0;
  std::vector<Component> found_;
};

bool is_listed_before(const std::vector<Vertex>& a, const std::vector<Vertex>& b) {
  return a.size() != b.size() ? a.size() > b.size() : a < b;
}

/// Depth first, which makes the list a function of the graph alone.
std::vector<Component> in_tree_order(std::vector<Component> found) {
  // Last first, as they are taken from a stack.
  std::vector<std::size_t> sorted(found.size());
  std::iota(sorted.begin(), sorted.end(), 0);
  std::ranges::sort(sorted, [&](std::size_t a, std::size_t b) {
    return is_listed_before(found[b].vertices, found[a].vertices);
  });
  std::vector<std::size_t> stack;
  std::vector<std::vector<std::size_t>> children(found.size());
  for (const std::size_t i : sorted) {
    const std::optional<std::size_t> parent = found[i].parent;
    (parent ? children[*parent] : stack).push_back(i);
  }

  std::vector<Component> listed;
  while (!stack.empty()) {
    const std::size_t i = stack.back();
    stack.pop_back();
    for (const std::size_t child : children[i]) {
      found[child].parent = listed.size();
      stack.push_back(child);
    }
    listed.push_back(std::move(found[i]));
  }
  return listed;
}

}  // namespace

std::vector<Component> component_hierarchy(const Graph& graph, const SolveOptions& options) {
  return in_tree_order(Decomposition(graph, Levels::all, options).from_level(1));
}

std::vector<std::vector<Vertex>> k_components(const Graph& graph, Vertex k,
                                              const SolveOptions& options) {
  if (k == 0) throw InputError("k-components begin at k = 1");
  std::vector<std::vector<Vertex>> level;
  for (Component& component : Decomposition(graph, Levels::one, options).from_level(k)) {
    level.push_back(std::move(component.vertices));
  }
  std::ranges::sort(level, is_listed_before);
  return level;
}

std::vector<Vertex> highest_k(const std::vector<Component>& hierarchy, Vertex vertices) {
  std::vector<Vertex> highest(vertices, 0);
  for (const Component& component : hierarchy) {
    for (const Vertex v : component.vertices) highest.at(v) = std::max(highest.at(v), component.k);
  }
  return highest;
}

}  // namespace menger
