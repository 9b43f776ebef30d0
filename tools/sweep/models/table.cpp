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

std::vector<Flag> settings_of_all_models() {
  std::vector<Flag> flags;
  for (const SweepModel& model : sweep_models()) {
    for (const Flag& flag : model.settings) {
      if (std::ranges::find(flags, flag.name, &Flag::name) == flags.end()) flags.push_back(flag);
    }
  }
  return flags;
}

bool SweepModel::has_setting(std::string_view flag) const {
  return std::ranges::find(settings, flag, &Flag::name) != settings.end();
}

Problem built_in_problem(std::string_view name) {
  if (name == "matching") return Problem::matching;
  if (name == "cut-vertices") return Problem::cut_vertices;
  return name == "cut-pairs" ? Problem::cut_pairs : Problem::global_cut;
}

}  // namespace menger
