// From a row back to the flags that it stands for.
#include <fmt/format.h>

#include "core/random.hpp"
#include "core/text.hpp"
#include "protocols/methods/methods.hpp"
#include "tools/flags/family_flags.hpp"
#include "tools/sweep/grid.hpp"

namespace menger {
namespace {

std::vector<std::string> further_flags(const ResultRow& run) {
  if (run["flags"].empty()) return {};
  std::vector<std::string> words = split_at(run["flags"], ' ');
  for (std::string& word : words) word = replaced(replaced(word, "%20", " "), "%25", "%");
  return words;
}

std::string_view flag_of_column(std::string_view column) {
  if (column == "size") return "n";
  if (column == "graph") return "graphs";
  return column == "seed" ? "seeds" : column;
}

}  // namespace

std::string flags_word(std::string_view name, std::string_view value) {
  return replaced(replaced(fmt::format("{}={}", name, value), "%", "%25"), " ", "%20");
}

std::string stem_for_runs(std::string_view runs) {
  return fmt::format("{:016x}", Random(0, runs).next());
}

std::vector<std::string> flags_for(const ResultRow& run) {
  std::vector<std::string> words;
  for (const auto& [column, cell] : run.run_cells()) {
    if (column != "flags") words.push_back(fmt::format("--{}={}", flag_of_column(column), cell));
  }
  for (const std::string& word : further_flags(run)) words.push_back("--" + word);
  return words;
}

void expand_streamed_protocol(Options& options) {
  const std::string prefix = fmt::format("{}:", kStreamProtocol);
  const std::string name = options.text("protocol");
  if (!name.starts_with(prefix)) return;
  options.set("protocol", std::string(kStreamProtocol));
  options.set("algorithm", name.substr(prefix.size()));
}

Options options_of(const ResultRow& run) {
  Options options;
  for (const char* column : {"protocol", "algorithm", "problem", "seed", "error"}) {
    if (!run[column].empty()) options.set(column, run[column]);
  }
  expand_streamed_protocol(options);
  for (const std::string& word : further_flags(run)) {
    const std::size_t equals = word.find('=');
    options.set(word.substr(0, equals),
                equals == std::string::npos ? "yes" : word.substr(equals + 1));
  }
  return options;
}

std::pair<std::string, Options> parse_family(const std::string& specification) {
  const std::vector<std::string> parts = split_at(specification, ':');
  Options parameters;
  for (const std::string& part : std::span(parts).subspan(1)) {
    const std::string name = part.substr(0, part.find('='));
    if (std::ranges::find(kFamilyParameters, name) == kFamilyParameters.end() || name == "n") {
      throw InputError(fmt::format("{} is not a family's parameter; write it as in planted:side=20",
                                   quoted_text(part)));
    }
    parameters.set(name, part.substr(part.find('=') + 1));
  }
  check_family(parts[0], parameters);
  return {parts[0], parameters};
}

}  // namespace menger
