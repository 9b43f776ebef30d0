#include "tools/verify/claim.hpp"

#include "core/cut.hpp"
#include "core/text.hpp"

namespace menger {

bool Claim::has(const char* field) const {
  return result.contains(field) && !result.at(field).is_null();
}

std::uint64_t Claim::number(const char* field) const {
  if (!result.at(field).is_number_unsigned()) {
    throw InputError(fmt::format("\"{}\" must be a whole number", field));
  }
  return result.at(field).get<std::uint64_t>();
}

std::vector<Vertex> Claim::vertices(const Json& list) const {
  std::vector<Vertex> found;
  for (const std::string& name : list.get<std::vector<std::string>>()) {
    const std::optional<Vertex> v = names.find(name);
    require(v.has_value(), "the graph has no vertex {}", quoted_text(name));
    found.push_back(v.value_or(0));
  }
  return found;
}

VertexSet Claim::distinct(const Json& list) const {
  VertexSet set = VertexSet::of(names.size(), vertices(list), unmetered());
  require(set.size() == list.size(), "a vertex is listed twice");
  return set;
}

Query Claim::query() const {
  Query query;
  if (has("from")) query.from = vertices(result.at("from"));
  if (has("to")) query.to = vertices(result.at("to"));
  if (has("sink")) query.sink = vertices(Json::array({result.at("sink")}))[0];
  if (has("at_least")) {
    query.at_least = static_cast<Vertex>(std::min<std::uint64_t>(number("at_least"), kMaxVertices));
  }
  check_query(query, names.size());
  return query;
}

std::string verify_claim(const Claim& claim) {
  const Graph& graph = claim.graph;
  require(!claim.has("vertices") || claim.number("vertices") == graph.vertex_count(),
          "the graph has {} vertices, and the result another number", graph.vertex_count());
  require(!claim.has("edges") || claim.number("edges") == graph.edge_count(),
          "the graph has {} edges, and the result another number", graph.edge_count());
  if (claim.has("cuts")) return verify_all_cuts(claim);
  if (claim.has("components")) return verify_components(claim);
  if (claim.has("matching")) return verify_matching(claim);
  if (claim.has("blocks")) return verify_blocks(claim);
  if (claim.has("cut_vertices")) return verify_cut_vertices(claim);
  if (claim.has("cut_pairs")) return verify_cut_pairs(claim);
  return verify_cut(claim);
}

}  // namespace menger
