#include <thread>

#include "menger/components.hpp"
#include "menger/cuts.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

struct Interrupt : std::exception {};

/// The job must report on this thread, and end with whichever of its reports throws.
void require_interruptible(const std::function<void(const SolveOptions&)>& job) {
  const std::thread::id caller = std::this_thread::get_id();
  const auto reports_until = [&](int last, unsigned threads) {
    int reports = 0;
    bool is_sound = true;
    const auto report = [&](std::uint64_t done, std::uint64_t total) {
      is_sound = is_sound && std::this_thread::get_id() == caller && done <= total;
      if (++reports == last) throw Interrupt();
    };
    try {
      job({threads, report});
    } catch (const Interrupt&) {
      REQUIRE(reports == last);
    }
    REQUIRE(is_sound);
    return reports;
  };
  const int all = reports_until(0, 1);
  REQUIRE(all >= 3);
  for (const int last : {1, all / 2, all}) REQUIRE(reports_until(last, 1) == last);
  // With helpers the number of reports varies.
  for (const int last : {1, all / 8 + 1}) REQUIRE(reports_until(last, 3) <= last);
}

TEST_CASE("every search reports progress and stops if the report throws") {
  const Graph expander = regular(6000, 8, 1).graph();
  const Graph dense = circulant(500, 250).graph();
  const Graph ring = circulant(5000, 16).graph();
  const Graph cycle = circulant(20'000, 2).graph();
  for (const Graph* graph : {&expander, &dense, &ring, &cycle}) {
    require_interruptible([&](const SolveOptions& options) { solve(*graph, {}, options); });
    require_interruptible(
        [&](const SolveOptions& options) { minimum_cuts(*graph, {}, 200, options); });
    require_interruptible(
        [&](const SolveOptions& options) { component_hierarchy(*graph, options); });
  }
  const Query ends{{0}, {2500}, {}, {}};
  require_interruptible([&](const SolveOptions& options) { solve(ring, ends, options); });
  require_interruptible([&](const SolveOptions& options) { k_components(ring, 10, options); });
}

}  // namespace
}  // namespace menger::testing
