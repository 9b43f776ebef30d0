#include "streaming/store.hpp"

#include "streaming/packed/matrix_search.hpp"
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
  if (has_no_cut) return std::nullopt;
  return smallest_packed_cut(PackedGraph(std::move(edges)), task.query, k);
}

/// Only the upper triangle counts, so that no peer can hand over a matrix that is not symmetric.
BitMatrix stream_into_matrix(EdgeStream& stream) {
  const Vertex n = stream.vertex_count();
  BitMatrix matrix(n, n, stream.memory());
  stream.pass(
      "whole graph", [&](Vertex u, Vertex v) { matrix.set(std::min(u, v), std::max(u, v)); },
      bit_rows(matrix.words(), n));
  VertexSet above = ~VertexSet(n, stream.memory());
  for (Vertex u = 0; u < n; ++u) {
    above.erase(u);
    const std::span<Word> row = matrix.mutable_row(u);
    for (std::size_t i = 0; i < row.size(); ++i) row[i] &= above.words()[i];
  }
  for (Vertex u = n; u-- > 0;) {
    for_each_member(matrix.row(u), [&](Vertex v) { matrix.set(v, u); });
  }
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
  const Vertex n = task.stream.vertex_count();
  if (matrix_space_bits(n) < packed_space_bits(n, edges)) {
    return smallest_cut_in_rows(stream_into_matrix(task.stream), task.query, k);
  }
  return cut_in_packed_edges(task, "whole graph", k, edges);
}

double storing_space_bits(Vertex n, std::uint64_t edges) {
  return std::min(matrix_space_bits(n), packed_space_bits(n, edges));
}

}  // namespace menger
