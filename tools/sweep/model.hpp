// What sweeps and plots need to know of a model. Each has a file in models/.
#pragma once

#include <array>

#include "core/method.hpp"
#include "tools/cli/command.hpp"

namespace menger {

class Trial;

struct SweepModel {
  std::string_view name;
  /// For a user's problem, or for the built-in ones if that is null. The first that answers a
  /// problem is its default.
  MethodList (*methods)(const Extensions& extensions, const GraphProblem* problem) = nullptr;
  /// Recorded in a run's `flags`. One that some of the methods take goes to their runs, and any
  /// other to all. A repeated flag is a list, with a run for each value. Models may share a flag.
  std::vector<Flag> settings = {};
  /// Throws InputError for a bad value of those, before any run starts. May be null.
  void (*check_settings)(const Options& options) = nullptr;
  /// A list flag that has a column of its own, and its values, of which the first is the default.
  std::string_view axis = {};
  std::span<const std::string_view> axis_values = {};
  /// Its columns of cost. A plot shows the first that every run has, or else that any has.
  std::vector<std::string_view> costs = {};
  /// The column that `by_phase` divides up.
  std::string_view phase_unit = {};
  /// Runs the method, sets `ran` and the costs, and judges the answer.
  void (*measure)(Trial& trial) = nullptr;

  bool has_setting(std::string_view flag) const;
};

SweepModel two_party_sweep_model();
SweepModel stream_sweep_model();
SweepModel parallel_sweep_model();
SweepModel congest_sweep_model();

const std::vector<SweepModel>& sweep_models();
/// Null if there is none.
const SweepModel* find_sweep_model(std::string_view name);

/// Each once, though models may share one.
std::vector<Flag> settings_of_all_models();

/// The values of --problem, and what each asks. Any other asks for a number, in place of the cut.
inline constexpr std::array<std::string_view, 4> kBuiltInProblemNames{"connectivity", "matching",
                                                                      "cut-vertices", "cut-pairs"};
Problem built_in_problem(std::string_view name);

}  // namespace menger
