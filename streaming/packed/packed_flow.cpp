// The flow engine that the space meter needs: about 6 log2 n bits a vertex, where SparseFlow takes
// 192 and its queues. Benchmarks `stream-networks` and `stream-families` measure it.
#include "streaming/packed/packed_flow.hpp"

namespace menger {

PackedFlow::PackedFlow(const PackedGraph& graph)
    : graph_(graph),
      n_(graph.vertex_count()),
      terminals_{VertexSet(n_, graph.memory()), VertexSet(n_, graph.memory())},
      free_(terminals_),
      mates_{PackedArray(n_, n_ - 1, graph.memory()), PackedArray(n_, n_ - 1, graph.memory())},
      roots_(n_, graph.memory()),
      visited_(n_, graph.memory()),
      taken_(n_, n_ - 1, graph.memory()),
      tried_(std::size_t{n_} + 1, n_, graph.memory()) {
  reset();
}

void PackedFlow::reset() {
  for (const std::size_t copy : {kOut, kIn}) {
    terminals_[copy].clear();
    free_[copy].clear();
  }
  for (Vertex v = 0; v < n_; ++v) link(v, v);
  start_count_ = 0;
}

void PackedFlow::link(Vertex u, Vertex v) {
  mates_[kOut][u] = v;
  mates_[kIn][v] = u;
}

void PackedFlow::set_free(std::size_t copy, Vertex v) {
  free_[copy].insert(v);
  if (copy == kOut) roots_.insert(v);
}

void PackedFlow::remove_copy(std::size_t copy, Vertex v) {
  terminals_[1 - copy].insert(v);
  if (is_free(copy, v)) {
    free_[copy].erase(v);
  } else {
    set_free(1 - copy, mates_[copy][v]);
  }
}

void PackedFlow::add_start(Vertex v) {
  remove_copy(kIn, v);
  ++start_count_;
}

void PackedFlow::add_end(Vertex v) { remove_copy(kOut, v); }

void PackedFlow::remove_start(Vertex v) {
  terminals_[kOut].erase(v);
  set_free(kIn, v);
  --start_count_;
}

void PackedFlow::remove_end(Vertex v) {
  terminals_[kIn].erase(v);
  set_free(kOut, v);
}

void PackedFlow::remove_start_and_path(Vertex v) {
  remove_start(v);
  // v's in-copy is free throughout.
  while (v != kNoVertex && !ends().contains(v)) {
    const Vertex next = successor(v);
    free_[kIn].erase(v);
    free_[kOut].erase(v);
    link(v, v);
    if (next != kNoVertex) set_free(kIn, next);
    v = next;
  }
}

// Pothen and Fan's phases: a depth-first search from every free out-copy, with the visits shared.
// Each free out-copy stands for one path fewer than there are starts.
Vertex PackedFlow::augment(Vertex enough) {
  for (bool has_grown = true;;) {
    roots_.keep_if([&](Vertex v) { return is_free(kOut, v); });
    Vertex unmatched = roots_.size();
    const auto paths = [&] { return start_count_ - std::min(start_count_, unmatched); };
    if (!has_grown) return paths();
    visited_.clear();
    scans_backwards_ = !scans_backwards_;
    for (Vertex i = 0; i < roots_.size() && paths() < enough; ++i) {
      if (augment_from(roots_[i])) --unmatched;
    }
    has_grown = unmatched < roots_.size();
  }
}

Vertex PackedFlow::free_neighbour(Vertex u) const {
  if (is_free(kIn, u)) return u;
  for (std::uint64_t arc = graph_.first_arc(u), last = graph_.first_arc(u + 1); arc < last; ++arc) {
    if (is_free(kIn, graph_.head(arc))) return graph_.head(arc);
  }
  return kNoVertex;
}

// The step from u to its own in-copy counts as one more arc, after the others.
Vertex PackedFlow::next_unvisited(Vertex depth, Vertex u) {
  const std::uint64_t first = graph_.first_arc(u);
  const Vertex degree = graph_.degree(u);
  for (Vertex tried = tried_[depth]; tried <= degree; ++tried) {
    const Vertex place = scans_backwards_ ? degree - 1 - tried : tried;
    const Vertex v = tried < degree ? graph_.head(first + place) : u;
    if (starts().contains(v) || !visited_.insert(v)) continue;
    tried_[depth] = tried + 1;
    return v;
  }
  return kNoVertex;
}

bool PackedFlow::augment_from(Vertex root) {
  const auto out_copy_at = [&](Vertex depth) -> Vertex {
    if (depth == 0) return root;
    return mates_[kIn][taken_[depth - 1]];
  };
  Vertex depth = 0;
  tried_[0] = 0;
  Vertex target = free_neighbour(root);
  while (target == kNoVertex) {
    const Vertex v = next_unvisited(depth, out_copy_at(depth));
    if (v != kNoVertex) {
      taken_[depth++] = v;
      tried_[depth] = 0;
      target = free_neighbour(out_copy_at(depth));
    } else if (depth-- == 0) {
      return false;
    }
  }
  free_[kIn].erase(target);
  free_[kOut].erase(root);
  for (; depth > 0; target = taken_[--depth]) link(out_copy_at(depth), target);
  link(root, target);
  return true;
}

Cut PackedFlow::minimum_cut(Nearest nearest, const std::function<void(Vertex, Vertex)>& on_step) {
  const std::size_t copy = nearest == Nearest::starts ? kOut : kIn;
  Cut cut{free_[copy], terminals_[copy]};
  visited_.clear();
  for_each_member(cut.side, [&](Vertex v) { visited_.insert(v); });
  for (Vertex i = 0; i < visited_.size(); ++i) {
    const Vertex u = visited_[i];
    const auto step_to = [&](Vertex v) {
      if (cut.separator.contains(v)) return;
      cut.separator.insert(v);
      visited_.insert(mates_[1 - copy][v]);
      if (on_step) on_step(u, v);
    };
    graph_.for_each_neighbour(u, step_to);
    step_to(u);
  }
  cut.side = visited_.set();
  cut.separator -= cut.side;
  return nearest == Nearest::starts ? cut : cut.flipped();
}

}  // namespace menger
