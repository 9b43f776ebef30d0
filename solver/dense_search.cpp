// Even's algorithm (even_schedule.hpp) on bit rows, at O(n²/64) for each phase of a flow. Its k²/2
// pairs are mostly avoided: vertices that provably lie in no smaller side L go first, and two of
// those need no flow between them.
#include "core/flow/dense_flow.hpp"
#include "solver/search_runner.hpp"

namespace menger {
namespace {

/// A graph's own degrees, or a list of them where there are only bit rows.
struct Degrees {
  const Graph* graph;
  std::span<const Vertex> listed;

  Vertex operator[](Vertex v) const { return graph != nullptr ? graph->degree(v) : listed[v]; }
};

/// Two vertices of L have all of R as common non-neighbours, and |R| >= (n - k + 1) / 2.
class SideTest {
 public:
  SideTest(Degrees degrees, const BitMatrix& closed_rows, Vertex k)
      : degrees_(degrees),
        closed_rows_(closed_rows),
        n_(closed_rows.row_count()),
        both_sides_(n_ - k + 1),
        scratch_(closed_rows.memory()) {}

  Vertex least_far_side() const { return (both_sides_ + 1) / 2; }

  /// For each of `others`, how many vertices are adjacent to neither it nor u.
  const Vec<Vertex>& common_non_neighbours(Vertex u, std::span<const Vertex> others) {
    closed_rows_.distances(u, others, scratch_);
    for (std::size_t i = 0; i < others.size(); ++i) {
      scratch_[i] = n_ - (degrees_[u] + degrees_[others[i]] + 2 + scratch_[i]) / 2;
    }
    return scratch_;
  }

  /// Whether, for some |R|, enough of the suspects could share L with u.
  bool could_be_in_side(Vertex u, std::span<const Vertex> suspects) {
    Vec<Vertex> with_count(n_, 0, closed_rows_.memory());
    for (const Vertex outside : common_non_neighbours(u, suspects)) ++with_count[outside];
    Vertex companions = 0;
    for (Vertex far = n_ - 1; far >= least_far_side(); --far) {
      companions += with_count[far];
      if (companions >= 2 && companions + far >= both_sides_) return true;
    }
    return false;
  }

 private:
  Degrees degrees_;
  const BitMatrix& closed_rows_;
  Vertex n_;
  Vertex both_sides_;
  Vec<Vertex> scratch_;
};

class DenseSearch {
 public:
  DenseSearch(BitMatrix rows, Degrees degrees, std::optional<Vertex> sink, Vertex below,
              SearchRunner& runner)
      : degrees_(degrees),
        below_(below),
        n_(rows.row_count()),
        rows_(std::move(rows)),
        schedule_{Vec<Vertex>(rows_.memory()), 0, 0},
        cleared_(n_, rows_.memory()),
        has_own_fan_(cleared_),
        runner_(runner) {
    // A loop at every vertex changes no flow, and makes the rows closed neighbourhoods.
    for (Vertex v = 0; v < n_; ++v) rows_.set(v, v);
    ProgressCallback on_progress = runner.callers_callback(n_);
    on_progress.tick(n_);
    if (sink) {
      cleared_.assign(rows_.row(*sink));
    } else {
      clear_by_side_test(on_progress);
    }
    Vec<Vertex> head = cleared_.members();
    schedule_.cleared = static_cast<Vertex>(head.size());
    if (!sink) fill_opening(head, on_progress);
    schedule_.opening = static_cast<Vertex>(head.size());
    schedule_.order = order_starting_with(head, n_, rows_.memory());
  }

  std::optional<Cut> run() {
    return runner_.run(schedule_, [&] {
      return [&, flow = DenseFlow(rows_), tests = EvenTests(schedule_)](
                 Vertex place, ProgressCallback& on_progress) mutable {
        const auto fan = [&](Vertex /*v*/, Row ends) { settle(flow, place, ends, on_progress); };
        const auto pair = [&](Vertex v, Vertex other) {
          if (!rows_.test(v, other)) fan(v, open_row(other));
        };
        const Vertex source = schedule_.order[place];
        if (has_own_fan_.contains(source)) return fan(source, never_beside(source));
        tests.run(place, pair, fan);
        // A later vertex with a fan of its own does not test its pair with this one.
        for (Vertex later = place + 1; later < schedule_.opening; ++later) {
          if (has_own_fan_.contains(schedule_.order[later])) pair(source, schedule_.order[later]);
        }
      };
    });
  }

