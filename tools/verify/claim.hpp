// A result to be checked against its graph.
#pragma once

#include <fmt/format.h>

#include "core/vertex_set.hpp"
#include "tools/reports/report.hpp"

namespace menger {

/// The result is well formed, and wrong.
struct Refuted : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <class... Args>
void require(bool holds, fmt::format_string<Args...> reason, Args&&... args) {
  if (!holds) throw Refuted(fmt::format(reason, std::forward<Args>(args)...));
}

/// Its readers throw Refuted for what does not fit the graph.
struct Claim {
  const VertexNames& names;
  const Graph& graph;
  const Json& result;

  /// Whether the field is there and not null.
  bool has(const char* field) const { return has_field(result, field); }
  std::uint64_t number(const char* field) const;
  const Json& list(const char* field) const;
  /// The same, held against the field `count`.
  const Json& counted_list(const char* field) const;
  std::vector<Vertex> vertices(const Json& listed) const;
  VertexSet distinct(const Json& listed) const;
  /// None if the result has none.
  std::vector<std::vector<Vertex>> paths() const;
  /// The question that the result says it answers.
  Query query() const;

  void require_size(Vertex vertex_count, std::uint64_t edge_count) const;
  /// Holds the field `complete` against the truth.
  void require_completeness(bool is_complete) const;
};

/// A cut is proved minimum by as many disjoint paths as it has members.
void require_path_count(std::size_t given, std::size_t needed);

// One for each kind of result. Each returns what it has shown, or throws Refuted.
std::string verify_cut(const Claim& claim);
std::string verify_all_cuts(const Claim& claim);
std::string verify_components(const Claim& claim);
std::string verify_matching(const Claim& claim);
std::string verify_blocks(const Claim& claim);
std::string verify_cut_vertices(const Claim& claim);
std::string verify_cut_pairs(const Claim& claim);

/// Checks the graph's size, and then the kind of result that the fields show it to be.
std::string verify_claim(const Claim& claim);

}  // namespace menger
