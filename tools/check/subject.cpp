#include "tools/check/subject.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "menger/union_find.hpp"
#include "options/method_options.hpp"
#include "options/own_problem.hpp"
#include "protocols/settings.hpp"
#include "search/matching/two_colouring.hpp"
#include "tools/flags/problem_flags.hpp"
#include "tools/sweep/axes.hpp"
#include "tools/sweep/grid.hpp"

namespace menger {
namespace {

Problem problem_asked_by(const QuestionKind& question) {
  if (question.query == "sink") return Problem::sink_cut;
  if (question.query == "st" || question.query == "sets") return Problem::st_cut;
  return built_in_problem(question.problem);
}

/// The settings of all models, each with one value.
std::vector<Flag> checked_settings() {
  std::vector<Flag> flags = settings_of_all_models();
  for (Flag& flag : flags) flag.kind = Flag::Kind::single;
  return flags;
}

}  // namespace

Subject::Subject(const Options& options, const Extensions& extensions) : extensions_(extensions) {
  choose_method(options);
  for (const Flag& flag : checked_settings()) {
    if (!options.has(flag.name)) continue;
    const bool is_streamed_matcher =
        flag.name == "matcher" && flags_.text("protocol") == kStreamProtocol;
    if (!model_->has_setting(flag.name) && !is_streamed_matcher)
      throw InputError(fmt::format("--{} is not for the model {}", flag.name, model()));
    flags_.set(flag.name, options.text(flag.name));
  }
  if (options.has("error")) flags_.set("error", options.text("error"));
  search_settings_from(flags_);
  if (model_->check_settings != nullptr) model_->check_settings(flags_);

  options.choice("problem", problem_names(kBuiltInProblemNames, extensions.problems));
  const GraphProblem* own = own_problem_from(options, extensions.problems);
  const char* flag = has_parties() ? "protocol" : "algorithm";
  method_ = flags_.text(flag);
  const bool streams = has_parties() && method_ == kStreamProtocol;
  if (has_parties() && !streams && flags_.has("algorithm"))
    throw InputError("--algorithm goes with --protocol stream, or with --model");
  const MethodList methods =
      (streams ? find_sweep_model(kStreamModel) : model_)->methods(extensions, own);
  const MethodInfo& info =
      methods.info(flags_.choice(streams ? "algorithm" : flag, methods.names()));
  check_settings(methods, info, flags_);
  if (streams) method_ += ":" + info.name;
  choose_questions(options, info);
  cost_ = options.choice("cost", model_->costs);
}

void Subject::choose_method(const Options& options) {
  if (!options.has("protocol") && !options.has("algorithm"))
    throw InputError("missing --protocol NAME, or --model NAME and --algorithm NAME; see --help");
  std::vector<std::string_view> names;
  for (const SweepModel& model : sweep_models()) names.push_back(model.name);
  model_ = find_sweep_model(options.has("model") || options.has("protocol")
                                ? options.choice("model", names)
                                : std::string(kStreamModel));
  if (has_parties() != options.has("protocol"))
    throw InputError("--protocol is for two parties, and --model NAME takes --algorithm");
  flags_ = options.only(std::array<std::string_view, 2>{"protocol", "algorithm"});
  expand_streamed_protocol(flags_);
}

void Subject::choose_questions(const Options& options, const MethodInfo& method) {
  if (own_problem_from(options, extensions_.problems) != nullptr) {
    if (options.has("query")) throw InputError("--query is for --problem connectivity only");
    questions_.push_back({options.text("problem"), ""});
    return;
  }
  std::vector<QuestionKind> asked;
  for (const std::string_view problem : kBuiltInProblemNames) {
    if (options.text("problem", problem) != problem) continue;
    if (problem != kConnectivityProblem) {
      if (!options.has("query") && !has_parties()) asked.push_back({std::string(problem), ""});
      continue;
    }
    const Values queries = options.has("query")
                               ? choices(options, "query", kCheckedQueries)
                               : Values(kCheckedQueries.begin(), kCheckedQueries.end());
    for (const std::string& query : queries) asked.push_back({std::string(problem), query});
  }
  if (asked.empty())
    throw InputError("--protocol and --query are for --problem connectivity, or one of your own");
  for (const QuestionKind& question : asked) {
    if (method.answers.contains(problem_asked_by(question))) questions_.push_back(question);
  }
  if (questions_.empty())
    check_problem(method, has_parties() ? "protocol" : "algorithm",
                  problem_asked_by(asked.front()));
}

bool Subject::has_parties() const { return model() == kTwoPartyModel; }
bool Subject::has_stream() const { return model() == kStreamModel; }
bool Subject::needs_connected_graph() const { return model() == "congest"; }

bool Subject::admits(const TestCase& input) const {
  if (input.vertices == 0) return false;
  if (!needs_connected_graph() && input.problem != "matching") return true;
  UnionFind parts(input.vertices, unmetered());
  TwoColouring colours(input.vertices, unmetered());
  Vertex count = input.vertices;
  for (const CaseEdge& edge : input.edges) {
    if (parts.unite(edge.u, edge.v)) --count;
    if (input.problem == "matching" && !colours.separate(edge.u, edge.v)) return false;
  }
  return count == 1 || !needs_connected_graph();
}

Options Subject::options_for(const TestCase& input) const {
  Options options;
  for (const auto& [name, values] : flags_.values()) {
    if (name != "epsilon" || input.problem == "matching") options.set(name, values.back());
  }
  if (input.problem != kConnectivityProblem) options.set("problem", input.problem);
  if (input.problem == "cut-pairs") options.set("list", "yes");
  const Query& query = input.query;
  if (query.between_sets()) {
    options.set("from", fmt::format("{}", fmt::join(query.from, ",")));
    options.set("to", fmt::format("{}", fmt::join(query.to, ",")));
  }
  if (query.sink) options.set("sink", std::to_string(*query.sink));
  if (query.at_least) options.set("at-least", std::to_string(*query.at_least));
  options.set("seed", std::to_string(input.seed));
  return options;
}

std::vector<std::vector<Flag>> subject_flags(const Extensions& extensions) {
  return {
      {{"protocol", "NAME", "The protocol to test; stream:NAME runs an algorithm as one"},
       {"model", "NAME", "Of the algorithm: stream (default), parallel or congest"},
       {"algorithm", "NAME", "The algorithm to test, as in the model's command"},
       problem_flag(
           "Only connectivity, matching, cut-vertices or cut-pairs (all that the method answers)",
           extensions),
       {"query", "LIST",
        fmt::format("Only these questions about the connectivity: {}",
                    fmt::join(kCheckedQueries, ", ")),
        Flag::Kind::repeated},
       {"error", "P", "The chance of a wrong answer that the method is allowed (1e-6)"}},
      checked_settings()};
}

}  // namespace menger
