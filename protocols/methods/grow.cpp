// The baseline for graphs of low connectivity. For k = 2, 4, 8, ... the follower sends what its
// first k scan-first forests (Nagamochi and Ibaraki) add to those already sent. With the leader's
// edges they keep every cut below k, so the first k that shows such a cut gives the answer. It is
// exact, and takes O(κ n log n) bits in O(log κ) rounds.
#include "core/certificate.hpp"
#include "core/codes/banded_edges.hpp"
#include "core/flow/terminals.hpp"
#include "core/incumbent.hpp"
#include "protocols/methods/leader.hpp"
#include "protocols/methods/methods.hpp"
#include "search/cut_notes.hpp"
#include "solver/exact.hpp"

namespace menger {
namespace {

/// One forest could only show a graph to be disconnected.
constexpr Vertex kFirstForests = 2;

Vertex forests_at_most(const Party& party) {
  return std::min(party.edges.vertex_count() - 1, party.query.at_least.value_or(kNoVertex));
}

void send_growing_certificates(const Party& party) {
  const Vertex n = party.edges.vertex_count();
  Graph sent(n);
  for (Vertex k = std::min(kFirstForests, forests_at_most(party)); k > 0;) {
    Vec<Edge> edges = sparse_certificate(party.edges, k);
    std::erase_if(edges, [&](Edge edge) { return sent.has_edge(edge.u, edge.v); });
    party.channel.send("certificate", [&](BitWriter& out) {
      out.put_below(edges.size(), party.edges.edge_count() - sent.edge_count() + 1);
      put_banded_edges(out, edges, n);
    });
    sent = sent.with_edges(edges);
    if (sent.edge_count() == party.edges.edge_count()) return;
    // How many forests to add; none ends the protocol.
    const auto more = static_cast<Vertex>(
        party.channel.receive([&](BitReader& in) { return in.get_below(std::min(k, n - k) + 1); }));
    k = more == 0 ? 0 : k + more;
  }
}

/// k forests hold every edge of a vertex at which they have fewer than k. Its neighbours are thus a
/// real cut, and no more forests than that cut's size are ever needed.
void offer_complete_vertex(Incumbent& best, const Graph& known, const Graph& received, Vertex k,
                           const Query& query) {
  const Vertex n = known.vertex_count();
  offer_least_degree_cut(
      best, n, [&](Vertex v) { return known.degree(v); },
      [&](Vertex v) {
        return received.degree(v) < k && !(query.sink && known.has_edge(*query.sink, v));
      },
      [&](Vertex v) { return VertexSet::of(n, known.neighbours(v), unmetered()); });
}

std::optional<Cut> receive_growing_certificates(const Party& party, std::uint64_t follower_edges) {
  const Query& query = party.query;
  const Vertex n = party.edges.vertex_count();
  Incumbent best{forests_at_most(party), query.at_least.has_value()};
  Graph received(n);
  for (Vertex k = std::min(kFirstForests, best.below); k > 0;) {
    received = received.with_edges(party.channel.receive([&](BitReader& in) {
      return get_banded_edges(in, in.get_below(follower_edges - received.edge_count() + 1), n);
    }));
    const Graph known = party.edges.with_edges(received.edges());
    party.note(
        "Has {} of the other party's {}, which with its own keep every cut below k = {} as it is.",
        received.edge_count(), how_many(follower_edges, "edge"), k, highlighted_edges(received));
    if (received.edge_count() == follower_edges) {
      party.note("Now knows the whole graph, and solves it alone.");
      return smallest_cut_below(known, query, forests_at_most(party));
    }

    const Vertex before = best.below;
    if (std::optional<Cut> cut = smallest_cut_below(known, query, k)) {
      const Vertex size = cut->size();
      best.offer(std::move(*cut), size);
    } else if (!query.between_sets()) {
      offer_complete_vertex(best, known, received, k, query);
    } else if (terminals_between(known, query).adjacent()) {
      best.below = 0;
    }
    const Vertex more = best.is_final() || best.below <= k ? 0 : std::min(k, best.below - k);
    tell_if_better(party.note, "Those edges show", best, before);
    if (more > 0) party.note("No cut is below {}, so it asks for k = {}.", k, k + more);
    party.channel.send("certificate",
                       [&](BitWriter& out) { out.put_below(more, std::min(k, n - k) + 1); });
    k = more == 0 ? 0 : k + more;
  }
  return best.cut;
}

}  // namespace

Outcome run_grow(const Party& party, const Settings& settings) {
  const Election election = elect(party);
  Outcome outcome{.protocol = settings.protocol, .fewer_edges = election.follower_edges};
  if (election.leads) {
    party.note(
        "Receives sparse certificates of the other party's edges for k = 2, 4, 8 and so on, until "
        "one shows a minimum cut.",
        cited("Nagamochi and Ibaraki"));
    outcome.answer =
        announce(party, to_answer(receive_growing_certificates(party, election.follower_edges)));
  } else {
    send_growing_certificates(party);
    outcome.answer = await_answer(party);
  }
  return outcome;
}

}  // namespace menger
