// A CONGEST network: a step for each phase, the nodes' notes, the tree, and the links' loads.
#include <unordered_set>

#include "tools/explain/follow.hpp"
#include "tools/explain/link_loads.hpp"
#include "tools/explain/narrator.hpp"

namespace menger {
namespace {

/// A step that other nodes may still join, by writing the same note with other values.
struct SharedStep {
  StoryStep step;
  std::uint64_t phases_begun;
  std::unordered_set<Vertex> authors;
  bool texts_differ = false;
};

class NetworkNarrator final : public Narrator {
 public:
  NetworkNarrator(const VertexNames& vertex_names, Graph whole)
      : Narrator("congest", vertex_names, std::move(whole)) {}

  void hear_note(Note note, congest::Round round, std::string_view phase) {
    now_ = std::max(now_, round);
    if (note.kind == Note::Kind::tree_edges) {
      for (const Edge edge : std::exchange(note.edges, {})) tree_.emplace_back(edge, round);
    }
    const Vertex author = note.author;
    if (note.kind != Note::Kind::best_cut) note.vertices.push_back(author);
    if (!first_author_) first_author_ = author;
    for (SharedStep& shared : waiting_) {
      if (!can_join(shared, note, phase) || !shared.authors.insert(author).second) continue;
      Note& first = shared.step.note;
      shared.texts_differ = shared.texts_differ || first.text != note.text;
      first.vertices.insert(first.vertices.end(), note.vertices.begin(), note.vertices.end());
      first.edges.insert(first.edges.end(), note.edges.begin(), note.edges.end());
      return;
    }
    enqueue({"node " + names[author], std::string(phase), std::move(note), round}, {author});
  }

  void hear_phase(congest::Round round, std::string_view phase) {
    now_ = std::max(now_, round);
    if (phase == phase_) return;
    end_phase();
    phase_ = phase;
    ++phases_begun_;
  }

  void hear_row(const congest::TraceRow& row) {
    now_ = std::max(now_, row.round);
    loads_.add(row);
  }

  StoryStep conclude(const Json& result) override {
    now_ = result.value("rounds", now_);
    if (result.contains("rounds")) end_phase();
    while (!waiting_.empty()) tell_oldest();
    loads_.close(now_);
    busiest_ = loads_.busiest();
    return {"", phase_, {}, now_};
  }

  std::vector<Vertex> landmarks() const override {
    std::vector<Vertex> vertices;
    if (busiest_) vertices = {busiest_->from, busiest_->to};
    if (first_author_) vertices.push_back(*first_author_);
    return vertices;
  }

  Json page_fields(const DrawnPart& part) override {
    // Up to 3 MB of the page.
    constexpr std::size_t kMostDrawnLoads = 300'000;
    const auto drawn_loads = [&] {
      std::size_t count = 0;
      for (const LinkLoads::Period& period : loads_.periods()) {
        for (const LinkLoads::Load& load : period) {
          count += part.is_drawn(load.from) && part.is_drawn(load.to) ? 1U : 0U;
        }
      }
      return count;
    };
    while (drawn_loads() > kMostDrawnLoads) loads_.double_the_periods();

    Json periods = Json::array();
    for (const LinkLoads::Period& period : loads_.periods()) {
      periods.push_back(period_json(period, part));
    }
    Json tree = Json::array();
    for (const auto& [edge, round] : tree_) {
      if (const auto place = part.place_of(edge)) tree.push_back({*place, round});
    }
    return {{"roundsAPeriod", loads_.rounds_a_period()},
            {"periods", std::move(periods)},
            {"tree", std::move(tree)},
            {"busiest", busiest_ ? load_json(*busiest_, part) : Json()}};
  }

 private:
  bool can_join(const SharedStep& shared, const Note& note, std::string_view phase) const {
    const Note& first = shared.step.note;
    // Some nodes are still in a phase when the first has left it.
    return shared.phases_begun + 1 >= phases_begun_ && first.pattern == note.pattern &&
           shared.step.phase == phase &&
           (note.kind != Note::Kind::best_cut || first.text == note.text);
  }

