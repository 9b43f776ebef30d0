// The steps of a run, condensed as they come, so that a run of any length takes bounded memory.
#pragma once

#include <deque>
#include <map>
#include <memory>

#include "menger/io.hpp"
#include "menger/notes.hpp"

namespace menger {

struct StoryStep {
  enum class Type { note, message, result, failure };

  std::string who;
  std::string phase;
  Note note;
  /// In the model's unit: messages, passes, rounds or batches so far.
  std::uint64_t time = 0;
  Type type = Type::note;
  /// Of a message.
  std::uint64_t bits = 0;
  /// Between two parties, the bits so far in each phase.
  std::vector<std::uint64_t> totals = {};

  // Story sets the rest.

  /// The later steps of the same pattern that this one stands for, and their bits.
  std::uint64_t repeats = 0;
  std::uint64_t repeated_bits = 0;
  /// The latest notes of these kinds, even if they were condensed away.
  std::shared_ptr<const Note> best_cut = {};
  std::shared_ptr<const Note> held_edges = {};
};

class Story {
 public:
  /// What a person can still read through.
  static constexpr std::size_t kMostSteps = 200;

  /// Vertices that the graph lacks are dropped from the highlights.
  explicit Story(Vertex vertices) : vertex_count_(vertices) {}

  void add(StoryStep step);
  /// Ends the story, with `last` as its last step.
  std::vector<StoryStep> finish(StoryStep last);

 private:
  /// The steps of one pattern. Every `stride`-th is kept.
  struct Series {
    std::vector<std::uint64_t> kept;
    std::uint64_t seen = 0;
    std::uint64_t stride = 1;
  };

  void condense(StoryStep step);
  void thin_longest_series();

  Vertex vertex_count_;
  /// By their place in the run.
  std::map<std::uint64_t, StoryStep> kept_;
  std::map<std::string, Series> series_;
  /// The last steps stay as they are, since they show why a run failed.
  std::deque<StoryStep> latest_;
  std::uint64_t count_ = 0;
  std::size_t improvements_ = 0;
  std::size_t smallest_cut_ = ~std::size_t{0};
  std::shared_ptr<const Note> best_cut_;
  std::shared_ptr<const Note> held_edges_;
};

/// The step's sentence, with the user's names.
std::string sentence_of(const StoryStep& step, const VertexNames& names);

/// The note that Notes would write, for the steps that the simulators tell.
template <class... Parts>
Note composed(std::string_view text, const Parts&... parts) {
  struct OneNote final : Notebook {
    void add(Note written) override { note = std::move(written); }
    Note note;
  } one;
  const Notes write(&one);
  write(text, parts...);
  return std::move(one.note);
}

}  // namespace menger
