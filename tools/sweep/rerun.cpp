// From a row to a shell command that shows its run.
#include <fmt/format.h>

#include "tools/processes/shell.hpp"
#include "tools/sweep/grid.hpp"
#include "tools/sweep/model.hpp"

namespace menger {
namespace {

std::vector<std::string> words_to_generate(const ResultRow& run) {
  auto [family, parameters] = parse_family(run["family"]);
  if (parameters.has("from-disjointness")) parameters.set("from-disjointness", "yes");
  std::vector<std::string> words{"gen",       family,   "--n",      run["size"],
                                 "--shuffle", "--seed", run["seed"]};
  append_flag_words(words, parameters);
  return words;
}

/// The model's own command, but for the graph.
std::vector<std::string> words_to_run(const ResultRow& run, const std::vector<std::string>& graph) {
  std::vector<std::string> words{run["model"] == kTwoPartyModel ? "run" : run["model"]};
  words.insert(words.end(), graph.begin(), graph.end());
  Options options;
  const Options given = options_of(run);
  for (const auto& [name, values] : given.values()) {
    const bool is_default = (name == "problem" && values.back() == kConnectivityProblem) ||
                            (name == "error" && values.back() == "1e-06");
    if (!is_default) options.set(name, values.back());
  }
  for (const char* column : {"order", "from", "to"}) {
    if (!run[column].empty()) options.set(column, run[column]);
  }
  if (!run["split"].empty() && graph.size() == 1) options.set("split", run["split"]);
  if (run["problem"] == "cut-pairs") options.set("list", "yes");
  append_flag_words(words, options);
  words.emplace_back("--check");
  return words;
}

}  // namespace

std::string command_for(const ResultRow& run) {
  const std::string file = (run["file"].starts_with('-') ? "./" : "") + run["file"];
  const bool is_a_line = !run["graph"].empty() && file.ends_with(".g6");
  // Only a sweep can make these runs.
  if (run["order"] == kAliceFirst || (!run["graph"].empty() && !is_a_line) ||
      (run["query"] == "st" && run["from"].empty())) {
    std::vector<std::string> words = flags_for(run);
    words.insert(words.begin(), "sweep");
    words.insert(words.end(), {"--check", "--output=" + stem_for_runs(run.run()) + ".csv"});
    return own_shell_command(words);
  }
  if (is_a_line) {
    return fmt::format("sed -n {}p {} | {}", shell_word(run["graph"]), shell_word(file),
                       own_shell_command(words_to_run(run, {"-"})));
  }
  if (!file.empty()) return own_shell_command(words_to_run(run, {file}));

  std::vector<std::string> generate = words_to_generate(run);
  if (run["split"] != "own" && run["split"] != "hard") {
    generate.insert(generate.end(), {"--output", "-"});
    return own_shell_command(generate) + " | " + own_shell_command(words_to_run(run, {"-"}));
  }
  const std::string stem = stem_for_runs(run.run());
  const std::vector<std::string> shares{"--alice", stem + ".alice", "--bob", stem + ".bob"};
  generate.insert(generate.end(), shares.begin(), shares.end());
  generate.insert(generate.end(), {"--split", run["split"]});
  return own_shell_command(generate) + " >&2 && " + own_shell_command(words_to_run(run, shares));
}

}  // namespace menger
