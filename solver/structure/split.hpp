// One step towards the k-components: a graph is divided at cuts of fewer than k vertices.
#pragma once

#include "core/progress_callback.hpp"
#include "core/random.hpp"

namespace menger {

struct Parting {
  /// Sorted sets, each smaller than the graph. Every k-component lies in one, and two share fewer
  /// than k vertices. None if the graph is k-connected.
  std::vector<std::vector<Vertex>> parts;
  /// Without parts: a lower bound on the connectivity, which is k or more.
  Vertex connectivity = 0;
};

class Splitter {
 public:
  /// With `looks_higher`, the bound is the connectivity itself where that comes cheaply.
  Splitter(bool looks_higher, unsigned threads, ProgressCallback& on_progress)
      : looks_higher_(looks_higher), threads_(threads), on_progress_(on_progress) {}

  /// No degree may be under k, which is at least 1.
  Parting split(const Graph& graph, Vertex k);

 private:
  Vertex connectivity_up_to(const Graph& graph, Vertex most);
  Vertex choose_first(const Graph& graph);
  Parting split_by_fans(const Graph& graph, Vertex k, Vertex most);

  bool looks_higher_;
  unsigned threads_;
  ProgressCallback& on_progress_;
  /// Only the time depends on it.
  Random random_{0, "k-components"};
};

}  // namespace menger
