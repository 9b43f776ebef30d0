#include "search/linker.hpp"

#include "core/sketch/decoder.hpp"
#include "search/error_bounds.hpp"

namespace menger {
namespace {

using Partner = SideFilter::Partner;

/// Sketches grow by a quarter, which wastes few sums, or fourfold, which takes few rounds.
Vertex next_length(Vertex sums, bool prefers_few_rounds) {
  return prefers_few_rounds ? 4 * sums + 8 : sums + sums / 4 + (sums == 0 ? 1 : 2);
}

}  // namespace

SketchBlock fetch_sketches(Oracle& oracle, const VertexSet& vertices, SketchSpan span,
                           std::uint64_t seed) {
  SketchBlock block(vertices, span, seed);
  oracle.sketch(block, vertices);
  for_each_member(vertices, [&](Vertex v) { block.add(v, v); });
  return block;
}

Linker::Linker(SideFilter& filter, DifferenceForest& forest, const Vec<Vertex>& degrees,
               Vertex sketched_side, std::uint64_t seed)
    : filter_(filter),
      forest_(forest),
      degrees_(degrees),
      sketched_side_(sketched_side),
      seed_(seed),
      active_(degrees.get_allocator()),
      blocks_(degrees.get_allocator()) {}

void Linker::link_at_once(SketchBlock sketches) {
  blocks_.push_back(std::move(sketches));
  active_ = filter_.candidates().members();
  link_active(0);
  blocks_.clear();
}

void Linker::link_in_stages(Oracle& oracle, const VertexSet& vertices, double checksum_error) {
  const bool prefers_few_rounds = oracle.question_costs().prefers_few_rounds;
  active_ = vertices.members();
  while (!active_.empty()) {
    double pairs = 0;
    const Vertex before = sums_known();
    const Vertex most = keep_unsettled(pairs);
    if (active_.empty()) break;
    SketchSpan span{before, std::min(most, next_length(before, prefers_few_rounds)), 0};
    if (before == 0) {
      double stages = 0;
      for (Vertex sums = 0; sums < most; sums = next_length(sums, prefers_few_rounds)) ++stages;
      span.checksum_bits = checksum_bits_needed(pairs * stages * kDecodesOfAPair, checksum_error);
      const auto n = static_cast<Vertex>(degrees_.size());
      blocks_.push_back(
          fetch_sketches(oracle, VertexSet::of(n, active_, vertices.memory()), span, seed_));
    } else {
      lengthen(oracle, span);
    }
    link_active(before);
  }
  blocks_.clear();
}

// For each active u, calls visit(u, partner) for its partners in other trees, and then finish(u).
template <class Visit, class Finish>
void Linker::sweep_partners(Visit visit, Finish finish) {
  // Often one tree holds nearly all, and its members need only look outside it.
  const Vertex giant = std::ranges::max(
      active_, {}, [&](Vertex v) { return forest_.subtree(forest_.root(v)).size(); });
  Vec<Vertex> outside = active_;
  std::erase_if(outside, [&](Vertex v) { return forest_.root(v) == forest_.root(giant); });
  for (const Vertex u : active_) {
    const auto visit_if_apart = [&](const Partner& partner) {
      if (forest_.root(partner.vertex) != forest_.root(u)) visit(u, partner);
    };
    filter_.for_each_partner(u, forest_.root(u) == forest_.root(giant) ? outside : active_,
                             visit_if_apart, sketched_side_);
    finish(u);
  }
}

// Keeps the vertices that have a partner in another tree which longer sketches could still reach.
// Returns the most sums that such a pair needs.
Vertex Linker::keep_unsettled(double& pairs) {
  Vertex most = 0;
  Vertex needed = 0;
  Vec<Vertex> unsettled(active_.get_allocator());
  sweep_partners(
      [&](Vertex u, const Partner& partner) {
        needed = std::max(needed, sums_needed(u, partner.vertex));
        pairs += 0.5;
      },
      [&](Vertex u) {
        if (needed > sums_known()) unsettled.push_back(u);
        most = std::max(most, std::exchange(needed, 0));
      });
  active_ = std::move(unsettled);
  return most;
}

// Sketches are linear, so only the root of a tree is asked; its members follow from the links.
void Linker::lengthen(Oracle& oracle, SketchSpan span) {
  VertexSet roots(static_cast<Vertex>(degrees_.size()), active_.get_allocator());
  VertexSet members = roots;
  for (const Vertex v : active_) {
    roots.insert(forest_.root(v));
    for (Vertex w = v; !members.contains(w); w = forest_.parent(w)) members.insert(w);
  }
  SketchBlock& block = blocks_.emplace_back(members, span, seed_);
  oracle.sketch(block, roots);
  for_each_member(roots, [&](Vertex root) {
    block.add(root, root);
    for (const Vertex v : forest_.subtree(root).subspan(1)) {
      if (!members.contains(v)) continue;
      std::ranges::copy(block.sums(forest_.parent(v)), block.sums(v).begin());
      forest_.step(v, 1, [&](Vertex x, int sign) { block.add(v, x, sign); });
    }
  });
}

void Linker::link_active(Vertex sums_before) {
  const Memory memory = active_.get_allocator();
  const Vertex sums = sums_known();
  SketchBlock& first = blocks_.front();
  SketchDecoder decoder(first.field(), seed_, first.span().checksum_bits, memory);
  Vec<Residue> difference(memory);
  const auto reaches = [&](Vertex u, Vertex v) {
    if (forest_.root(u) == forest_.root(v)) return true;
    difference.clear();
    for (SketchBlock& block : blocks_) {
      const std::span<const Residue> minuend = block.sums(v);
      const std::span<const Residue> subtrahend = block.sums(u);
      for (std::size_t j = 0; j < minuend.size(); ++j) {
        difference.push_back(block.field().subtract(minuend[j], subtrahend[j]));
      }
    }
    const std::int64_t surplus = std::int64_t{degrees_[v]} - degrees_[u];
    if (!decoder.decode(difference, first.checksum(v) - first.checksum(u), surplus)) return false;
    forest_.link(u, v, decoder.gained(), decoder.lost());
    return true;
  };

  // The likeliest pairs go first and join most trees, which spares the others their turn.
  const Vertex usual = filter_.usual_signature_distance(sums - 1);
  Vec<std::pair<Vertex, Vertex>> likely(memory);
  sweep_partners(
      [&](Vertex u, const Partner& partner) {
        if (partner.signature_distance > usual) return;
        // Counting from u on keeps all vertices from trying the same few.
        likely.emplace_back(partner.signature_distance, partner.vertex - u);
      },
      [&](Vertex u) {
        std::ranges::sort(likely);
        // A failed decoding takes time that grows with the sums, so long sketches get fewer tries.
        Vertex failures_left = 4 + 1024 / (sums + 4);
        for (const auto& [signature_distance, offset] : likely) {
          if (!reaches(u, u + offset) && --failures_left == 0) break;
        }
        likely.clear();
      });
  forest_.arrange();
  // The guarantee: every pair is tried once its sketches are as long as it can need.
  sweep_partners(
      [&](Vertex u, const Partner& partner) {
        const Vertex needed = sums_needed(u, partner.vertex);
        if (u < partner.vertex && needed > sums_before && needed <= sums)
          reaches(u, partner.vertex);
      },
      [](Vertex) {});
  forest_.arrange();
}

}  // namespace menger
