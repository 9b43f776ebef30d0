#include "tools/sweep/grid.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "core/split.hpp"
#include "core/text.hpp"
#include "options/method_options.hpp"
#include "options/own_problem.hpp"
#include "protocols/methods/methods.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/parallel_options.hpp"
#include "tools/sweep/graph_files.hpp"
#include "tools/sweep/model.hpp"

namespace menger {
namespace {

constexpr std::array<std::string_view, 2> kQueries{"global", "st"};

Flag swept_bound_flag() {
  return {"at-least", "LIST", "Only decide whether the connectivity is K or more, for each K",
          Flag::Kind::repeated};
}

Problem problem_of(const ResultRow& run) {
  return run["query"] == "st" ? Problem::st_cut : built_in_problem(run["problem"]);
}

/// The methods that take a setting; none if it is the whole model's.
Values takers_of(std::string_view setting, const MethodList& methods) {
  Values names;
  for (const MethodInfo& method : methods.rows()) {
    if (method.takes(setting)) names.push_back(method.name);
  }
  return names;
}

class Grid {
 public:
  Grid(const Options& options, const Extensions& extensions, bool counts_graphs)
      : options_(options), extensions_(extensions), counts_graphs_(counts_graphs) {}

  Rows runs() {
    const Rows questions = questions_about(graphs());
    const bool has_algorithms = options_.has("algorithm") || options_.has("model") ||
                                (options_.has("problem") && !options_.has("protocol"));
    if (options_.has("protocol") || !has_algorithms) add_protocols(questions);
    if (has_algorithms) add_algorithms(questions);
    if (options_.has("split") && !is_used("split"))
      throw InputError("--split needs --protocol, or --order alice-first");
    if (options_.has("order") && !is_used("order"))
      throw InputError("--order needs --algorithm, with --model stream");
    check_all_asked();
    check_splits();
    record_file_flags();
    for (const std::string& bound : options_.list("at-least"))
      Options{{"at-least", bound}}.count("at-least");
    record(
        swept_bound_flag(),
        [](const ResultRow& run) { return run["problem"] == kConnectivityProblem; },
        "--problem connectivity");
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
    Rows rows = times(times(Rows(1), "family", families), "size", numbers(options_, "n"));
    append_rows(rows, rows_for_files(options_, counts_graphs_));
    return rows;
  }

