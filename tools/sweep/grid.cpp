#include "tools/sweep/grid.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>
#include <set>

#include "core/text.hpp"
#include "options/method_options.hpp"
#include "protocols/methods/methods.hpp"
#include "tools/flags/input.hpp"
#include "tools/sweep/axes.hpp"
#include "tools/sweep/model.hpp"

namespace menger {
namespace {

constexpr std::array<std::string_view, 2> kQueries{"global", "st"};
constexpr std::array<std::string_view, 4> kSweptProblems{kConnectivityProblem, "matching",
                                                         "cut-vertices", "cut-pairs"};

/// Each once, though models may share one.
std::vector<Flag> settings_of_all_models() {
  std::vector<Flag> flags;
  for (const SweepModel& model : sweep_models()) {
    for (const Flag& flag : model.settings) {
      if (std::ranges::find(flags, flag.name, &Flag::name) == flags.end()) flags.push_back(flag);
    }
  }
  return flags;
}

/// The methods that take a setting; none if it is the whole model's.
Values takers_of(std::string_view setting, const MethodList& methods) {
  Values names;
  for (const MethodInfo& method : methods.rows()) {
    if (method.takes(setting)) names.push_back(method.name);
  }
  return names;
}

bool has_setting(const SweepModel& model, std::string_view setting) {
  return std::ranges::find(model.settings, setting, &Flag::name) != model.settings.end();
}

class Grid {
 public:
  Grid(const Options& options, const Extensions& extensions) : options_(options) {
    for (const SweepModel& model : sweep_models()) methods_[model.name] = model.methods(extensions);
  }

  Rows runs() {
    const Rows questions = questions_about(graphs());
    const bool has_algorithms = options_.has("algorithm") || options_.has("model") ||
                                (options_.has("problem") && !options_.has("protocol"));
    if (options_.has("protocol") || !has_algorithms) add_protocols(questions);
    if (has_algorithms) add_algorithms(questions);
    if (options_.has("split") && !is_used("split")) throw InputError("--split needs --protocol");
    if (options_.has("order") && !is_used("order"))
      throw InputError("--order needs --algorithm, with --model stream");
    check_all_asked();
    record_file_flags();
    for (const Flag& flag : settings_of_all_models()) record_setting(flag);
    std::set<std::string> seen;
    std::erase_if(runs_, [&](const ResultRow& run) { return !seen.insert(run.run()).second; });
    return std::move(runs_);
  }

 private:
  Rows graphs() const {
    const Values families = options_.list("family");
    for (const std::string& family : families) parse_family(family);
    if (families.empty() && !options_.has("file"))
      throw InputError("a sweep needs --family or --file");
    if (families.empty() == options_.has("n")) throw InputError("--family and --n go together");
    for (const std::string& file : options_.all("file")) {
      std::error_code absent;
      if (file == "-" || std::filesystem::is_fifo(file, absent))
        throw InputError(fmt::format("--file {} is a pipe, and each run must read it anew", file));
    }
    Rows rows = times(times(Rows(1), "family", families), "size", numbers(options_, "n"));
    append_rows(rows, times(Rows(1), "file", options_.all("file")));
    return rows;
  }

  Rows questions_about(const Rows& graphs) const {
    Rows rows;
    for (const std::string& problem : choices(options_, "problem", kSweptProblems)) {
      const Values queries =
          problem == kConnectivityProblem ? choices(options_, "query", kQueries) : Values{""};
      append_rows(rows, times(times(graphs, "problem", {problem}), "query", queries));
    }
    rows = times(rows, "error", {fmt::format("{}", search_settings_from(options_).error)});
    return times(rows, "seed", options_.has("seeds") ? numbers(options_, "seeds") : Values{"1"});
  }

  Rows in_model(const SweepModel& model, const Rows& questions) const {
    Rows rows = times(questions, "model", {std::string(model.name)});
    if (model.axis.empty()) return rows;
    return times(rows, model.axis, choices(options_, model.axis, model.axis_values));
  }

  void add_protocols(Rows questions) {
    const Values names = options_.has("protocol") ? options_.list("protocol") : Values{"auto"};
    for (const ResultRow& run : times(Rows(1), "protocol", names)) {
      options_of(run).choice("protocol", methods_.at(kTwoPartyModel).names());
      options_of(run).choice("algorithm", methods_.at(kStreamModel).names());
    }
    std::erase_if(questions,
                  [](const ResultRow& row) { return row["problem"] != kConnectivityProblem; });
    if (questions.empty()) throw InputError("--protocol is for --problem connectivity only");
    append_rows(runs_,
                times(in_model(*find_sweep_model(kTwoPartyModel), questions), "protocol", names));
  }

  /// Each algorithm runs on those of the problems that it answers.
  void add_algorithms(const Rows& questions) {
    std::vector<std::string_view> model_names;
    for (const SweepModel& model : sweep_models()) {
      if (model.name != kTwoPartyModel) model_names.push_back(model.name);
    }
    const SweepModel& model = *find_sweep_model(options_.choice("model", model_names));
    const MethodList& methods = methods_.at(model.name);
    const bool is_named = options_.has("algorithm");
    const std::vector<std::string_view> all = methods.names();
    const Values names =
        is_named ? choices(options_, "algorithm", all) : Values(all.begin(), all.end());
    std::set<std::string> used;
    for (ResultRow& run : in_model(model, questions)) {
      for (const std::string& name : names) {
        if (!methods.info(name).answers.contains(problem_of(run))) continue;
        run.set("algorithm", name);
        append_rows(runs_, {run});
        used.insert(name);
        if (!is_named) break;
      }
    }
    for (const std::string& name : is_named ? names : Values()) {
      if (!used.contains(name))
        check_problem(methods.info(name), "algorithm", problem_of(questions.front()));
    }
  }

