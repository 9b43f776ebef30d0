// More edges at vertices whose degree in the pool is short. The follower sends each one's next
// neighbours in a public order, so an edge costs a gap and not a name.
#include <utility>

#include "core/codes/graph_codes.hpp"
#include "menger/error.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {
namespace {

void put_needs(BitWriter& out, std::span<const Need> needs, SentSoFar& sent) {
  VertexSet vertices(sent.topped_up.universe(), unmetered());
  for (const Need& need : needs) vertices.insert(need.vertex);
  if (!sent.topped_up.empty()) put_set(out, vertices, sent.topped_up);
  put_set(out, vertices, ~sent.topped_up);
  sent.topped_up = std::move(vertices);

  const Vertex most = std::ranges::max(needs, {}, &Need::edges).edges;
  out.put_number(most - 1);
  for (const Need& need : needs) out.put_below(need.edges - 1, most);
}

std::vector<Need> get_needs(BitReader& in, SentSoFar& sent) {
  const Vertex n = sent.topped_up.universe();
  VertexSet vertices(n, unmetered());
  if (!sent.topped_up.empty()) vertices = get_set(in, sent.topped_up);
  vertices |= get_set(in, ~sent.topped_up);
  sent.topped_up = std::move(vertices);

  const std::uint64_t most = in.get_number(n) + 1;
  std::vector<Need> needs;
  for_each_member(sent.topped_up, [&](Vertex v) {
    needs.push_back({v, static_cast<Vertex>(in.get_below(most)) + 1});
  });
  return needs;
}

/// A vertex, and the number of sent edges that it is to end with. An edge serves both its ends.
struct Goal {
  Vertex vertex;
  Vertex sent_degree;
};

/// A vertex beside the sink is on no side, so that one edge settles it.
std::vector<Goal> set_goals(std::span<const Need> needs, const Query& query,
                            const VertexSet& beside_sink, SentSoFar& sent) {
  std::vector<Goal> goals;
  for (const auto [v, edges] : needs) {
    if (!beside_sink.contains(v)) goals.push_back({v, sent.degree(v) + edges});
  }
  for_each_member(beside_sink, [&](Vertex v) { sent.add({v, query.sink.value()}); });
  return goals;
}

/// The places that a vertex's cursor skips, out of those that it has left.
struct Gap {
  Vertex skipped;
  Vertex left;
};

/// Moves each cursor on by `next_gap(v, places left)` until its goal, less the shortfall, is met.
template <class NextGap>
void meet_goals(std::span<const Goal> goals, Vertex shortfall, SentSoFar& sent, NextGap next_gap) {
  const auto n = static_cast<Vertex>(sent.cursors.size());
  for (const auto [v, sent_degree] : goals) {
    Vertex& cursor = sent.cursors[v];
    while (sent.degree(v) + shortfall < sent_degree) {
      const Vertex left = n - 1 - cursor;
      const Vertex skipped = next_gap(v, left);
      cursor += skipped + 1;
      if (skipped >= left || !sent.add({v, (v + cursor) % n})) {
        throw PeerError("the peer topped a vertex up with an edge that is not new");
      }
    }
  }
}

/// Gaps take the exp-Golomb code of one of the orders below this one, which stands for a flat code.
unsigned flat_order(Vertex n) { return static_cast<unsigned>(std::bit_width(n)); }

void put_gap_list(BitWriter& out, std::span<const Gap> gaps, unsigned order, Vertex n) {
  out.put_below(order, flat_order(n) + 1);
  for (const auto [skipped, left] : gaps) {
    if (order == flat_order(n)) {
      out.put_below(skipped, left);
    } else {
      out.put_number(skipped, order);
    }
  }
}

unsigned shortest_order(std::span<const Gap> gaps, Vertex n) {
  std::pair<std::uint64_t, unsigned> best{~std::uint64_t{0}, 0};
  for (unsigned order = 0; order <= flat_order(n); ++order) {
    BitWriter trial;
    put_gap_list(trial, gaps, order, n);
    best = std::min(best, {trial.bits().size, order});
  }
  return best.second;
}

/// Requires that v has an unsent edge.
Vertex gap_to_unsent_neighbour(const Graph& own, const SentSoFar& sent, Vertex v) {
  const Vertex n = own.vertex_count();
  const std::span<const Vertex> neighbours = own.neighbours(v);
  const Vertex from = (v + sent.cursors[v] + 1) % n;
  auto place =
      static_cast<std::size_t>(std::ranges::lower_bound(neighbours, from) - neighbours.begin());
  while (sent.has_edge(v, neighbours[place % neighbours.size()])) ++place;
  return (neighbours[place % neighbours.size()] + n - from) % n;
}

}  // namespace

PeerOracle::TopUp PeerOracle::top_up(std::span<const Need> needs) {
  const auto before = static_cast<std::ptrdiff_t>(sent_.edges().size());
  ask(Question::top_up, [&](BitWriter& out) { put_needs(out, needs, sent_); });
  TopUp result;
  party_.channel.receive([&](BitReader& in) {
    VertexSet beside_sink(n_, unmetered());
    if (const std::optional<Vertex> sink = party_.query.sink) {
      beside_sink = get_set(in, sent_.topped_up);
      if (beside_sink.contains(*sink)) throw PeerError("the peer's sink is its own neighbour");
    }
    const std::vector<Goal> goals = set_goals(needs, party_.query, beside_sink, sent_);
    const auto shortfall = static_cast<Vertex>(in.get_number(n_));
    if (shortfall > 0) result.exhausted = goals[in.get_below(goals.size())].vertex;
    std::optional<unsigned> order;
    meet_goals(goals, shortfall, sent_, [&](Vertex /*v*/, Vertex left) {
      if (!order) order = static_cast<unsigned>(in.get_below(flat_order(n_) + 1));
      return static_cast<Vertex>(*order == flat_order(n_) ? in.get_below(left)
                                                          : in.get_number(left, *order));
    });
  });
  result.edges.assign(sent_.edges().begin() + before, sent_.edges().end());
  return result;
}

void Follower::answer_top_up(BitReader& in, BitWriter& out) {
  const std::vector<Need> needs = get_needs(in, sent_);
  VertexSet beside_sink(n_, unmetered());
  if (const std::optional<Vertex> sink = party_.query.sink) {
    beside_sink = VertexSet::of(n_, own_.neighbours(*sink), unmetered()) & sent_.topped_up;
    put_set(out, beside_sink, sent_.topped_up);
  }
  const std::vector<Goal> goals = set_goals(needs, party_.query, beside_sink, sent_);

  Vertex shortfall = 0;
  std::size_t exhausted = 0;
  for (std::size_t i = 0; i < goals.size(); ++i) {
    const Vertex available = own_.degree(goals[i].vertex);
    if (goals[i].sent_degree <= available + shortfall) continue;
    shortfall = goals[i].sent_degree - available;
    exhausted = i;
  }
  out.put_number(shortfall);
  if (shortfall > 0) out.put_below(exhausted, goals.size());

  std::vector<Gap> gaps;
  meet_goals(goals, shortfall, sent_, [&](Vertex v, Vertex left) {
    gaps.push_back({gap_to_unsent_neighbour(own_, sent_, v), left});
    return gaps.back().skipped;
  });
  if (!gaps.empty()) put_gap_list(out, gaps, shortest_order(gaps, n_), n_);
}

}  // namespace menger
