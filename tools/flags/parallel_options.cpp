#include "tools/flags/parallel_options.hpp"

#include <array>

namespace menger {

std::vector<Flag> parallel_method_flags() {
  return {{"constants", "tuned|paper", "Our clustering (tuned), or Algorithm 1 of Blikstad et al."},
          {"trials", "KIND", "reduction: both (default), or only sources or isolating"}};
}

std::string_view default_parallel_method(const Options& options) {
  const bool is_for_reduction =
      options.has("constants") || options.has("clusters") || options.has("trials");
  return is_for_reduction ? "reduction" : "auto";
}

parallel::Settings parallel_settings_from(const Options& options) {
  // In the order of TrialKinds.
  constexpr std::array<std::string_view, 3> kTrialNames{"both", "sources", "isolating"};
  const auto kind = std::ranges::find(kTrialNames, options.choice("trials", kTrialNames));
  const SearchSettings shared = search_settings_from(options);
  return {.seed = shared.seed,
          .error = shared.error,
          .paper_constants = shared.paper_constants,
          .trials = static_cast<parallel::TrialKinds>(kind - kTrialNames.begin())};
}

}  // namespace menger
