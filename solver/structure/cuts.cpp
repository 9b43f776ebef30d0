// All minimum cuts, after Kanevsky (1993): Even's flows are asked for one path too many, and each
// that falls short holds its minimum cuts as the closed sets of its residual graph.
#include "menger/cuts.hpp"

#include <set>

#include "core/flow/terminals.hpp"
#include "menger/error.hpp"
#include "solver/blocks.hpp"
#include "solver/incremental/local_walk.hpp"

namespace menger {
namespace {

using UseCut = std::function<bool(std::span<const Vertex>)>;

/// Lists the minimum cuts of a flow that fell short, each once. The cuts beyond a given one are
/// divided by the first of its vertices that they take into the side.
class CutsOfFlow {
 public:
  explicit CutsOfFlow(IncrementalFlow& flow) : flow_(flow) {}

  /// False if `use` ended it, which leaves the flow unfit for more.
  bool for_each(std::vector<Vertex> nearest, const UseCut& use) {
    if (!use(nearest)) return false;
    stack_.push_back({std::move(nearest), 0, flow_.mark(), 0});
    while (!stack_.empty()) {
      Branch& top = stack_.back();
      if (top.tried == top.cut.size()) {
        leave();
        continue;
      }
      const Vertex v = top.cut[top.tried++];
      if (flow_.is_fixed(v)) continue;
      const IncrementalFlow::Mark before = flow_.mark();
      if (!flow_.move_into_side(v)) {
        pin(v);
        continue;
      }
      std::vector<Vertex> cut = flow_.reached_since(before).cut;
      std::ranges::copy_if(top.cut, std::back_inserter(cut),
                           [&](Vertex u) { return flow_.is_in_cut(u); });
      if (!use(cut)) return false;
      stack_.push_back({std::move(cut), 0, before, pinned_.size()});
    }
    return true;
  }

 private:
  struct Branch {
    std::vector<Vertex> cut;
    std::size_t tried;
    /// What to restore on leaving it.
    IncrementalFlow::Mark reached;
    std::size_t pinned;
  };

  void pin(Vertex v) {
    flow_.pin(v);
    pinned_.push_back(v);
  }

  void leave() {
    for (; pinned_.size() > stack_.back().pinned; pinned_.pop_back()) flow_.unpin(pinned_.back());
    flow_.retract_to(stack_.back().reached);
    stack_.pop_back();
    // All cuts without the vertex just tried have been given.
    if (!stack_.empty()) pin(stack_.back().cut[stack_.back().tried - 1]);
  }

  IncrementalFlow& flow_;
  std::vector<Branch> stack_;
  std::vector<Vertex> pinned_;
};

void list_cuts_between(const Graph& graph, const Query& query, const UseCut& use,
                       ProgressCallback& on_progress) {
  LocalWalk walk(graph, query.to.front(), LocalWalk::Start::standing, on_progress);
  IncrementalFlow& flow = walk.flow();
  const Terminals terminals = terminals_between(graph, query);
  for_each_member(terminals.sinks | terminals.ends,
                  [&](Vertex v) { flow.add_end(walk.place_of(v)); });
  std::vector<Vertex> sources;
  for_each_member(terminals.sources, [&](Vertex v) { sources.push_back(walk.place_of(v)); });
  flow.start_at(sources);
  flow.augment(graph.vertex_count());
  CutsOfFlow(flow).for_each(flow.reached_since(0).cut, [&](std::span<const Vertex> places) {
    on_progress.tick(places.size());
    return use(walk.vertices_at(places));
  });
}

void list_cut_vertices(const Graph& graph, const Query& query, const UseCut& use,
                       ProgressCallback& on_progress) {
  for (const Vertex v : blocks_of(graph, on_progress).cut_vertices) {
    on_progress.tick();
    if (v != query.sink && !use({&v, 1})) return;
  }
}

void list_cuts_of_size(const Graph& graph, const Query& query, Vertex size, const UseCut& use,
                       ProgressCallback& on_progress) {
  LocalWalk walk(graph, query.sink.value_or(0), LocalWalk::Start::running, on_progress);
  IncrementalFlow& flow = walk.flow();
  // A cut comes again if it leaves three components or more, or parts the opening vertices.
  std::set<std::vector<Vertex>> given;
  const UseCut use_if_new = [&](std::span<const Vertex> places) {
    on_progress.tick(places.size());
    const auto [cut, is_new] = given.insert(walk.vertices_at(places));
    return !is_new || use(*cut);
  };
  const auto settle = [&](Vertex source) {
    on_progress.set_done(source);
    while (!flow.is_end(source)) {
      Vertex next = source;
      flow.start_at(source);
      if (flow.augment(size + 1) == size) {
        Separation nearest = flow.reached_since(0);
        // In a chain of cuts, the flows from each link would search all the rest. One flow from its
        // far end gives them all, and leaves an end there that keeps later searches short.
        next = nearest.side.back();
        if (!CutsOfFlow(flow).for_each(std::move(nearest.cut), use_if_new)) return false;
      }
      flow.add_end(std::exchange(source, next));
    }
    return true;
  };
  if (query.sink) {
    walk.meet_cuts_avoiding(*query.sink, settle);
  } else {
    walk.meet_all_cuts(size + 1, settle);
  }
}

}  // namespace

std::optional<Vertex> for_each_minimum_cut(const Graph& graph, const Query& query,
                                           const UseCut& use, const SolveOptions& options) {
  if (query.at_least) throw InputError("a list of minimum cuts takes no bound on their size");
  const Answer answer = solve(graph, query, {options.threads, options.progress, true});
  const std::optional<Vertex> size = connectivity(answer, query, graph.vertex_count());
  if (!answer.separation || !size) return size;
  ProgressCallback on_progress(options.progress, graph.vertex_count());
  if (*size == 0) {
    use({});
  } else if (query.between_sets()) {
    list_cuts_between(graph, query, use, on_progress);
  } else if (*size == 1) {
    list_cut_vertices(graph, query, use, on_progress);
  } else {
    list_cuts_of_size(graph, query, *size, use, on_progress);
  }
  return size;
}

MinimumCuts minimum_cuts(const Graph& graph, const Query& query, std::uint64_t limit,
                         const SolveOptions& options) {
  MinimumCuts found;
  const auto keep = [&](std::span<const Vertex> cut) {
    found.complete = found.cuts.size() < limit;
    if (found.complete) found.cuts.emplace_back(cut.begin(), cut.end());
    return found.complete;
  };
  found.connectivity = for_each_minimum_cut(graph, query, keep, options);
  std::ranges::sort(found.cuts);
  return found;
}

}  // namespace menger
