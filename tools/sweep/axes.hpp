// The lists that a sweep multiplies together.
#pragma once

#include <span>

#include "options/options.hpp"
#include "tools/sweep/results.hpp"

namespace menger {

using Rows = std::vector<ResultRow>;
using Values = std::vector<std::string>;

/// Throws LimitError if a sweep may not have so many.
void check_run_count(std::uint64_t runs);

/// Each of the rows with each of the values in `column`.
Rows times(const Rows& rows, std::string_view column, const Values& values);
void append_rows(Rows& rows, Rows more);

/// The values of a list flag, or else the first that is allowed.
Values choices(const Options& options, std::string_view flag,
               std::span<const std::string_view> allowed);
/// Whole numbers, and ranges of them such as 1-5.
Values numbers(const Options& options, std::string_view flag);

}  // namespace menger
