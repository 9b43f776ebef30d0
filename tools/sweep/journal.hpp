#pragma once

#include <set>

#include "core/file.hpp"
#include "tools/sweep/results.hpp"

namespace menger {

/// A results file that grows a whole row at a time, so that a killed sweep loses only the runs in
/// hand. It is locked against other sweeps.
class Journal {
 public:
  /// Creates the file, or reads what it has and drops an unfinished last row.
  explicit Journal(const std::string& path);

  const std::vector<ResultRow>& rows() const { return rows_; }
  bool has(const ResultRow& run) const { return runs_.contains(run.run()); }
  /// Does nothing if the run has its row already.
  void add(const ResultRow& row);

 private:
  File file_;
  std::vector<ResultRow> rows_;
  std::set<std::string> runs_;
};

}  // namespace menger
