#include "tools/explain/story.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/notes.hpp"
#include "core/text.hpp"
#include "tools/cli/console.hpp"

namespace menger {
namespace {

constexpr std::size_t kLatestSteps = 12;
/// Further patterns count as one, so that some series can always be thinned.
constexpr std::size_t kMostPatterns = 150;

void stand_for(StoryStep& kept, const StoryStep& dropped) {
  kept.repeats += 1 + dropped.repeats;
  kept.repeated_bits += dropped.bits + dropped.repeated_bits;
}

}  // namespace

void Story::add(StoryStep step) {
  Note& note = step.note;
  const auto is_unknown = [&](Vertex v) { return v >= vertex_count_; };
  std::erase_if(note.vertices, is_unknown);
  std::erase_if(note.side, is_unknown);
  std::erase_if(note.edges, [&](Edge edge) { return is_unknown(edge.u) || is_unknown(edge.v); });
  if (note.kind == Note::Kind::best_cut) best_cut_ = std::make_shared<const Note>(note);
  if (note.kind == Note::Kind::held_edges) {
    held_edges_ = std::make_shared<const Note>(Note{.edges = std::move(note.edges)});
    note.edges.clear();
  }
  step.best_cut = best_cut_;
  step.held_edges = held_edges_;
  latest_.push_back(std::move(step));
  if (latest_.size() <= kLatestSteps) return;
  condense(std::move(latest_.front()));
  latest_.pop_front();
}

void Story::condense(StoryStep step) {
  const std::uint64_t place = count_++;
  if (step.note.kind == Note::Kind::best_cut && step.note.vertices.size() < smallest_cut_) {
    smallest_cut_ = step.note.vertices.size();
    ++improvements_;
    kept_.emplace(place, std::move(step));
    return;
  }
  const bool has_own_series = series_.size() < kMostPatterns || series_.contains(step.note.pattern);
  Series& series = series_[has_own_series ? step.note.pattern : std::string()];
  if (series.seen++ % series.stride != 0) return stand_for(kept_.at(series.kept.back()), step);
  series.kept.push_back(place);
  kept_.emplace(place, std::move(step));
  if (kept_.size() + kLatestSteps > kMostSteps + improvements_) thin_longest_series();
}

void Story::thin_longest_series() {
  Series& series = std::ranges::max_element(series_, {}, [](const auto& entry) {
                     return entry.second.kept.size();
                   })->second;
  std::vector<std::uint64_t> every_other;
  for (std::size_t i = 0; i < series.kept.size(); ++i) {
    if (i % 2 == 0) {
      every_other.push_back(series.kept[i]);
    } else {
      stand_for(kept_.at(every_other.back()), kept_.extract(series.kept[i]).mapped());
    }
  }
  series.kept = std::move(every_other);
  series.stride *= 2;
}

std::vector<StoryStep> Story::finish(StoryStep last) {
  add(std::move(last));
  std::vector<StoryStep> steps;
  steps.reserve(kept_.size() + latest_.size());
  for (auto& [place, step] : kept_) steps.push_back(std::move(step));
  for (StoryStep& step : latest_) steps.push_back(std::move(step));
  return steps;
}

std::string sentence_of(const StoryStep& step, const VertexNames& names) {
  std::string text = with_marks_replaced(step.note.text, [&](Vertex v) {
    return v < names.size() ? names[v] : fmt::format("(no vertex {})", v);
  });
  if (step.repeats > 0) {
    text +=
        fmt::format(" ({} more like it{}.)", with_commas(step.repeats),
                    step.repeated_bits > 0 ? ", of " + with_commas(step.repeated_bits, "bit") : "");
  }
  return text;
}

}  // namespace menger
