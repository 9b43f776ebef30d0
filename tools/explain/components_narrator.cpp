// The hierarchy of k-components: a step for each level at which it changes, and the tree itself.
#include <set>

#include "tools/explain/follow.hpp"
#include "tools/explain/narrator.hpp"

namespace menger {
namespace {

class ComponentsNarrator final : public Narrator {
 public:
  ComponentsNarrator(const NamedGraph& input, const std::vector<Component>& hierarchy)
      : Narrator("components", input.names, input.graph),
        hierarchy_(hierarchy),
        own_vertices_(hierarchy.size()) {
    std::vector<std::vector<Vertex>> inside(hierarchy.size());
    for (const Component& child : hierarchy) {
      if (!child.parent) continue;
      std::vector<Vertex>& list = inside[*child.parent];
      list.insert(list.end(), child.vertices.begin(), child.vertices.end());
    }
    for (std::size_t i = 0; i < hierarchy.size(); ++i) {
      std::ranges::sort(inside[i]);
      std::ranges::set_difference(hierarchy[i].vertices, inside[i],
                                  std::back_inserter(own_vertices_[i]));
    }
  }

  StoryStep conclude(const Json& /*result*/) override {
    std::set<Vertex> levels;
    for (const Component& component : hierarchy_) levels.insert(component.k);
    for (const Vertex k : levels) tell_level(k);
    const Vertex highest = levels.empty() ? 0 : *levels.rbegin();
    return {"", "",
            composed("The hierarchy has {}, up to k = {}.",
                     how_many(hierarchy_.size(), "component"), highest),
            highest};
  }

  /// The vertices in which components overlap, since they are the cuts between them.
  std::vector<Vertex> landmarks() const override {
    std::vector<unsigned> homes(names.size());
    for (const std::vector<Vertex>& own : own_vertices_) {
      for (const Vertex v : own) ++homes[v];
    }
    std::vector<Vertex> shared;
    for (Vertex v = 0; v < names.size(); ++v) {
      if (homes[v] > 1) shared.push_back(v);
    }
    std::ranges::stable_sort(shared, std::greater(), [&](Vertex v) { return homes[v]; });
    return shared;
  }

  /// Each component lists only the vertices that none inside it has, so the size stays linear.
  Json page_fields(const DrawnPart& part) override {
    Json components = Json::array();
    for (std::size_t i = 0; i < hierarchy_.size(); ++i) {
      components.push_back({{"k", hierarchy_[i].k},
                            {"parent", or_null(hierarchy_[i].parent)},
                            {"size", hierarchy_[i].vertices.size()},
                            {"own", own_vertices_[i]}});
    }
    Json all_names = Json::array();
    for (Vertex v = 0; v < names.size(); ++v) all_names.push_back(names[v]);
    return {{"components", std::move(components)},
            {"names", std::move(all_names)},
            {"drawn", part.vertices}};
  }

 private:
  void tell_level(Vertex k) {
    VertexSet members(names.size(), unmetered());
    std::uint64_t count = 0;
    for (const Component& component : hierarchy_) {
      const Vertex around = component.parent ? hierarchy_[*component.parent].k : 0;
      if (around >= k || component.k < k) continue;
      ++count;
      for (const Vertex v : component.vertices) members.insert(v);
    }
    story.add({"k = " + std::to_string(k), "",
               composed("This level has {}, with {} in all.", how_many(count, "component"),
                        how_many(members.size(), "vertex", "vertices"), highlighted(members)),
               k});
  }

  std::vector<Component> hierarchy_;
  std::vector<std::vector<Vertex>> own_vertices_;
};

}  // namespace

void show_components(Explainer& explainer, const NamedGraph& input,
                     const std::vector<Component>& hierarchy) {
  if (explainer.is_on()) explainer.begin(std::make_unique<ComponentsNarrator>(input, hierarchy));
}

}  // namespace menger
