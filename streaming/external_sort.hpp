#pragma once

#include <functional>
#include <vector>

#include "core/file.hpp"

namespace menger {

/// Sorts more records than fit in memory: sorted runs on disk, then one merge.
class ExternalSorter {
 public:
  struct Record {
    std::uint64_t key;
    std::uint64_t value;
    friend bool operator<(const Record& a, const Record& b) {
      return a.key != b.key ? a.key < b.key : a.value < b.value;
    }
  };

  /// Holds about `run_length` records at a time.
  explicit ExternalSorter(std::size_t run_length) : run_length_(run_length) {}

  void add(Record record);
  /// Visits all records in order. Call it once.
  void drain(const std::function<void(const Record&)>& visit);

 private:
  void write_run();

  std::size_t run_length_;
  std::vector<Record> buffer_;
  File runs_ = File::scratch();
  std::uint64_t written_ = 0;
};

}  // namespace menger
