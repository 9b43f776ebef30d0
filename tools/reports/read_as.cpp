#include "tools/reports/read_as.hpp"

#include "formats/fields.hpp"

namespace menger {

Json read_as_field(const ReadAs& reading) {
  Json field{{"format", reading.format}};
  if (const auto& columns = reading.columns)
    field["columns"] = {(*columns)[0] + 1, (*columns)[1] + 1};
  if (reading.column_names) field["column_names"] = *reading.column_names;
  if (reading.delimiter) field["delimiter"] = delimiter_flag(*reading.delimiter);
  if (!reading.sheet.empty()) field["sheet"] = reading.sheet;
  return field;
}

Json read_as_field(const Options::Readings& readings) {
  Json field = read_as_field(readings.begin()->second);
  if (readings.size() == 1) return field;
  for (const auto& [file, reading] : readings) field["files"][file] = read_as_field(reading);
  return field;
}

}  // namespace menger
