// The field of a result that says how its file was read.
#pragma once

#include "tools/reports/report.hpp"

namespace menger {

/// `format`, and where they apply `columns` (from 1), `column_names`, `delimiter` and `sheet`.
Json read_as_field(const ReadAs& reading);

/// That of the first file. If there are several, `files` has each one's under its name.
Json read_as_field(const Options::Readings& readings);

}  // namespace menger
