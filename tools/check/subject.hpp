// The method under test, and what one run of it shows.
#pragma once

#include "tools/check/test_case.hpp"
#include "tools/cli/command.hpp"
#include "tools/sweep/model.hpp"

namespace menger {

struct Observation {
  enum class Kind {
    correct,
    wrong,
    /// It threw InputError, with which a method may refuse a question.
    rejected,
    /// It does not take deletions, or the input is over one of its limits.
    declined,
    threw,
    crashed,
    hung,
    unrepeatable,
  };

  Kind kind = Kind::correct;
  std::string cause = {};
  /// As the method stated it.
  double error_bound = 0;
  /// In the subject's `cost`.
  double cost = 0;
  /// Of the answer and all counts. Equal for equal runs.
  std::uint64_t digest = 0;

  bool has_answer() const { return kind == Kind::correct || kind == Kind::wrong; }
  bool has_failed() const { return !has_answer() && kind != Kind::declined; }
};

/// A kind of question, of which a case holds one instance.
struct QuestionKind {
  /// As --problem and --query name it. Only the connectivity has queries.
  std::string problem;
  std::string query;
  bool takes_deletions = false;

  const std::string& name() const { return query.empty() ? problem : query; }
};

inline constexpr std::array<std::string_view, 6> kCheckedQueries{"global", "sink",     "st",
                                                                 "sets",   "at-least", "connected"};

class Subject {
 public:
  /// From --protocol, or --model and --algorithm, and the rest. Throws InputError for bad flags.
  Subject(const Options& options, const Extensions& extensions);

  std::string_view model() const { return model_->name; }
  const std::string& method() const { return method_; }
  const Extensions& extensions() const { return extensions_; }
  /// The column of a sweep that `Observation::cost` stands for.
  const std::string& cost() const { return cost_; }
  /// Those that the method's row in its table lists, and that the flags leave.
  const std::vector<QuestionKind>& questions() const { return questions_; }

  bool has_parties() const;
  bool has_stream() const;
  bool needs_connected_graph() const;
  /// Whether the model can pose this case: a network is connected, and a matching bipartite.
  bool admits(const TestCase& input) const;

  /// The flags with which the model's own command makes this run, but for the graph.
  Options options_for(const TestCase& input) const;

 private:
  void choose_method(const Options& options);
  void choose_questions(const Options& options, const MethodInfo& method);

  const Extensions& extensions_;
  const SweepModel* model_ = nullptr;
  Options flags_;
  std::string method_;
  std::string cost_;
  std::vector<QuestionKind> questions_;
};

/// The flags that Subject reads.
std::vector<std::vector<Flag>> subject_flags(const Extensions& extensions);

enum class Scrutiny {
  once,
  /// The two runs must be equal.
  twice,
  /// A protocol runs again as two processes, where no variable is shared, and must do the same.
  in_processes,
};

/// Runs the method in this process, and judges its answer. Catches all exceptions.
Observation observe(const Subject& subject, const TestCase& input, Scrutiny scrutiny);

}  // namespace menger
