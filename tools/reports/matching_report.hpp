// --problem matching, for every command that has it.
#pragma once

#include "core/method.hpp"
#include "search/matching/matching.hpp"
#include "tools/reports/report.hpp"

namespace menger {

Flag epsilon_flag();
/// 0 unless given.
double epsilon_from(const Options& options);
/// Throws InputError if --epsilon is above 0 for another problem than a matching.
void check_epsilon(const Options& options, Problem problem);

/// The graph's size, the matching and its cover. `epsilon` is the one that was asked for.
void report_matching(Report& report, const VertexNames& names, std::uint64_t edges,
                     const Matching& matching, double epsilon);

}  // namespace menger
