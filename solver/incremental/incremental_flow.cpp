// The flow engine for long thin graphs, on which the others find the same long paths again for
// every vertex. Benchmark `rings` needs it.
#include "solver/incremental/incremental_flow.hpp"

#include <numeric>

namespace menger {

IncrementalFlow::IncrementalFlow(const PackedRows& rows, Vertex vertices,
                                 ProgressCallback& on_progress)
    : rows_(rows),
      on_progress_(on_progress),
      next_(vertices),
      parent_(vertices),
      words_(words_for(vertices)) {
  std::iota(next_.begin(), next_.end(), 0);
  previous_ = next_;
}

void IncrementalFlow::set_head(Vertex v, bool is_head) {
  const Word bit = Word{1} << v % 64;
  Word& heads = words_[v / 64].heads;
  heads = is_head ? heads | bit : heads & ~bit;
}

void IncrementalFlow::add_end(Vertex v) {
  if (is_end(v)) return;
  set_head(std::exchange(next_[v], kNoVertex), true);
  ends_.push_back(v);
}

// The search cannot fail: at worst it runs back along the path itself, which erases it.
void IncrementalFlow::remove_end(Vertex v) {
  Hit hit{is_head(v) ? v : scan_row(v, kNoVertex)};
  if (hit.head == kNoVertex) hit = search_from(0);
  link(v, reroute(hit));
  retract_to(0);
}

void IncrementalFlow::replace_ends(std::span<const Vertex> ends) {
  start_at(std::span<const Vertex>());
  for (const Vertex v : ends) add_end(v);
  // Between searches the parents are free to mark which ends stay.
  for (const Vertex v : ends_) parent_[v] = kNoVertex;
  for (const Vertex v : ends) parent_[v] = v;
  const auto stays = [&](Vertex v) { return parent_[v] == v; };
  const auto leaving = std::partition(ends_.begin(), ends_.end(), stays);
  for (const Vertex v : std::span(leaving, ends_.end())) remove_end(v);
  ends_.erase(leaving, ends_.end());
  on_progress_.tick(ends.size());
}

void IncrementalFlow::start_at(std::span<const Vertex> sources) {
  retract_to(0);
  for (const Vertex source : sources) {
    on_progress_.tick();
    for (const auto& [bits, word] : rows_.row(source)) {
      reached_.push_back({bits & ~words_[word].reached, static_cast<Vertex>(word), kNoVertex});
      words_[word].reached |= bits;
    }
  }
  starts_ = mark();
}

void IncrementalFlow::retract_to(Mark mark) {
  for (const Batch& batch : std::span(reached_).subspan(mark)) {
    words_[batch.word].reached &= ~batch.bits;
  }
  reached_.resize(mark);
}

Vertex IncrementalFlow::augment(Vertex enough) {
  retract_to(starts_);
  Vertex paths = 0;
  for (const Batch& batch : reached_) {
    paths += static_cast<Vertex>(std::popcount(batch.bits & words_[batch.word].heads));
  }
  if (paths < enough) paths += take_adjacent_heads(enough - paths);
  for (; paths < enough; ++paths) {
    const Hit hit = search_from(0);
    if (hit.head == kNoVertex) break;
    set_head(reroute(hit), true);
    retract_to(starts_);
  }
  return paths;
}

// Most augmenting paths have one step, and one sweep finds them all without a search.
Vertex IncrementalFlow::take_adjacent_heads(Vertex wanted) {
  Vertex found = 0;
  for (const Batch& batch : reached_) {
    for (Word rest = batch.bits & ~words_[batch.word].heads; rest != 0; rest &= rest - 1) {
      on_progress_.tick();
      const Vertex start = lowest_member(batch.word, rest);
      for (const auto& [bits, word] : rows_.row(previous_[start])) {
        const Word loose = bits & words_[word].heads & ~words_[word].reached;
        if (loose == 0) continue;
        parent_[start] = kNoVertex;
        set_head(reroute({lowest_member(word, loose), start}), true);
        if (++found == wanted) return found;
        break;
      }
    }
  }
  return found;
}

// Queues the new neighbours of u, up to the first loose head among them, which it returns.
Vertex IncrementalFlow::scan_row(Vertex u, Vertex parent) {
  on_progress_.tick();
  for (const auto& [bits, word] : rows_.row(u)) {
    WordState& state = words_[word];
    const Word fresh = bits & ~state.reached;
    if (fresh == 0) continue;
    if ((fresh & state.heads) != 0) return lowest_member(word, fresh & state.heads);
    state.reached |= fresh;
    reached_.push_back({fresh, static_cast<Vertex>(word), parent});
  }
  return kNoVertex;
}

// Breadth first. To step to a vertex is to displace its predecessor, which must go elsewhere.
IncrementalFlow::Hit IncrementalFlow::search_from(Mark first) {
  for (Mark i = first; i < reached_.size(); ++i) {
    const Batch batch = reached_[i];
    for (Word rest = batch.bits & ~words_[batch.word].heads; rest != 0; rest &= rest - 1) {
      const Vertex v = lowest_member(batch.word, rest);
      parent_[v] = batch.parent;
      const Vertex head = scan_row(previous_[v], v);
      if (head != kNoVertex) return {head, v};
    }
  }
  return {};
}

// Returns the vertex at which the search began, which is left without a predecessor.
Vertex IncrementalFlow::reroute(Hit hit) {
  set_head(hit.head, false);
  Vertex orphan = hit.head;
  for (Vertex v = hit.parent; v != kNoVertex; v = parent_[v]) {
    link(previous_[v], orphan);
    orphan = v;
  }
  return orphan;
}

Separation IncrementalFlow::reached_since(Mark mark) const {
  Separation found;
  for (const Batch& batch : std::span(reached_).subspan(mark)) {
    for (Word rest = batch.bits; rest != 0; rest &= rest - 1) {
      const Vertex v = lowest_member(batch.word, rest);
      (is_in_cut(v) ? found.cut : found.side).push_back(v);
    }
  }
  return found;
}

bool IncrementalFlow::move_into_side(Vertex v) {
  const Mark before = mark();
  if (scan_row(v, kNoVertex) == kNoVertex && search_from(before).head == kNoVertex) return true;
  retract_to(before);
  return false;
}

}  // namespace menger
