// Which two columns of an edge list hold the ends.
#pragma once

#include "formats/tables/header.hpp"

namespace menger {

/// As --columns says, or the header, or else the values. Throws InputError if two pairs of columns
/// are plausible.
ColumnPair find_ends(const Table& table, const Header& header);

/// The columns that --columns gives, if it is given.
std::optional<ColumnPair> given_ends(const Table& table, const Header& header);

/// 1 if the header leaves out a first column of row names, as R's does.
std::size_t unnamed_columns(const Header& header);

}  // namespace menger
