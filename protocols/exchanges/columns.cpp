// Signatures, which are random columns of the adjacency matrix, and the neighbours of a whole set.
#include "core/codes/graph_codes.hpp"
#include "protocols/exchanges/follower.hpp"
#include "protocols/exchanges/peer_oracle.hpp"

namespace menger {
namespace {

/// Room for the number that precedes a subset.
constexpr std::uint64_t kSizeBits = 64;

/// The edges of `graph` as increasing cells of the table of `rows` by `columns`.
std::vector<std::uint64_t> cells_in(const Graph& graph, std::span<const Vertex> rows,
                                    std::span<const Vertex> columns) {
  std::vector<Vertex> row_of(graph.vertex_count(), kNoVertex);
  for (Vertex i = 0; i < rows.size(); ++i) row_of[rows[i]] = i;
  std::vector<std::uint64_t> cells;
  for (std::size_t j = 0; j < columns.size(); ++j) {
    for (const Vertex v : graph.neighbours(columns[j])) {
      if (row_of[v] != kNoVertex) cells.push_back(j * rows.size() + row_of[v]);
    }
  }
  return cells;
}

}  // namespace

Vec<Vertex> column_order(const Party& party) {
  return Random(party.seed, "columns").permutation(party.edges.vertex_count());
}

void PeerOracle::read_columns(const VertexSet& whose, std::span<const Vertex> columns, Vertex first,
                              BitMatrix& signatures) {
  const Vec<Vertex> rows = whose.members();
  const std::span<const Vertex> fresh = columns.subspan(first);
  const std::uint64_t table = rows.size() * fresh.size();
  std::uint64_t in_rows = 0;
  std::uint64_t in_columns = 0;
  for (const Vertex v : rows) in_rows += follower_degrees_[v];
  for (const Vertex v : fresh) in_columns += follower_degrees_[v];
  const std::uint64_t most = std::min({in_rows, in_columns, table / 2});
  ask_within_limit(Question::columns, kSizeBits + subset_bits_at_most(most, table),
                   [&](BitWriter& out) {
                     put_set(out, whose);
                     out.put_number(first);
                     out.put_number(fresh.size());
                   });
  const std::vector<std::uint64_t> followers = party_.channel.receive(
      [&](BitReader& in) { return in.get_subset(in.get_below(table + 1), table); });

  const auto mark = [&](std::uint64_t cell) {
    const Vertex v = rows[cell % rows.size()];
    const Vertex column = first + static_cast<Vertex>(cell / rows.size());
    if (signatures.test(v, column)) fail_on_shared_edge();
    signatures.set(v, column);
  };
  std::ranges::for_each(followers, mark);
  std::ranges::for_each(cells_in(own_, rows, fresh), mark);
  for (Vertex column = first; column < columns.size(); ++column) {
    signatures.set(columns[column], column);
  }
}

void Follower::answer_columns(BitReader& in, BitWriter& out) {
  const Vec<Vertex> rows = get_set(in, n_).members();
  const std::uint64_t first = in.get_number(n_);
  const std::uint64_t count = in.get_number(n_ - first);
  const Vec<Vertex> order = column_order(party_);
  const std::vector<std::uint64_t> cells =
      cells_in(own_, rows, std::span(order).subspan(first, count));
  out.put_below(cells.size(), rows.size() * count + 1);
  out.put_subset(cells, rows.size() * count);
}

VertexSet PeerOracle::neighbours_of_set(const VertexSet& set) {
  ask_within_limit(Question::neighbours_of_set, kSizeBits + subset_bits_at_most(n_ / 2, n_),
                   [&](BitWriter& out) { put_set(out, set); });
  return party_.channel.receive([&](BitReader& in) { return get_set(in, ~set); }) |
         neighbourhood(own_, set);
}

void Follower::answer_neighbours_of_set(BitReader& in, BitWriter& out) {
  const VertexSet set = get_set(in, n_);
  put_set(out, neighbourhood(own_, set), ~set);
}

}  // namespace menger
