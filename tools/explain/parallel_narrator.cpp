// A parallel machine: a step for each batch of flows, and the clusters.
#include "parallel/simulate.hpp"
#include "tools/explain/follow.hpp"
#include "tools/explain/narrator.hpp"

namespace menger {
namespace {

class ParallelNarrator final : public Narrator, public Notebook {
 public:
  ParallelNarrator(const VertexNames& vertex_names, Graph whole)
      : Narrator("parallel", vertex_names, std::move(whole)) {}

  void add(Note note) override {
    constexpr std::size_t kMostListedClusters = 100;
    if (note.kind == Note::Kind::cluster) {
      phase_ = "clustering";
      if (cluster_count_++ < kMostListedClusters) clusters_.push_back(note.vertices);
    }
    story.add({"algorithm", phase_, std::move(note), flows_.size()});
  }

  void hear_batch(const parallel::Batch& batch) {
    phase_ = "flows";
    flows_.push_back(batch.flows);
    edges_.push_back(batch.edges);
    story.add({"machine", phase_,
               composed("Batch {} runs {} at once, on {} in all.", flows_.size(),
                        how_many(batch.flows, "flow"), how_many(batch.edges, "edge")),
               flows_.size()});
  }

  StoryStep conclude(const Json& /*result*/) override { return {"", phase_, {}, flows_.size()}; }

  Json page_fields(const DrawnPart& part) override {
    Json clusters = Json::array();
    for (const std::vector<Vertex>& members : clusters_) {
      clusters.push_back({{"size", members.size()}, {"nodes", part.nodes_of(members)}});
    }
    return {{"clusters", clusters},
            {"clusterCount", cluster_count_},
            {"flows", bar_series(flows_)},
            {"flowEdges", bar_series(edges_)}};
  }

 private:
  std::string phase_ = "start";
  std::vector<std::vector<Vertex>> clusters_;
  std::uint64_t cluster_count_ = 0;
  /// By batch.
  std::vector<std::uint64_t> flows_;
  std::vector<std::uint64_t> edges_;
};

}  // namespace

void follow_parallel(Explainer& explainer, const NamedGraph& input, parallel::Settings& settings) {
  if (!explainer.is_on()) return;
  auto narrator = std::make_unique<ParallelNarrator>(
      input.names, explainer.wants_page() ? input.graph : Graph());
  settings.note = Notes(narrator.get());
  settings.on_batch = [own = narrator.get()](const parallel::Batch& batch) {
    own->hear_batch(batch);
  };
  explainer.begin(std::move(narrator));
}

}  // namespace menger
