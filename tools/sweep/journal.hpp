#pragma once

#include <set>
#include <span>

#include "core/file.hpp"
#include "tools/sweep/results.hpp"

namespace menger {

/// A results file that grows a whole row at a time, so that a killed sweep loses only the runs in
/// hand. It is locked against other sweeps. Any other change replaces the file whole.
class Journal {
 public:
  /// Creates the file, or reads what it has and drops an unfinished last row.
  explicit Journal(std::string path);

  const std::vector<ResultRow>& rows() const { return rows_; }
  /// The last of those, which this object added.
  std::span<const ResultRow> new_rows() const { return std::span(rows_).last(added_); }
  bool has(const ResultRow& run) const { return runs_.contains(run.run()); }

  /// Does nothing if the run has its row already. A file of an older schema is first brought to
  /// the current one.
  void add(const ResultRow& row);
  /// Removes the failed rows of these runs. Comes before any add.
  void forget_failures(const std::set<std::string>& runs);

 private:
  void open_and_lock();
  void load();
  void replace_file();

  std::string path_;
  File file_{-1, ""};
  bool has_old_schema_ = false;
  std::vector<ResultRow> rows_;
  std::set<std::string> runs_;
  std::size_t added_ = 0;
};

}  // namespace menger
