#pragma once

#include <limits>

#include "menger/stream.hpp"

namespace menger {

struct StreamLimits {
  static constexpr std::uint64_t kNone = std::numeric_limits<std::uint64_t>::max();

  std::uint64_t space_bits = kNone;
  std::uint64_t passes = kNone;
};

struct PassRecord {
  std::string purpose;
  /// The peak from the end of the pass before; for the last pass, to the end of the run.
  std::uint64_t space_bits;
};

struct StreamCosts {
  std::vector<PassRecord> passes;
  std::uint64_t peak_space_bits = 0;
};

/// Counts passes and space, whatever `replay` takes the edges from.
class MeteredStream final : public EdgeStream {
 public:
  using Replay = std::function<void(std::string_view purpose, detail::Pass&)>;

  /// If `deletes`, then `replay` gets only passes that take deletions.
  MeteredStream(Vertex vertices, Replay replay, StreamLimits limits = {}, bool deletes = false)
      : vertices_(vertices),
        has_deletions_(deletes),
        replay_(std::move(replay)),
        limits_(limits),
        meter_(limits.space_bits) {}

  Vertex vertex_count() const override { return vertices_; }
  Memory memory() override { return Memory(&meter_); }
  bool has_deletions() const override { return has_deletions_; }
  const StreamLimits& limits() const { return limits_; }
  std::uint64_t passes_left() const { return limits_.passes - passes_.size(); }
  /// While it is on, the last allowed pass is refused too.
  void reserve_last_pass(bool is_on) { reserves_last_pass_ = is_on; }
  /// Call once the algorithm is done.
  StreamCosts costs();

  /// Hears of each pass when it has ended.
  std::function<void(const PassRecord&)> on_pass;

 private:
  void run_pass(std::string_view purpose, detail::Pass& pass, std::size_t stack_bytes) override;

  Vertex vertices_;
  bool has_deletions_;
  Replay replay_;
  StreamLimits limits_;
  bool reserves_last_pass_ = false;
  SpaceMeter meter_;
  std::vector<PassRecord> passes_;
};

/// The pass limit was reached, before the pass began.
struct OutOfPasses : LimitError {
  using LimitError::LimitError;
};

/// What to throw when `algorithm` has thrown DeletionsRefused, which does not know its name.
DeletionsRefused refusal_of_deletions(std::string_view algorithm);

}  // namespace menger
