// A stream: a step for each pass, and the space over the passes.
#include <bit>

#include "tools/explain/follow.hpp"
#include "tools/explain/narrator.hpp"
#include "tools/flags/stream_simulation.hpp"

namespace menger {
namespace {

class StreamNarrator final : public Narrator, public Notebook {
 public:
  StreamNarrator(const VertexNames& vertex_names, Graph whole)
      : Narrator("stream", vertex_names, std::move(whole)) {}

  void add(Note note) override {
    story.add({"algorithm", purpose_, std::move(note), space_.size()});
  }

  void hear_pass(const PassRecord& pass) {
    purpose_ = pass.purpose;
    space_.push_back(pass.space_bits);
    Note note = composed("Pass {} ({}) ends. Space was at most {}.", space_.size(), purpose_,
                         how_many(pass.space_bits, "bit"));
    note.pattern += purpose_;
    story.add({"stream", purpose_, std::move(note), space_.size()});
  }

  StoryStep conclude(const Json& result) override {
    // The report counts the work after the last pass towards that pass.
    const Json passes = result.value("by_pass", Json::array());
    const std::uint64_t peak =
        passes.empty() ? 0 : passes.back().at("space_bits").get<std::uint64_t>();
    if (!space_.empty() && peak > space_.back()) {
      space_.back() = peak;
      story.add(
          {"stream", purpose_,
           composed("The work after the last pass raises the space to {}.", how_many(peak, "bit")),
           space_.size()});
    }
    return {"", purpose_, {}, space_.size()};
  }

  Json page_fields(const DrawnPart& /*part*/) override {
    return {{"space", bar_series(space_)},
            {"baseline", 2 * graph.edge_count() * std::bit_width(names.size() - 1)}};
  }

 private:
  std::string purpose_ = "start";
  std::vector<std::uint64_t> space_;
};

}  // namespace

void follow_stream(Explainer& explainer, SpooledGraph& graph, Simulation& simulation) {
  if (!explainer.is_on()) return;
  auto narrator = std::make_unique<StreamNarrator>(
      graph.names, explainer.wants_page() ? loaded_graph(graph) : Graph());
  simulation.note = Notes(narrator.get());
  simulation.on_pass = [own = narrator.get()](const PassRecord& pass) { own->hear_pass(pass); };
  explainer.begin(std::move(narrator));
}

}  // namespace menger
