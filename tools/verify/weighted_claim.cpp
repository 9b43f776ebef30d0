// That a cut separates, and that paths are disjoint, is shown here without the solver.
#include "tools/verify/weighted_claim.hpp"

#include <set>

#include "core/cut.hpp"
#include "core/text.hpp"
#include "solver/weighted/strong_core.hpp"
#include "solver/weighted/vertex_network.hpp"
#include "tools/flags/input.hpp"
#include "tools/reports/weighted_report.hpp"
#include "tools/verify/results.hpp"

namespace menger {
namespace {

using weighted::Heading;

/// What the starts can reach without the cut, along the arcs or against them.
VertexSet reached_without(const WeightedGraph& graph, const WeightedCut& cut,
                          const std::vector<Vertex>& starts, Heading heading) {
  const weighted::ArcRows rows(weighted::without_edges(graph, cut.edges), heading);
  return reached_avoiding(VertexSet::of(graph.vertex_count(), cut.vertices, unmetered()), starts,
                          [&](Vertex v) { return rows[v]; });
}

void set_source_side(WeightedCut& cut, const VertexSet& side) {
  const Vec<Vertex> members = side.members();
  cut.source_side.assign(members.begin(), members.end());
}

/// Whether the sides are not empty, and have the query's vertices where they belong.
bool sides_fit(const VertexSet& source, const VertexSet& sink, const WeightedQuery& query) {
  return !source.empty() && !sink.empty() && (!query.sink || sink.contains(*query.sink)) &&
         std::ranges::all_of(query.from, [&](Vertex v) { return source.contains(v); }) &&
         std::ranges::all_of(query.to, [&](Vertex v) { return sink.contains(v); });
}

}  // namespace

Options options_for(const std::vector<Json>& results, Options options) {
  if (results.empty()) return options;
  const Json& result = results.front();
  for (const auto& [field, flag] : {std::pair("remove", "remove"), std::pair("weights", "weights"),
                                    std::pair("vertex_weights", "vertex-weights")}) {
    if (result.contains(field) && !options.has(flag)) {
      options.set(flag, result.at(field).get<std::string>());
    }
  }
  if (result.value("directed", false)) options.set("directed", "yes");
  if (result.contains("core") && !core_from(options) && is_weighted_question(options)) {
    options.set("core", std::to_string(result.at("core").get<Vertex>()));
  }
  return options;
}

bool needs_weighted_claim(const std::vector<Json>& results, const Options& options) {
  return is_weighted_question(options) &&
         (results.empty() || !results.front().contains("components"));
}

WeightedClaim::WeightedClaim(const WeightedInput& input, const Json& result)
    : input_(input), graph_(input.graph), result_(result), fields_{input.names, no_graph_, result} {
  fields_.require_size(graph_.vertex_count(), graph_.edges().size());
  query_.remove = input.remove;
  if (has("from")) query_.from = fields_.vertices(result.at("from"));
  if (has("to")) query_.to = fields_.vertices(result.at("to"));
  if (has("sink")) query_.sink = fields_.vertices(Json::array({result.at("sink")}))[0];
  check_query(weighted::plain_query(query_), graph_.vertex_count());
  if (!has("at_least")) return;
  query_.at_least = weight_not_below(result.at("at_least").dump(), input.decimals);
  if (!query_.at_least) throw InputError("\"at_least\" must be a number that is not negative");
}

WeightedCut WeightedClaim::members_of(const Json& list) const {
  if (!list.is_array()) throw InputError("a cut must be a list");
  WeightedCut cut;
  if (input_.remove == Removal::vertices) {
    for (const Vertex v : fields_.distinct(list).members()) {
      require(graph_.vertex_weight(v) != kIrremovable, "{} cannot be removed",
              quoted_text(input_.names[v]));
      cut.vertices.push_back(v);
      cut.weight += graph_.vertex_weight(v);
    }
    return cut;
  }
  std::set<std::size_t> places;
  for (const Json& pair : list) {
    const std::vector<Vertex> ends = fields_.vertices(pair);
    if (ends.size() != 2) throw InputError("a cut of edges must be a list of pairs");
    const std::optional<std::size_t> place = graph_.find_edge(ends[0], ends[1]);
    require(place && places.insert(*place).second, "{} is no edge, or is listed twice",
            quoted_text(input_.names[ends[0]] + " " + input_.names[ends[1]]));
  }
  for (const std::size_t place : places) {
    cut.edges.push_back(graph_.edges()[place]);
    cut.weight += graph_.edge_weight(place);
  }
  return cut;
}

WeightedCut WeightedClaim::separating(const Json& list) const {
  WeightedCut cut = members_of(list);
  const VertexSet rest = ~VertexSet::of(graph_.vertex_count(), cut.vertices, unmetered());
  require(!rest.empty(), "the cut leaves no vertex");
  const std::vector<Vertex> starts =
      query_.between_sets() ? query_.from : std::vector{query_.sink.value_or(rest.first())};
  VertexSet side = reached_without(graph_, cut, starts, Heading::forward) & rest;
  if (!query_.between_sets() && !sides_fit(side, rest - side, query_)) {
    side = rest - reached_without(graph_, cut, starts, Heading::backward);
  }
  require(sides_fit(side, rest - side, query_), "the cut does not separate the graph as asked");
  set_source_side(cut, side);
  return cut;
}

WeightedCut WeightedClaim::cut() const {
  WeightedCut found = separating(result_.at("cut"));
  if (!has("side")) return found;
  const VertexSet side = fields_.distinct(result_.at("side"));
  const VertexSet rest = ~VertexSet::of(graph_.vertex_count(), found.vertices, unmetered());
  require((side - rest).empty(), "the cut and its side overlap");
  for (const bool is_source : {true, false}) {
    if (has("side_is") && result_.at("side_is") != (is_source ? "source" : "sink")) continue;
    const VertexSet source = is_source ? side : rest - side;
    set_source_side(found, source);
    if (sides_fit(source, rest - source, query_) &&
        reached_without(graph_, found, found.source_side, Heading::forward) == source) {
      return found;
    }
  }
  throw Refuted("the cut does not separate its side from the other as asked");
}

void WeightedClaim::require_connectivity(std::optional<Weight> weight,
                                         std::string_view subject) const {
  const std::string text = weight ? weight_text(*weight, input_.decimals) : "none";
  require(result_.at("connectivity") == (weight ? weight_json(*weight, input_.decimals) : Json()) &&
              (!has("connectivity_exact") || result_.at("connectivity_exact") == text),
          "{} {}, which is not the stated connectivity", subject, text);
}

std::string WeightedClaim::verify() const {
  if (has("cuts")) return verify_all_cuts();
  return result_.at("cut").is_null() ? verify_absence() : verify_one_cut();
}

std::string WeightedClaim::verify_one_cut() const {
  const WeightedCut found = cut();
  if (query_.at_least) {
    require(!result_.at("holds").get<bool>(),
            "the result has a cut, and says that the bound holds");
    require(found.weight < *query_.at_least, "the cut is not below the bound");
  } else {
    require_connectivity(found.weight, "the cut weighs");
  }
  const std::size_t size = found.vertices.size() + found.edges.size();
  std::string subject = "the cut of " + members_in_words(input_, size);
  if (input_.has_weights()) subject += " and weight " + weight_text(found.weight, input_.decimals);
  if (!has("paths")) return subject + " separates the graph; that none is smaller is not checked";
  require(!input_.has_weights(), "disjoint paths prove only a cut of unit weights");
  verify_paths(size);
  return subject + " separates the two ends, and as many disjoint paths prove it minimum";
}

std::string WeightedClaim::verify_absence() const {
  const std::optional<WeightedCut> found = minimum_cut(graph_, query_);
  require(!found, "the result has no cut, but one of weight {} exists",
          weight_text(found ? found->weight : 0, input_.decimals));
  if (query_.at_least) {
    require(result_.at("holds") == weighted_bound_holds(graph_, query_),
            "the verdict on the bound is wrong");
    return "the solver confirms the verdict";
  }
  require_connectivity(connectivity_without_cut(graph_, query_), "without a cut the convention is");
  return "no cut exists";
}

void WeightedClaim::verify_paths(std::size_t needed) const {
  const Vertex n = graph_.vertex_count();
  const VertexSet from = VertexSet::of(n, query_.from, unmetered());
  const VertexSet to = VertexSet::of(n, query_.to, unmetered());
  VertexSet used_vertices = from | to;
  std::vector<bool> is_edge_used(graph_.edges().size());
  const std::vector<std::vector<Vertex>> listed = paths();
  for (const std::vector<Vertex>& path : listed) {
    require(!path.empty() && from.contains(path.front()) && to.contains(path.back()),
            "a path does not run from one end to the other");
    for (std::size_t i = 1; i < path.size(); ++i) {
      const std::string step = quoted_text(input_.names[path[i - 1]] + " " + input_.names[path[i]]);
      const std::optional<std::size_t> place = graph_.find_edge(path[i - 1], path[i]);
      if (!place) throw Refuted(fmt::format("a path uses {}, which is no edge", step));
      require(!is_edge_used[*place], "the paths are not disjoint at {}", step);
      is_edge_used[*place] = true;
      if (input_.remove == Removal::edges || i + 1 == path.size()) continue;
      require(!used_vertices.contains(path[i]), "the paths are not disjoint at {}",
              quoted_text(input_.names[path[i]]));
      used_vertices.insert(path[i]);
    }
  }
  require_path_count(listed.size(), needed);
}

// A search for each of thousands of cuts would take long, so only those are searched that the
// solver does not list as well.
std::string WeightedClaim::verify_all_cuts() const {
  if (!result_.at("cuts").is_array() || input_.remove != Removal::edges) {
    throw InputError("\"cuts\" must be a list, and with these flags one of cuts of edges");
  }
  const Json& list = fields_.counted_list("cuts");
  const MinimumEdgeCuts found = minimum_edge_cuts(graph_, query_, list.size());
  require_connectivity(found.connectivity, "a minimum cut weighs");
  const auto key_of = [](std::span<const Edge> edges) {
    std::vector<std::uint64_t> key(edges.size());
    std::ranges::transform(edges, key.begin(), weighted::arc_key);
    return key;
  };
  std::set<std::vector<std::uint64_t>> known;
  for (const std::vector<Edge>& edges : found.cuts) known.insert(key_of(edges));
  std::set<std::vector<std::uint64_t>> seen;
  for (const Json& entry : list) {
    const WeightedCut listed = members_of(entry);
    require_connectivity(listed.weight, "a cut weighs");
    require(seen.insert(key_of(listed.edges)).second, "a cut is listed twice");
    if (!known.contains(key_of(listed.edges))) separating(entry);
  }
  fields_.require_completeness(found.complete);
  return fmt::format("the solver confirms {}, finds none smaller, and {}",
                     counted(list.size(), "cut"),
                     found.complete ? "no other" : "that there are more");
}

}  // namespace menger
