// A CONGEST run as flags and as a report, for `congest` and for sweeps.
#pragma once

#include "congest/methods.hpp"
#include "tools/reports/report.hpp"

namespace menger {

/// What the flags ask for, apart from the vertices that they name.
struct CongestRequest {
  std::string problem;
  std::string algorithm;
  congest::Settings settings;
  congest::Simulation simulation;
};

/// --link-bits, --max-rounds, and the algorithms' own flags.
std::vector<Flag> congest_setting_flags();
/// Reads those alone.
CongestRequest congest_settings_from(const Options& options);

/// The algorithms for --problem, which may be a user's. `extensions` must outlive the table.
congest::CongestTable congest_table_from(const Options& options, const Extensions& extensions);

/// Reads also --problem, --algorithm, --list, --seed and --error. Throws InputError if they do not
/// go together.
CongestRequest congest_request_from(const Options& options, const Extensions& extensions);

void report_congest_answer(Report& report, const NamedGraph& graph, const CongestRequest& request,
                           const congest::Run& run);
void report_congest_costs(Report& report, const CongestRequest& request, const congest::Run& run);

}  // namespace menger
