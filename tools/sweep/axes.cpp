#include "tools/sweep/axes.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {

void check_run_count(std::uint64_t runs) {
  constexpr std::size_t kMostRuns = 1'000'000;
  if (runs > kMostRuns)
    throw LimitError(fmt::format("the sweep is over the limit of {} runs", kMostRuns));
}

Rows times(const Rows& rows, std::string_view column, const Values& values) {
  check_run_count(rows.size() * values.size());
  Rows product;
  for (const ResultRow& row : rows) {
    for (const std::string& value : values) product.emplace_back(row).set(column, value);
  }
  return product;
}

void append_rows(Rows& rows, Rows more) {
  check_run_count(rows.size() + more.size());
  std::ranges::move(more, std::back_inserter(rows));
}

Values choices(const Options& options, std::string_view flag,
               std::span<const std::string_view> allowed) {
  Values values = options.list(flag);
  for (const std::string& value : values) Options{{std::string(flag), value}}.choice(flag, allowed);
  return values.empty() ? Values{std::string(allowed[0])} : values;
}

Values numbers(const Options& options, std::string_view flag) {
  Values values;
  for (const std::string& item : options.list(flag)) {
    const std::size_t dash = item.find('-');
    const std::optional<std::uint64_t> first = to_whole(item.substr(0, dash));
    const std::optional<std::uint64_t> last = to_whole(item.substr(dash + 1));
    if (!first || !last || *last < *first) {
      throw InputError(fmt::format("--{} takes numbers and ranges such as 1-5, not {}", flag,
                                   quoted_text(item)));
    }
    check_run_count(*last - *first);
    for (std::uint64_t i = 0; i <= *last - *first; ++i)
      values.push_back(std::to_string(*first + i));
    check_run_count(values.size());
  }
  return values;
}

}  // namespace menger