 private:
  /// Comparing all rows costs about as much as n flows, so it needs many pairs to save.
  bool rows_worth_comparing() const { return below_ >= std::max<Vertex>(n_ / 8, 16); }

  void clear_by_side_test(ProgressCallback& on_progress) {
    SideTest test(degrees_, rows_, below_);
    for (Vertex v = 0; v < n_; ++v) {
      if (n_ - 1 - degrees_[v] < test.least_far_side()) cleared_.insert(v);
    }
    for (Vertex before = kNoVertex; rows_worth_comparing() && cleared_.size() != before;) {
      before = cleared_.size();
      const Vec<Vertex> suspects = (~cleared_).members();
      for (const Vertex v : suspects) {
        if (cleared_.size() >= below_) return;
        on_progress.tick(suspects.size());
        if (!test.could_be_in_side(v, suspects)) cleared_.insert(v);
      }
    }
  }

  /// The vertices that cannot share L with u.
  VertexSet never_beside(Vertex u) const {
    SideTest test(degrees_, rows_, below_);
    const Vec<Vertex> suspects = (~cleared_).members();
    const Vec<Vertex>& outside = test.common_non_neighbours(u, suspects);
    VertexSet apart = cleared_;
    for (std::size_t i = 0; i < suspects.size(); ++i) {
      if (outside[i] < test.least_far_side()) apart.insert(suspects[i]);
    }
    return apart;
  }

  /// Brings the opening to k vertices along a chain of similar rows, so that each flow can reuse
  /// most of the one before.
  void fill_opening(Vec<Vertex>& head, ProgressCallback& on_progress) {
    Vec<Vertex> unused = (~cleared_).members();
    Vec<Vertex> distances(rows_.memory());
    for (std::ptrdiff_t pick = 0; head.size() < below_;) {
      const Vertex v = unused[static_cast<std::size_t>(pick)];
      on_progress.tick(unused.size());
      head.push_back(v);
      unused.erase(unused.begin() + pick);
      if (rows_worth_comparing() && never_beside(v).size() >= below_) has_own_fan_.insert(v);
      rows_.distances(v, unused, distances);
      pick = std::ranges::min_element(distances) - distances.begin();
    }
  }

  VertexSet open_row(Vertex v) const {
    VertexSet row(n_, rows_.row(v), rows_.memory());
    row.erase(v);
    return row;
  }

  void settle(DenseFlow& flow, Vertex place, Row ends, ProgressCallback& on_progress) {
    on_progress.tick();
    const Vertex v = schedule_.order[place];
    if (count_common(rows_.row(v), ends) >= runner_.paths_needed(place)) return;
    flow.start(open_row(v), ends);
    runner_.settle(flow, v, place, on_progress);
  }

  Degrees degrees_;
  Vertex below_;
  Vertex n_;
  BitMatrix rows_;
  EvenSchedule schedule_;
  VertexSet cleared_;
  /// Opening vertices that one fan clears, in place of their pairs.
  VertexSet has_own_fan_;
  SearchRunner& runner_;
};

}  // namespace

std::optional<Cut> search_dense(const EvenSearch& search) {
  SearchRunner runner(search);
  return DenseSearch(BitMatrix(search.graph), {&search.graph, {}}, search.sink, search.below,
                     runner)
      .run();
}

std::optional<Cut> search_bit_rows(BitMatrix rows, std::span<const Vertex> degrees,
                                   const Query& query, Vertex below) {
  const SolveOptions options;
  SearchRunner runner(below, query.at_least ? below - 1 : 0, options, 1);
  return DenseSearch(std::move(rows), {nullptr, degrees}, query.sink, below, runner).run();
}

}  // namespace menger
