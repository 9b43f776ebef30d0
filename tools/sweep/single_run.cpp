// One run of a sweep, in a process of its own so that a crash costs only its row.
#include "tools/sweep/grid.hpp"
#include "tools/sweep/model.hpp"
#include "tools/sweep/trial.hpp"

namespace menger {
namespace {

int run_one(const Invocation& call) {
  Trial trial(single_run_from(call.options, call.extensions), call.extensions);
  find_sweep_model(trial.row()["model"])->measure(trial);
  if (trial.row()["correct"].empty()) throw std::logic_error("the model judged no answer");
  trial.describe_graph();
  trial.set("status", "ok");
  trial.set("version", program_version());
  call.console.print(csv_header() + csv_line(trial.row()));
  return 0;
}

}  // namespace

Command sweep_run_command() { return {"sweep-run", "", "", grid_flags(), run_one}; }

}  // namespace menger
