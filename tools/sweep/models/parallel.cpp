#include "tools/sweep/model.hpp"
#include "tools/sweep/trial.hpp"

namespace menger {

SweepModel parallel_sweep_model() {
  return {.name = "parallel",
          .methods = [](const Extensions&) { return MethodList(); },
          .costs = {"flow_volume", "field_operations", "flow_calls", "batches", "pivot_depth"},
          .measure = [](Trial&) { throw InputError("not built yet"); }};
}

}  // namespace menger