  bool is_used(std::string_view column) const {
    return std::ranges::any_of(runs_, [&](const ResultRow& run) { return !run[column].empty(); });
  }

  void check_all_asked() const {
    for (const char* flag : {"problem", "query"}) {
      for (const std::string& value : options_.list(flag)) {
        if (std::ranges::none_of(runs_, [&](const ResultRow& run) { return run[flag] == value; }))
          throw InputError(fmt::format("nothing in this sweep answers --{} {}", flag, value));
      }
    }
    if (runs_.empty()) throw InputError("nothing in this sweep finds the connectivity");
  }

  Values values_of(const Flag& flag) const {
    return flag.kind == Flag::Kind::repeated ? options_.list(flag.name) : options_.all(flag.name);
  }

  /// Notes the flag in the runs that it `applies` to, which are `described`.
  void record(const Flag& flag, const std::function<bool(const ResultRow&)>& applies,
              std::string_view described) {
    if (!options_.has(flag.name)) return;
    if (std::ranges::none_of(runs_, applies))
      throw InputError(fmt::format("--{} is for {} only", flag.name, described));
    Values words = values_of(flag);
    for (std::string& word : words) {
      word = flag.value.empty() ? flag.name : flags_word(flag.name, word);
    }
    for (const ResultRow& run : std::exchange(runs_, {})) {
      if (!applies(run)) {
        runs_.push_back(run);
        continue;
      }
      const std::string earlier = run["flags"].empty() ? "" : run["flags"] + ' ';
      for (const std::string& word : words) runs_.emplace_back(run).set("flags", earlier + word);
      check_run_count(runs_.size());
    }
  }

  void record_file_flags() {
    read_options_from(options_);
    core_from(options_);
    for (const std::vector<Flag>& flags : {file_flags(), part_flags()}) {
      for (const Flag& flag : flags)
        record(
            flag, [](const ResultRow& run) { return !run["file"].empty(); }, "--file");
    }
  }

  void record_setting(const Flag& flag) {
    std::set<std::string> users;
    for (const SweepModel& model : sweep_models()) {
      if (!has_setting(model, flag.name)) continue;
      const Values takers = takers_of(flag.name, methods_.at(model.name));
      users.insert(takers.begin(), takers.end());
      if (takers.empty()) users.insert(fmt::format("--model {}", model.name));
      if (model.check_settings == nullptr || !is_in_sweep(model)) continue;
      for (const std::string& value : values_of(flag)) model.check_settings({{flag.name, value}});
    }
    record(
        flag, [&](const ResultRow& run) { return takes(run, flag.name); },
        fmt::format("{}", fmt::join(users, " and ")));
  }

  bool is_in_sweep(const SweepModel& model) const {
    // The protocols come first, and the algorithms of one model after them.
    return runs_.front()["model"] == model.name || runs_.back()["model"] == model.name;
  }

  bool takes(const ResultRow& run, std::string_view setting) const {
    const SweepModel& model = *find_sweep_model(run["model"]);
    if (!has_setting(model, setting)) return false;
    const MethodList& methods = methods_.at(model.name);
    if (takers_of(setting, methods).empty()) return true;
    if (run["protocol"].empty()) return methods.info(run["algorithm"]).takes(setting);
    const Options named = options_of(run);
    if (named.text("protocol") != kStreamProtocol)
      return methods.info(run["protocol"]).takes(setting);
    return methods_.at(kStreamModel).info(named.text("algorithm", "auto")).takes(setting);
  }

  const Options& options_;
  std::map<std::string_view, MethodList> methods_;
  Rows runs_;
};

}  // namespace

std::vector<std::vector<Flag>> grid_flags() {
  constexpr auto kMany = Flag::Kind::repeated;
  return {
      {{"family", "LIST", "As in gen, with parameters after colons: gnp,planted:side=20", kMany},
       {"n", "LIST", "The families' sizes", kMany},
       {"file", "FILE", "A graph file; may be repeated", kMany},
       {"protocol", "LIST", "Two-party protocols (auto); stream:NAME runs an algorithm as one",
        kMany},
       {"split", "LIST", "Their splits (random)", kMany},
       {"model", "NAME", "Of the algorithms: stream (default), parallel or congest"},
       {"algorithm", "LIST", "That model's algorithms, as in its command", kMany},
       {"order", "LIST", "A stream's edge orders (file)", kMany},
       {"problem", "LIST", "connectivity (default), matching, cut-vertices or cut-pairs", kMany},
       {"query", "LIST", "global (default), or st for the cut between a hard pair", kMany},
       {"seeds", "LIST", "Numbers and ranges, such as 1-5 (1)", kMany},
       {"error", "P", "Bound on the chance that a cut is not minimum (1e-6)"}},
      file_flags(),
      part_flags(),
      settings_of_all_models()};
}

Rows grid_from(const Options& options, const Extensions& extensions) {
  return Grid(options, extensions).runs();
}

Problem problem_of(const ResultRow& run) {
  const std::string name = run["problem"];
  if (name == "matching") return Problem::matching;
  if (name == "cut-vertices") return Problem::cut_vertices;
  if (name == "cut-pairs") return Problem::cut_pairs;
  return run["query"] == "st" ? Problem::st_cut : Problem::global_cut;
}

}  // namespace menger
