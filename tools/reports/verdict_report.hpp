// The flag --check of the four models.
#pragma once

#include "tools/check/verdict.hpp"
#include "tools/reports/report.hpp"

namespace menger {

inline Flag check_flag() {
  return {"check", "", "Compare the answer with the exact one; exit 1 if it is wrong"};
}

inline void report_check(Report& report, const Verdict& verdict) {
  // JSON has no infinity, so that stays text.
  report.field("expected", verdict.expected.ends_with("inf") ? Json(verdict.expected)
                                                             : Json::parse(verdict.expected));
  report.field("correct", verdict.is_correct());
  report.line("check", verdict.is_correct() ? "correct" : "WRONG: " + verdict.fault);
  report.verdict(verdict.is_correct());
}

}  // namespace menger
