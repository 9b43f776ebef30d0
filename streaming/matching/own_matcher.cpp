// A user's matcher on the bipartite graph of an s-t question (Blikstad et al., Definition 10.1).
#include <fmt/format.h>

#include <array>
#include <utility>

#include "core/text.hpp"
#include "menger/matching.hpp"
#include "streaming/matching/bipartite_stream.hpp"

namespace menger {
namespace {

/// Hands a pass over the copies the edges that the real ones stand for.
class TranslatedPass final : public detail::Pass {
 public:
  TranslatedPass(const BipartiteStream& copies, detail::Pass& inner)
      : copies_(copies), inner_(inner) {}

  void feed(std::span<const Edge> edges) override {
    std::array<Edge, 256> arcs;
    std::size_t count = 0;
    const auto flush = [&] { inner_.feed({arcs.data(), std::exchange(count, 0)}); };
    for (const Edge edge : edges) {
      copies_.for_each_arc(edge, [&](Vertex u, Vertex v) { arcs[count++] = {u, v}; });
      if (count + 2 > arcs.size()) flush();
    }
    flush();
  }
  void save_state(BitWriter& out) const override { inner_.save_state(out); }
  void load_state(BitReader& in) override { inner_.load_state(in); }

 private:
  const BipartiteStream& copies_;
  detail::Pass& inner_;
};

class StreamOfCopies final : public EdgeStream {
 public:
  StreamOfCopies(EdgeStream& real, const BipartiteStream& copies) : real_(real), copies_(copies) {}

  Vertex vertex_count() const override { return copies_.vertex_count(); }
  Memory memory() override { return real_.memory(); }

 private:
  void run_pass(std::string_view purpose, detail::Pass& pass, std::size_t stack_bytes) override {
    copies_.for_each_known_edge([&](Vertex u, Vertex v) {
      const Edge edge{u, v};
      pass.feed({&edge, 1});
    });
    TranslatedPass translated(copies_, pass);
    detail::run_pass(real_, purpose, translated, stack_bytes);
  }

  EdgeStream& real_;
  const BipartiteStream& copies_;
};

/// That the cover meets every edge is checked later, as a cut.
VertexSet proved_cover(const MatchingAnswer& answer, const BipartiteStream& copies) {
  const Vertex n = copies.vertex_count();
  VertexSet matched(n, copies.memory());
  for (const auto [u, v] : answer.pairs) {
    if (!copies.has_sides(u, v) || matched.contains(u) || matched.contains(v)) {
      throw InputError("the matcher's pairs are not disjoint, each with its left end first");
    }
    matched.insert(u);
    matched.insert(v);
  }
  const auto is_matched = [&](Vertex v) { return v < n && matched.contains(v); };
  if (answer.cover.size() != answer.pairs.size() ||
      !std::ranges::all_of(answer.cover, is_matched)) {
    throw InputError(fmt::format("the matcher's cover of {} is not one end of each of its {}",
                                 counted(answer.cover.size(), "vertex", "vertices"),
                                 counted(answer.pairs.size(), "pair")));
  }
  return VertexSet::of(n, answer.cover, copies.memory());
}

}  // namespace

StreamAlgorithm cuts_by_matching(StreamMatcher matcher) {
  return [own = std::move(matcher)](const StreamTask& task) {
    if (!task.query.between_sets()) {
      throw InputError("a matcher needs --from and --to, or --algorithm sketch --matcher NAME");
    }
    return separate_by_cover(task, [&](BipartiteStream& copies) {
      StreamOfCopies stream(task.stream, copies);
      return proved_cover(own({stream, task.stream.vertex_count(), task.seed}), copies);
    });
  };
}

}  // namespace menger
