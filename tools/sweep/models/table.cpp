#include <algorithm>

#include "tools/sweep/model.hpp"

namespace menger {

const std::vector<SweepModel>& sweep_models() {
  static const std::vector<SweepModel> models{two_party_sweep_model(), stream_sweep_model(),
                                              parallel_sweep_model(), congest_sweep_model()};
  return models;
}

const SweepModel* find_sweep_model(std::string_view name) {
  const auto model = std::ranges::find(sweep_models(), name, &SweepModel::name);
  return model == sweep_models().end() ? nullptr : &*model;
}

}  // namespace menger
