#include "tools/verify/results.hpp"

#include <sstream>

#include "formats/named_subgraph.hpp"
#include "formats/text_input.hpp"
#include "tools/flags/input.hpp"

namespace menger {
namespace {

std::vector<Json> read_claimed_results(const std::string& path) {
  TextInput input(File::open_to_read(path), "");
  while (input.fill()) {
  }
  std::istringstream text{std::string(input.window())};
  std::vector<Json> results;
  while (!(text >> std::ws).eof()) {
    text >> results.emplace_back();
    if (results.back().value("schema", kResultSchema) != kResultSchema) {
      throw InputError(path + " has a schema that this release does not know");
    }
  }
  return results;
}

std::vector<Vertex> sorted_set(const Claim& claim, const Json& list) {
  std::vector<Vertex> vertices = claim.vertices(list);
  std::ranges::sort(vertices);
  require(std::ranges::adjacent_find(vertices) == vertices.end(), "a vertex is listed twice");
  return vertices;
}

Vertex level_in(const Claim& object) {
  require(object.number("k") > 0, "k-components begin at k = 1");
  return static_cast<Vertex>(std::min<std::uint64_t>(object.number("k"), kMaxVertices));
}

}  // namespace

int with_results(const std::string& path, const std::function<int(const std::vector<Json>&)>& use) {
  try {
    return use(read_claimed_results(path));
  } catch (const Json::exception& error) {
    const std::string_view cause = error.what();
    throw InputError(fmt::format("{} is not a result from --json: {}", path,
                                 cause.substr(cause.find(' ') + 1, 200)));
  }
}

NamedGraph part_for(NamedGraph input, const Json& result, const Options& options) {
  if (!result.contains("core") || core_from(options)) return input;
  return largest_core_component(input, result.at("core").get<Vertex>());
}

VertexSet reachable_side(const Graph& graph, const Query& query, const VertexSet& separator) {
  std::vector<Vertex> starts = query.from;
  if (starts.empty() && separator.size() < graph.vertex_count())
    starts.push_back((~separator).first());
  return reached_avoiding(separator, std::move(starts),
                          [&](Vertex v) { return graph.neighbours(v); });
}

Cut claimed_cut(const Claim& claim) {
  const VertexSet separator = claim.distinct(claim.result.at("cut"));
  if (claim.has("side")) return {claim.distinct(claim.result.at("side")), separator};
  return {reachable_side(claim.graph, claim.query(), separator), separator};
}

std::vector<std::vector<Vertex>> claimed_cuts(const Claim& claim) {
  std::vector<std::vector<Vertex>> cuts;
  for (const Json& cut : claim.counted_list("cuts")) cuts.push_back(sorted_set(claim, cut));
  return cuts;
}

std::vector<Component> claimed_components(const Claim& claim) {
  std::vector<Component> components;
  for (const Json& listed : claim.counted_list("components")) {
    const Claim object{claim.names, claim.graph, listed};
    const std::size_t place = components.size();
    Component component{level_in(object), sorted_set(claim, listed.at("vertices")), {}};
    require(component.vertices.size() > component.k, "component {} has too few vertices for k = {}",
            place, component.k);
    if (object.has("parent")) {
      const std::uint64_t parent = object.number("parent");
      require(parent < place, "component {} does not come after its parent", place);
      const std::vector<Vertex>& around = components[parent].vertices;
      const auto is_around = [&](Vertex v) { return std::ranges::binary_search(around, v); };
      require(component.vertices.size() < around.size() &&
                  std::ranges::all_of(component.vertices, is_around),
              "component {} is not inside its parent", place);
      component.parent = parent;
    }
    components.push_back(std::move(component));
  }
  return components;
}

std::optional<Vertex> claimed_level(const Claim& claim) {
  if (claim.has("k")) return level_in(claim);
  const Json& list = claim.counted_list("components");
  if (list.empty() || list.front().contains("parent")) return std::nullopt;
  return level_in({claim.names, claim.graph, list.front()});
}

}  // namespace menger