  Rows questions_about(const Rows& graphs) const {
    Rows rows;
    for (const std::string& problem :
         choices(options_, "problem", problem_names(kBuiltInProblemNames, extensions_.problems))) {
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
    Rows all;
    for (const ResultRow& run :
         times(rows, model.axis, choices(options_, model.axis, model.axis_values))) {
      const bool needs_split = run["order"] == kAliceFirst;
      append_rows(all, needs_split
                           ? times({run}, "split", choices(options_, "split", kInstanceSplitNames))
                           : Rows{run});
    }
    return all;
  }

  /// Built when first needed, so that a user's problem may be one that some model cannot take.
  const MethodList& methods_of(std::string_view model, const std::string& problem) const {
    const auto own = extensions_.problems.find(problem);
    const GraphProblem* known = own == extensions_.problems.end() ? nullptr : &own->second;
    const auto [entry, is_new] = methods_.try_emplace({std::string(model), known});
    if (is_new) entry->second = find_sweep_model(model)->methods(extensions_, known);
    return entry->second;
  }

  /// Those of the model for any of the problems that are asked.
  std::vector<std::string_view> method_names(std::string_view model, const Rows& questions) const {
    std::set<std::string> problems;
    for (const ResultRow& row : questions) problems.insert(row["problem"]);
    std::vector<std::string_view> names;
    for (const std::string& problem : problems) {
      for (const std::string_view name : methods_of(model, problem).names()) {
        if (std::ranges::find(names, name) == names.end()) names.push_back(name);
      }
    }
    return names;
  }

  bool has_method(std::string_view model, const ResultRow& run, const std::string& name) const {
    const std::vector<MethodInfo>& rows = methods_of(model, run["problem"]).rows();
    return std::ranges::find(rows, name, &MethodInfo::name) != rows.end();
  }

  /// Each protocol runs on those of the problems that have it.
  void add_protocols(Rows questions) {
    std::erase_if(questions, [](const ResultRow& row) {
      return built_in_problem(row["problem"]) != Problem::global_cut;
    });
    if (questions.empty())
      throw InputError("--protocol is for --problem connectivity only, or for one of your own");
    std::vector<std::pair<std::string, Options>> named;
    for (const ResultRow& run : times(Rows(1), "protocol", options_.list("protocol"))) {
      const Options& parts = named.emplace_back(run["protocol"], options_of(run)).second;
      parts.choice("protocol", method_names(kTwoPartyModel, questions));
      parts.choice("algorithm", method_names(kStreamModel, questions));
    }
    for (const ResultRow& run : in_model(*find_sweep_model(kTwoPartyModel), questions)) {
      Values names;
      if (named.empty())
        names.push_back(methods_of(kTwoPartyModel, run["problem"]).rows().front().name);
      for (const auto& [name, parts] : named) {
        if (has_method(kTwoPartyModel, run, parts.text("protocol")) &&
            (!parts.has("algorithm") || has_method(kStreamModel, run, parts.text("algorithm"))))
          names.push_back(name);
      }
      append_rows(runs_, times({run}, "protocol", names));
    }
  }

  /// Each algorithm runs on those of the problems that it answers.
  void add_algorithms(const Rows& questions) {
    std::vector<std::string_view> model_names;
    for (const SweepModel& model : sweep_models()) {
      if (model.name != kTwoPartyModel) model_names.push_back(model.name);
    }
    const SweepModel& model = *find_sweep_model(options_.choice("model", model_names));
    const bool is_named = options_.has("algorithm");
    const std::vector<std::string_view> all = method_names(model.name, questions);
    if (all.empty())
      throw InputError(fmt::format("--model {} takes no problem of your own", model.name));
    Values names = is_named ? choices(options_, "algorithm", all) : Values(all.begin(), all.end());
    if (!is_named && model.name == "parallel")
      names = {std::string(default_parallel_method(options_))};
    std::set<std::string> used;
    for (ResultRow& run : in_model(model, questions)) {
      for (const std::string& name : names) {
        if (!has_method(model.name, run, name) ||
            !methods_of(model.name, run["problem"]).info(name).answers.contains(problem_of(run)))
          continue;
        run.set("algorithm", name);
        append_rows(runs_, {run});
        used.insert(name);
        if (!is_named) break;
      }
    }
    for (const std::string& name : is_named ? names : Values()) {
      if (!used.contains(name))
        check_problem(methods_of(model.name, "").info(name), "algorithm",
                      problem_of(questions.front()));
    }
  }

  bool is_used(std::string_view column) const {
    return std::ranges::any_of(runs_, [&](const ResultRow& run) { return !run[column].empty(); });
  }

  void check_splits() const {
    for (const ResultRow& run : runs_) {
      if ((run["split"] == "own" || run["split"] == "hard") && !run["family"].starts_with("or-and"))
        throw InputError(fmt::format("--split {} is for --family or-and only", run["split"]));
    }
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
      if (!model.has_setting(flag.name)) continue;
      const Values takers = takers_of(flag.name, methods_of(model.name, ""));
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
    if (!model.has_setting(setting))
      return setting == "matcher" && run["protocol"] == fmt::format("{}:sketch", kStreamProtocol);
    if (takers_of(setting, methods_of(model.name, "")).empty()) return true;
    const MethodList& methods = methods_of(model.name, run["problem"]);
    if (run["protocol"].empty()) return methods.info(run["algorithm"]).takes(setting);
    const Options named = options_of(run);
    if (named.text("protocol") != kStreamProtocol)
      return methods.info(run["protocol"]).takes(setting);
    return named.has("algorithm") &&
           methods_of(kStreamModel, run["problem"]).info(named.text("algorithm")).takes(setting);
  }

  const Options& options_;
  const Extensions& extensions_;
  bool counts_graphs_;
  mutable std::map<std::pair<std::string, const GraphProblem*>, MethodList> methods_;
  Rows runs_;
};

}  // namespace

std::vector<std::vector<Flag>> grid_flags() {
  constexpr auto kMany = Flag::Kind::repeated;
  return {
      {{"family", "LIST", "As in gen, with parameters after colons: gnp,planted:side=20", kMany},
       {"n", "LIST", "The families' sizes", kMany},
       {"file", "FILE", "A graph file, or a file of many; may be repeated", kMany},
       {"graphs", "LIST", "Only these graphs of each file, counted from 1", kMany},
       {"protocol", "LIST", "Two-party protocols (auto); stream:NAME runs an algorithm as one",
        kMany},
       {"split", "LIST", "Their splits (random); for or-and also own and hard", kMany},
       {"model", "NAME", "Of the algorithms: stream (default), parallel or congest"},
       {"algorithm", "LIST", "That model's algorithms, as in its command", kMany},
       {"order", "LIST", "A stream's edge orders (file); alice-first follows --split", kMany},
       {"problem", "LIST", "connectivity (default), matching, cut-vertices, cut-pairs, or your own",
        kMany},
       {"query", "LIST", "global (default), or st for the cut between the pair that gen prints",
        kMany},
       swept_bound_flag(),
       {"seeds", "LIST", "Numbers and ranges, such as 1-5 (1)", kMany},
       {"error", "P", "Bound on the chance that a cut is not minimum (1e-6)"}},
      file_flags(),
      part_flags(),
      settings_of_all_models()};
}

Rows grid_from(const Options& options, const Extensions& extensions) {
  return Grid(options, extensions, true).runs();
}

ResultRow single_run_from(const Options& options, const Extensions& extensions) {
  return Grid(options, extensions, false).runs().at(0);
}

}  // namespace menger
