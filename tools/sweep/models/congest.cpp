#include "tools/sweep/model.hpp"
#include "tools/sweep/trial.hpp"

namespace menger {

SweepModel congest_sweep_model() {
  return {.name = "congest",
          .methods = [](const Extensions&) { return MethodList(); },
          .costs = {"rounds", "messages", "bits", "congestion"},
          .phase_unit = "rounds",
          .measure = [](Trial&) { throw InputError("not built yet"); }};
}

}  // namespace menger
