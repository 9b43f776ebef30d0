#include "tools/reports/matching_report.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace menger {
namespace {

constexpr std::size_t kMostPairsShown = 10;
constexpr std::size_t kMostCoverNamesShown = 20;

std::string listing_of_pairs(const VertexNames& names, std::span<const Edge> pairs) {
  std::string text;
  for (const auto [u, v] : pairs.first(std::min(kMostPairsShown, pairs.size()))) {
    text += (text.empty() ? "" : ", ") + listing(names, std::array{u, v}, 2);
  }
  if (pairs.size() > kMostPairsShown) text += " ... (--json lists them)";
  return pairs.empty() ? "none" : text;
}

}  // namespace

Flag epsilon_flag() {
  return {"epsilon", "E", "Stop at a matching proved to be within 1 - E of the largest (0)"};
}

double epsilon_from(const Options& options) { return options.real("epsilon", 0, 1).value_or(0); }

void check_epsilon(const Options& options, Problem problem) {
  if (epsilon_from(options) > 0 && problem != Problem::matching) {
    throw InputError("--epsilon above 0 needs --problem matching; a cut is always a minimum one");
  }
}

void report_matching(Report& report, const VertexNames& names, std::uint64_t edges,
                     const Matching& matching, double epsilon) {
  const auto& [pairs, cover, fractional_size] = matching;
  report.graph_fields(names.size(), edges);
  report.field("problem", "matching");
  report.field("epsilon", epsilon);
  report.field("matching_size", pairs.size());
  report.field("cover_size", cover.size());
  if (fractional_size) report.field("fractional_size", *fractional_size);
  report.field("matching", names_of(names, pairs));
  report.field("cover", names_of(names, cover));

  const std::string proof =
      pairs.size() == cover.size()
          ? "the largest: a cover has as many vertices"
          : "of at most " + with_commas(cover.size()) + ", the size of a cover";
  report.line("matching", fmt::format("{}, {}", counted(pairs.size(), "pair"), proof));
  report.line("pairs", listing_of_pairs(names, pairs));
  report.line("cover", listing(names, cover, kMostCoverNamesShown));
  report.describe_size(names.size(), edges);
}

}  // namespace menger
