#include "tools/flags/solver_flags.hpp"

#include <fmt/format.h>

#include "core/threads.hpp"
#include "tools/flags/flags.hpp"

namespace menger {

Flag threads_flag() {
  return {"threads", "N", "Threads to use (all cores); the answer does not depend on it"};
}

std::vector<Flag> end_flags() {
  std::vector<Flag> flags = query_flags();
  std::erase_if(flags, [](const Flag& flag) { return flag.name == "at-least"; });
  return flags;
}

SolveOptions solve_options_from(const Invocation& call) {
  constexpr Vertex kMostThreads = 1024;
  const auto show = [&console = call.console](std::uint64_t done, std::uint64_t total) {
    if (!console.wants_progress()) return;
    console.show_progress(
        fmt::format("settled {} of {} vertices", with_commas(done), with_commas(total)));
  };
  return {.threads = call.options.count("threads", 1, kMostThreads).value_or(available_threads()),
          .progress = show,
          .any_minimum_cut = true};
}

void refuse_beside(const Options& options, std::string_view what,
                   std::initializer_list<std::string_view> others) {
  for (const std::string_view other : others) {
    if (options.has(other)) throw InputError(fmt::format("--{} does not go with {}", other, what));
  }
}

}  // namespace menger
