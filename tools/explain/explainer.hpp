// --explain and --page (docs/how-to/explain.md).
#pragma once

#include <memory>

#include "core/file.hpp"
#include "tools/reports/report.hpp"

namespace menger {

class Narrator;
struct StoryStep;

/// --explain and --page.
std::vector<Flag> explain_flags();

/// Does nothing unless one of the flags is given. A command hands it each run before it starts,
/// through a function of follow.hpp, and the run's report before that is printed.
class Explainer {
 public:
  /// Opens the page and tries Graphviz, so that neither can fail only after a long run.
  explicit Explainer(const Invocation& call);
  ~Explainer();

  bool is_on() const { return wants_page() || call_.options.has("explain"); }
  bool wants_page() const { return page_.has_value(); }

  void begin(std::unique_ptr<Narrator> narrator);
  void finish(Report& report);
  /// Runs the command. If a run fails, it is told up to the failure, which is then thrown on.
  int supervise(const std::function<int()>& command);

 private:
  void fail(const std::string& cause);
  /// Prints the steps, or returns them under --json.
  Json tell(const std::vector<StoryStep>& steps, const VertexNames& names) const;

  const Invocation& call_;
  std::optional<OutputFile> page_;
  bool has_begun_ = false;
  /// Of the run that is under way.
  std::unique_ptr<Narrator> narrator_;
};

/// For Command::run.
template <int (*run)(const Invocation&, Explainer&)>
int explained(const Invocation& call) {
  Explainer explainer(call);
  return explainer.supervise([&] { return run(call, explainer); });
}

}  // namespace menger
