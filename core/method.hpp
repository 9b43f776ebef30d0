// Each model has one table of its methods. Help, validation, sweeps and results all read it.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "menger/query.hpp"

namespace menger {

enum class Problem { global_cut, sink_cut, st_cut, matching, cut_vertices, cut_pairs };

class Problems {
 public:
  constexpr Problems(std::initializer_list<Problem> problems = {}) {
    for (const Problem problem : problems) mask_ |= bit_of(problem);
  }
  constexpr bool contains(Problem problem) const { return (mask_ & bit_of(problem)) != 0; }

 private:
  static constexpr unsigned bit_of(Problem problem) { return 1U << static_cast<unsigned>(problem); }

  unsigned mask_ = 0;
};

inline constexpr Problems kGlobalAndSinkCuts{Problem::global_cut, Problem::sink_cut};
inline constexpr Problems kAllCuts{Problem::global_cut, Problem::sink_cut, Problem::st_cut};

struct MethodInfo {
  std::string name;
  std::string help;
  Problems answers = kAllCuts;
  /// Those on which it can go wrong if an edge occurs twice.
  Problems needs_edges_once = {};
  /// The settings that only some methods have, and this one does.
  std::vector<std::string_view> settings = {};

  bool takes(std::string_view setting) const;
};

/// A table without its functions, which is all that help and validation need.
class MethodList {
 public:
  /// The default comes first.
  const std::vector<MethodInfo>& rows() const { return rows_; }
  std::vector<std::string_view> names() const;
  /// Throws InputError if there is no such row.
  const MethodInfo& info(std::string_view name) const { return rows_[index_of(name)]; }

 protected:
  /// Returns the place of the row, which replaces any of the same name. Throws InputError if the
  /// name is one of `reserved`.
  std::size_t put_info(MethodInfo info, std::span<const std::string_view> reserved);
  std::size_t index_of(std::string_view name) const;

 private:
  std::vector<MethodInfo> rows_;
};

template <class Run>
class MethodTable : public MethodList {
 public:
  struct Row {
    MethodInfo info;
    Run run;
  };

  MethodTable(std::initializer_list<Row> rows) {
    for (const Row& row : rows) add_own(row, {});
  }
  /// Adds a user's method. `reserved` holds the names that were built in when users could first add
  /// methods, and never grows: a later built-in gives way to a user's method of the same name, so
  /// that no release breaks a program. Throws InputError for a reserved name.
  void add_own(Row row, std::span<const std::string_view> reserved) {
    const std::size_t place = put_info(std::move(row.info), reserved);
    runs_.resize(rows().size());
    runs_[place] = std::move(row.run);
  }
  const Run& operator[](std::string_view name) const { return runs_[index_of(name)]; }

 private:
  std::vector<Run> runs_;
};

/// The row of a method from a user's program.
inline MethodInfo own_method(std::string name) { return {std::move(name), "this program's own"}; }

}  // namespace menger
