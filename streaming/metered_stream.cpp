#include "streaming/metered_stream.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace menger {

void MeteredStream::run_pass(std::string_view purpose, detail::Pass& pass,
                             std::size_t stack_bytes) {
  if (has_deletions_ && !pass.takes_deletions()) throw refusal_of_deletions("the algorithm");
  if (passes_left() <= (reserves_last_pass_ ? 1 : 0)) {
    throw OutOfPasses(fmt::format("the algorithm needs another pass ({}), over the limit of {}",
                                  purpose, counted(limits_.passes, "pass", "passes")));
  }
  meter_.charge(stack_bytes);
  const auto count_pass = [&] {
    meter_.refund(stack_bytes);
    passes_.push_back({std::string(purpose), meter_.take_recent_peak_bits()});
  };
  try {
    replay_(purpose, pass);
  } catch (...) {
    // The algorithm may catch this and go on, with what it has seen of the edges.
    count_pass();
    throw;
  }
  count_pass();
  if (on_pass) on_pass(passes_.back());
}

StreamCosts MeteredStream::costs() {
  if (!passes_.empty()) {
    passes_.back().space_bits = std::max(passes_.back().space_bits, meter_.take_recent_peak_bits());
  }
  return {passes_, meter_.peak_bits()};
}

DeletionsRefused refusal_of_deletions(std::string_view algorithm) {
  return DeletionsRefused(fmt::format(
      "{} cannot take a stream with deletions; use --algorithm auto, absorb, store or forest",
      algorithm));
}

}  // namespace menger
