#include "tools/verify/claim.hpp"

#include "core/cut.hpp"
#include "core/text.hpp"

namespace menger {

std::uint64_t Claim::number(const char* field) const {
  if (!result.at(field).is_number_unsigned()) {
    throw InputError(fmt::format("\"{}\" must be a whole number", field));
  }
  return result.at(field).get<std::uint64_t>();
}

const Json& Claim::list(const char* field) const {
  if (!result.at(field).is_array()) throw InputError(fmt::format("\"{}\" must be a list", field));
  return result.at(field);
}

const Json& Claim::counted_list(const char* field) const {
  const Json& listed = list(field);
  require(!has("count") || number("count") == listed.size(),
          "the count is not the length of the list, which is {}", listed.size());
  return listed;
}

std::vector<Vertex> Claim::vertices(const Json& listed) const {
  std::vector<Vertex> found;
  for (const std::string& name : listed.get<std::vector<std::string>>()) {
    const std::optional<Vertex> v = names.find(name);
    require(v.has_value(), "the graph has no vertex {}", quoted_text(name));
    found.push_back(v.value_or(0));
  }
  return found;
}

VertexSet Claim::distinct(const Json& listed) const {
  VertexSet set = VertexSet::of(names.size(), vertices(listed), unmetered());
  require(set.size() == listed.size(), "a vertex is listed twice");
  return set;
}

std::vector<std::vector<Vertex>> Claim::paths() const {
  std::vector<std::vector<Vertex>> listed;
  if (!has("paths")) return listed;
  for (const Json& path : result.at("paths")) listed.push_back(vertices(path));
  return listed;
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

void Claim::require_size(Vertex vertex_count, std::uint64_t edge_count) const {
  require(!has("vertices") || number("vertices") == vertex_count,
          "the graph has {}, and the result another number",
          counted(vertex_count, "vertex", "vertices"));
  require(!has("edges") || number("edges") == edge_count,
          "the graph has {}, and the result another number", counted(edge_count, "edge"));
}

void Claim::require_completeness(bool is_complete) const {
  require(result.at("complete").get<bool>() == is_complete, "the list is called {}",
          is_complete ? "incomplete, but it has every cut" : "complete, but a cut is missing");
}

std::string verify_claim(const Claim& claim) {
  claim.require_size(claim.graph.vertex_count(), claim.graph.edge_count());
  if (claim.has("cuts")) return verify_all_cuts(claim);
  if (claim.has("components")) return verify_components(claim);
  if (claim.has("matching")) return verify_matching(claim);
  if (claim.has("blocks")) return verify_blocks(claim);
  if (claim.has("cut_vertices")) return verify_cut_vertices(claim);
  if (claim.has("cut_pairs")) return verify_cut_pairs(claim);
  return verify_cut(claim);
}

void require_path_count(std::size_t given, std::size_t needed) {
  require(given == needed, "{} needed, and {} given", counted(needed, "path is", "paths are"),
          counted(given, "is", "are"));
}

}  // namespace menger
