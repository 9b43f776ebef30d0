#include "tools/sweep/grid.hpp"

#include <fmt/format.h>

#include <set>

#include "core/split.hpp"
#include "core/text.hpp"
#include "protocols/methods/methods.hpp"
#include "streaming/replay.hpp"
#include "tools/cli/family_flags.hpp"
#include "tools/cli/flags.hpp"
#include "tools/cli/input.hpp"

namespace menger {
namespace {

constexpr std::size_t kMostRuns = 1'000'000;

using Rows = std::vector<ResultRow>;
using Values = std::vector<std::string>;

void check_size(std::uint64_t runs) {
  if (runs > kMostRuns)
    throw LimitError(fmt::format("the sweep is over the limit of {} runs", kMostRuns));
}

Rows times(const Rows& rows, const std::string& column, const Values& values) {
  check_size(rows.size() * values.size());
  Rows product;
  for (const ResultRow& row : rows) {
    for (const std::string& value : values) product.emplace_back(row).cells[column] = value;
  }
  return product;
}

Rows plus(Rows rows, const Rows& more) {
  rows.insert(rows.end(), more.begin(), more.end());
  return rows;
}

Values choices(const Options& options, const std::string& flag,
               std::span<const std::string_view> allowed) {
  Values values = options.list(flag);
  for (const std::string& value : values) Options{{flag, value}}.choice(flag, allowed);
  return values.empty() ? Values{std::string(allowed[0])} : values;
}

/// Whole numbers, and ranges of them such as 1-5.
Values numbers(const Options& options, const std::string& flag) {
  Values values;
  for (const std::string& item : options.list(flag)) {
    const std::size_t dash = item.find('-');
    const std::optional<std::uint64_t> first = to_whole(item.substr(0, dash));
    const std::optional<std::uint64_t> last = to_whole(item.substr(dash + 1));
    if (!first || !last || *last < *first) {
      throw InputError(fmt::format("--{} takes numbers and ranges such as 1-5, not {}", flag,
                                   quoted_text(item)));
    }
    check_size(*last - *first);
    for (std::uint64_t i = 0; i <= *last - *first; ++i)
      values.push_back(std::to_string(*first + i));
  }
  return values;
}

Rows graphs_from(const Options& options) {
  const Values families = options.list("family");
  for (const std::string& family : families) parse_family(family);
  if (families.empty() && !options.has("file"))
    throw InputError("a sweep needs --family or --file");
  if (families.empty() == options.has("n")) throw InputError("--family and --n go together");
  return plus(times(times(Rows(1), "family", families), "size", numbers(options, "n")),
              times(Rows(1), "file", options.all("file")));
}

/// Notes those of `flags` that are given in the runs that they `apply` to, which are `described`.
void record_flags(const Options& options, const std::vector<Flag>& flags, Rows& runs,
                  const std::function<bool(const ResultRow&)>& apply, std::string_view described) {
  for (const Flag& flag : flags) {
    if (!options.has(flag.name)) continue;
    if (std::ranges::none_of(runs, apply))
      throw InputError(fmt::format("--{} is for {} only", flag.name, described));
    const std::string value = options.text(flag.name);
    if (value.find(' ') != std::string::npos)
      throw InputError(fmt::format("--{} cannot be {}", flag.name, quoted_text(value)));
    const std::string word = flag.value.empty() ? flag.name : flag.name + '=' + value;
    for (ResultRow& run : runs) {
      if (apply(run)) run.cells["flags"] += (run["flags"].empty() ? "" : " ") + word;
    }
  }
}

bool reads_file(const ResultRow& run) { return !run["file"].empty(); }

MethodInfo method_of(const ResultRow& run, const Extensions& extensions) {
  const Options named = protocol_options(run["protocol"]);
  if (!run["protocol"].empty() && named.text("protocol") != kStreamProtocol) {
    return protocol_table(extensions).info(run["protocol"]);
  }
  const std::string algorithm =
      run["protocol"].empty() ? run["algorithm"] : named.text("algorithm", "auto");
  return stream_table(extensions.algorithms).info(algorithm);
}

}  // namespace

std::vector<std::vector<Flag>> grid_flags() {
  constexpr auto kMany = Flag::Kind::repeated;
  return {
      {{"family", "LIST", "As in gen, with parameters after colons: gnp,planted:side=20", kMany},
       {"n", "LIST", "The families' sizes", kMany},
       {"file", "FILE", "A graph file; may be repeated", kMany},
       {"protocol", "LIST", "Two-party protocols (auto); stream:NAME runs an algorithm as one",
        kMany},
       {"split", "LIST", "Their splits (random)", kMany},
       {"algorithm", "LIST", "Streaming algorithms", kMany},
       {"order", "LIST", "Their edge orders (file)", kMany},
       {"query", "LIST", "global (default), or st for the cut between a hard pair", kMany},
       {"seeds", "LIST", "Numbers and ranges, such as 1-5 (1)", kMany},
       {"error", "P", "Bound on the chance that a cut is not minimum (1e-6)"}},
      file_flags(),
      part_flags(),
      sketch_flags()};
}

std::pair<std::string, Options> parse_family(const std::string& specification) {
  const Values parts = split_at(specification, ':');
  Options parameters;
  for (const std::string& part : std::span(parts).subspan(1)) {
    const std::string name = part.substr(0, part.find('='));
    if (std::ranges::find(kFamilyParameters, name) == kFamilyParameters.end() || name == "n") {
      throw InputError(fmt::format("{} is not a family's parameter; write it as in planted:side=20",
                                   quoted_text(part)));
    }
    parameters.set(name, part.substr(part.find('=') + 1));
  }
  check_family(parts[0], parameters);
  return {parts[0], parameters};
}

Options protocol_options(const std::string& name) {
  if (name.starts_with("stream:")) return {{"protocol", "stream"}, {"algorithm", name.substr(7)}};
  return {{"protocol", name}};
}

Rows grid_from(const Options& options, const Extensions& extensions) {
  constexpr std::array<std::string_view, 2> kQueries{"global", "st"};
  Rows common = times(graphs_from(options), "query", choices(options, "query", kQueries));
  common = times(common, "error", {fmt::format("{}", search_settings_from(options).error)});
  common = times(common, "seed", options.has("seeds") ? numbers(options, "seeds") : Values{"1"});

  const bool has_protocols = options.has("protocol") || !options.has("algorithm");
  if (options.has("split") && !has_protocols) throw InputError("--split needs --protocol");
  if (options.has("order") && !options.has("algorithm"))
    throw InputError("--order needs --algorithm");
  Rows runs;
  if (has_protocols) {
    const Values protocols = options.has("protocol") ? options.list("protocol") : Values{"auto"};
    for (const std::string& name : protocols) {
      protocol_options(name).choice("protocol", protocol_table(extensions).names());
      protocol_options(name).choice("algorithm", stream_table(extensions.algorithms).names());
    }
    runs = times(times(common, "split", choices(options, "split", kSplitNames)), "protocol",
                 protocols);
  }
  if (options.has("algorithm")) {
    runs = plus(runs,
                times(times(common, "order", choices(options, "order", kOrderNames)), "algorithm",
                      choices(options, "algorithm", stream_table(extensions.algorithms).names())));
  }
  read_options_from(options);
  if (core_from(options) && options.has("algorithm"))
    throw InputError(
        "--algorithm cannot go with --core or --largest-component, which need the whole graph");
  record_flags(options, file_flags(), runs, reads_file, "--file");
  record_flags(options, part_flags(), runs, reads_file, "--file");
  for (const Flag& flag : sketch_flags()) {
    const auto takes = [&](const ResultRow& run) {
      return method_of(run, extensions).takes(flag.name);
    };
    record_flags(options, {flag}, runs, takes, "sketch");
  }
  std::set<std::string> seen;
  std::erase_if(runs, [&](const ResultRow& run) { return !seen.insert(run.run()).second; });
  return runs;
}

Values flags_for(const ResultRow& run) {
  Values words;
  for (const std::string_view column : kRunColumns) {
    if (run[column].empty()) continue;
    if (column == "flags") {
      for (const std::string& word : split_at(run[column], ' ')) words.push_back("--" + word);
      continue;
    }
    words.push_back(fmt::format("--{}={}",
                                column == "size"   ? "n"
                                : column == "seed" ? "seeds"
                                                   : column,
                                run[column]));
  }
  return words;
}

}  // namespace menger
