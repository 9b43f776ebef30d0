#include "streaming/store.hpp"

#include "core/random.hpp"
#include "streaming/held_edges.hpp"
#include "streaming/linear/edge_table.hpp"
#include "streaming/packed/packed_search.hpp"
#include "streaming/pass_state.hpp"

namespace menger {
namespace {

/// The searches' working space for each vertex: in packed numbers, and on a matrix in bits.
constexpr double kPackedWorkingNumbers = 10;
constexpr double kMatrixWorkingBits = 300;

/// A certificate has under k n edges, so a third of this is free after every thinning.
std::uint64_t certificate_capacity(Vertex n, Vertex k) {
  return (std::uint64_t{3} * k * n + 1) / 2;
}

double packed_space_bits(Vertex n, std::uint64_t edges) {
  return PackedEdges::bits_for(n, edges) + kPackedWorkingNumbers * PackedArray::width_for(n) * n;
}

double matrix_space_bits(Vertex n) { return (n + kMatrixWorkingBits) * n; }

/// The table is gone before the search begins.
double recovering_space_bits(Vertex n, std::uint64_t edges) {
  return std::max(EdgeTable::bits_for(n, edges), packed_space_bits(n, edges));
}

bool stores_matrix(const EdgeStream& stream, std::uint64_t edges) {
  const Vertex n = stream.vertex_count();
  return matrix_space_bits(n) <
         (stream.has_deletions() ? recovering_space_bits(n, edges) : packed_space_bits(n, edges));
}

// A certificate of a certificate and more edges is one of all the edges, so a full list is thinned
// and filled again. A dense graph would need that very often, but it mostly reaches the bound
// early.
std::optional<Cut> cut_in_packed_edges(const StreamTask& task, std::string_view purpose, Vertex k,
                                       std::uint64_t capacity) {
  PackedEdges edges(task.stream.vertex_count(), capacity, task.stream.memory());
  std::uint64_t thinnings = 0;
  bool has_no_cut = false;
  const auto thin = [&] {
    PackedGraph graph(std::move(edges));
    if (std::has_single_bit(++thinnings)) has_no_cut = !has_packed_cut(graph, task.query, k);
    edges = std::move(graph).into_certificate(k);
  };
  const auto on_edge = [&](Vertex u, Vertex v) {
    if (has_no_cut) return;
    if (edges.is_full()) thin();
    // A list that stays full holds every edge of the graph, so this one is a repeat.
    if (!edges.is_full()) edges.add(u, v);
  };
  task.stream.pass(purpose, on_edge, edges.checked_words(), edges.checked_size(), thinnings,
                   has_no_cut);
  if (has_no_cut) {
    task.note("The first edges already had no cut below {}, so it kept no more.", k);
    return std::nullopt;
  }
  if (thinnings > 0) {
    task.note("Its list of {} filled {}, and was thinned to {} each time.",
              how_many(capacity, "edge"), how_many(thinnings, "time"), how_many(k, "forest"),
              cited("Nagamochi and Ibaraki"));
  }
  const PackedGraph graph(std::move(edges));
  tell_held(task.note, "Holds {} in a packed list, and searches them for a cut.", graph);
  return smallest_packed_cut(graph, task.query, k);
}

/// Only the upper triangle counts, so that no peer can hand over a matrix that is not symmetric.
BitMatrix stream_into_matrix(EdgeStream& stream) {
  const Vertex n = stream.vertex_count();
  BitMatrix matrix(n, n, stream.memory());
  const auto on_update = [&](Vertex u, Vertex v, int change) {
    (change > 0 ? set_bit : clear_bit)(matrix.mutable_row(std::min(u, v)), std::max(u, v));
  };
  stream.pass("whole graph", on_update, bit_rows(matrix.words(), n));
  VertexSet above = ~VertexSet(n, stream.memory());
  for (Vertex u = 0; u < n; ++u) {
    above.erase(u);
    const std::span<Word> row = matrix.mutable_row(u);
    for (std::size_t i = 0; i < row.size(); ++i) row[i] &= above.words()[i];
  }
  for (Vertex u = n; u-- > 0;) {
    for_each_member(matrix.row(u), [&](Vertex v) { matrix.set(v, u); });
  }
  tell_held(stream.note, "Holds all {} as a bit matrix, which is smaller than their list.", matrix);
  return matrix;
}

}  // namespace

std::optional<Cut> cut_by_certificate(const StreamTask& task, Vertex k) {
  return cut_in_packed_edges(task, "certificate", k,
                             certificate_capacity(task.stream.vertex_count(), k));
}

double certificate_space_bits(Vertex n, Vertex k) {
  return packed_space_bits(n, certificate_capacity(n, k));
}

std::optional<Cut> cut_by_storing(const StreamTask& task, Vertex k, std::uint64_t edges) {
  if (stores_matrix(task.stream, edges)) {
    return smallest_cut_in_rows(stream_into_matrix(task.stream), task.query, k);
  }
  if (task.stream.has_deletions()) {
    const PackedGraph graph(recover_edges(task.stream, edges, task.seed));
    tell_held(task.note, "Decodes the {} that remain from a sketch, and searches them.", graph);
    return smallest_packed_cut(graph, task.query, k);
  }
  return cut_in_packed_edges(task, "whole graph", k, edges);
}

double storing_space_bits(Vertex n, std::uint64_t edges) {
  return std::min(matrix_space_bits(n), packed_space_bits(n, edges));
}

double storing_error(const EdgeStream& stream, std::uint64_t edges) {
  const bool decodes = stream.has_deletions() && !stores_matrix(stream, edges);
  return decodes ? kMostDecodings * kDecodingError : 0;
}

std::uint64_t count_edges(EdgeStream& stream) {
  std::uint64_t edges = 0;
  const auto on_update = [&](Vertex /*u*/, Vertex /*v*/, int change) {
    edges += static_cast<std::uint64_t>(change);
  };
  stream.pass("count", on_update, edges);
  return edges;
}

PackedEdges recover_edges(EdgeStream& stream, std::uint64_t edges, std::uint64_t seed) {
  Random salts(seed, "edge tables");
  for (unsigned attempt = 0; attempt < kMostDecodings; ++attempt) {
    EdgeTable table(stream.vertex_count(), edges, salts.next(), stream.memory());
    stream.pass(
        "whole graph", [&](Vertex u, Vertex v, int change) { table.update(u, v, change); },
        fixed_length(table.words()), table.fingerprint());
    if (std::optional<PackedEdges> found = std::move(table).decode()) return std::move(*found);
    stream.note("The sketch of the edges failed to decode, so it tries again.");
  }
  throw undecodable_stream();
}

Answer answer_in_one_pass(const StreamTask& task, Vertex k, std::uint64_t edges) {
  const Vertex n = task.stream.vertex_count();
  if (stores_in_one_pass(task.stream, k, edges)) {
    task.note("Keeps all {} in one pass, and searches them.", how_many(edges, "edge"));
    return to_answer(cut_by_storing(task, k, edges), storing_error(task.stream, edges));
  }
  task.note("Keeps a certificate for k = {} in one pass, and searches it.", k);
  return to_answer(cut_by_certificate(task, std::min(k, n)));
}

bool stores_in_one_pass(const EdgeStream& stream, Vertex k, std::uint64_t edges) {
  const Vertex n = stream.vertex_count();
  return stream.has_deletions() || storing_space_bits(n, edges) <= certificate_space_bits(n, k);
}

double one_pass_space_bits(const EdgeStream& stream, Vertex k, std::uint64_t edges) {
  const Vertex n = stream.vertex_count();
  if (stream.has_deletions())
    return std::min(matrix_space_bits(n), recovering_space_bits(n, edges));
  return std::min(storing_space_bits(n, edges), certificate_space_bits(n, k));
}

}  // namespace menger
