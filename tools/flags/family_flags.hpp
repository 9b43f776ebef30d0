// Families by name, from options as the command line has them.
#pragma once

#include <array>

#include "lowerbounds/or_and.hpp"
#include "tools/cli/command.hpp"

namespace menger {

inline constexpr std::array<std::string_view, 15> kFamilyParameters{
    "n",   "k",    "answer", "sets", "from-disjointness", "p",    "degree", "side", "cut",
    "gap", "size", "radius", "rows", "columns",           "width"};

std::vector<Flag> or_and_flags();

/// Throws InputError for an unknown family, or a parameter that it does not take.
void check_family(std::string_view family, const Options& options);

/// The sets that --sets, or --k and --answer, stand for.
OrAndSubset or_and_from(const Options& options, std::uint64_t seed);

Instance generate(std::string_view family, const Options& options, std::uint64_t seed);

}  // namespace menger
