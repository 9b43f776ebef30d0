// Results that --json printed, read back.
#pragma once

#include "core/cut.hpp"
#include "menger/components.hpp"
#include "tools/verify/claim.hpp"

namespace menger {

/// Reads the file's results and calls `use`, in which a missing or mistyped field becomes an
/// InputError that names the file. Returns what `use` does.
int with_results(const std::string& path, const std::function<int(const std::vector<Json>&)>& use);

/// The part of the graph that the result is about, unless the flags have chosen one.
NamedGraph part_for(NamedGraph input, const Json& result, const Options& options);

/// What a search from the vertices in `queue` reaches without entering `removed`.
template <class Neighbours>
VertexSet reached_avoiding(const VertexSet& removed, std::vector<Vertex> queue,
                           Neighbours neighbours) {
  VertexSet reached = VertexSet::of(removed.universe(), queue, unmetered());
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Vertex v : neighbours(queue[i])) {
      if (reached.contains(v) || removed.contains(v)) continue;
      reached.insert(v);
      queue.push_back(v);
    }
  }
  return reached;
}

/// What the first end, or else the first vertex left, can reach without the separator.
VertexSet reachable_side(const Graph& graph, const Query& query, const VertexSet& separator);

/// For a result that names no side, the reachable one.
Cut claimed_cut(const Claim& claim);

/// The lists of a result, each sorted. They throw Refuted for what is wrong whatever the edges are.
std::vector<std::vector<Vertex>> claimed_cuts(const Claim& claim);
std::vector<Component> claimed_components(const Claim& claim);
/// The K of --k, if the components are of one level.
std::optional<Vertex> claimed_level(const Claim& claim);

}  // namespace menger