  void enqueue(StoryStep step, std::unordered_set<Vertex> authors) {
    constexpr std::size_t kMostWaitingSteps = 32;
    // A node may write the last note of a phase in the round in which another has left it.
    const auto place = std::ranges::find_if(waiting_, [&](const SharedStep& later) {
      return later.authors.empty() && later.step.time == step.time &&
             later.step.phase == step.phase;
    });
    waiting_.insert(place, {std::move(step), phases_begun_, std::move(authors)});
    if (waiting_.size() > kMostWaitingSteps) tell_oldest();
  }

  void tell_oldest() {
    SharedStep& oldest = waiting_.front();
    std::vector<Vertex>& vertices = oldest.step.note.vertices;
    std::ranges::sort(vertices);
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    if (oldest.authors.size() > 1) {
      oldest.step.note.text +=
          composed(" (Likewise {}{}.)", how_many(oldest.authors.size() - 1, "other node"),
                   oldest.texts_differ ? ", with other values" : "")
              .text;
    }
    story.add(std::move(oldest.step));
    waiting_.pop_front();
  }

  void end_phase() {
    const congest::Round rounds = now_ - std::exchange(phase_since_, now_);
    if (rounds == 0) return;
    Note note = composed("The phase \"{}\" took {}, up to round {}.", phase_,
                         how_many(rounds, "round"), now_);
    note.pattern += phase_;
    enqueue({"network", phase_, std::move(note), now_}, {});
  }

  Json load_json(const LinkLoads::Load& load, const DrawnPart& part) const {
    return {{"from", names[load.from]},
            {"to", names[load.to]},
            {"bits", load.bits},
            {"edge", or_null(part.place_of({load.from, load.to}))}};
  }

  /// `loads` alternates an edge's place and its bits in the busier direction.
  Json period_json(const LinkLoads::Period& period, const DrawnPart& part) const {
    std::map<std::size_t, std::uint64_t> by_edge;
    std::uint64_t bits = 0;
    for (const LinkLoads::Load& load : period) {
      bits += load.bits;
      if (const auto place = part.place_of({load.from, load.to})) {
        by_edge[*place] = std::max(by_edge[*place], load.bits);
      }
    }
    std::vector<std::uint64_t> loads;
    for (const auto& [place, most] : by_edge) loads.insert(loads.end(), {place, most});
    Json fields{{"bits", bits}, {"links", period.size()}, {"loads", loads}};
    if (period.empty()) return fields;
    fields["busiest"] = load_json(std::ranges::max(period, {}, &LinkLoads::Load::bits), part);
    return fields;
  }

  std::deque<SharedStep> waiting_;
  std::string phase_ = "start";
  std::uint64_t phases_begun_ = 0;
  congest::Round phase_since_ = 0;
  congest::Round now_ = 0;
  /// As a rule the root.
  std::optional<Vertex> first_author_;
  std::vector<std::pair<Edge, congest::Round>> tree_;
  LinkLoads loads_;
  std::optional<LinkLoads::Load> busiest_;
};

}  // namespace

void follow_network(Explainer& explainer, const NamedGraph& input,
                    congest::Simulation& simulation) {
  if (!explainer.is_on()) return;
  auto narrator = std::make_unique<NetworkNarrator>(input.names,
                                                    explainer.wants_page() ? input.graph : Graph());
  NetworkNarrator* own = narrator.get();
  explainer.begin(std::move(narrator));
  simulation.on_note = [own](Note note, congest::Round round, std::string_view phase) {
    own->hear_note(std::move(note), round, phase);
  };
  simulation.on_phase = [own](congest::Round round, std::string_view phase) {
    own->hear_phase(round, phase);
  };
  if (!explainer.wants_page()) return;
  simulation.trace = [own, earlier = simulation.trace](const congest::TraceRow& row) {
    if (earlier) earlier(row);
    own->hear_row(row);
  };
}

}  // namespace menger
