// --transpose: the whole table is held in memory, and turned.
#include <fmt/format.h>

#include "formats/tables/table.hpp"

namespace menger {

void transpose_table(TextInput& input, ReadOptions& options) {
  const char delimiter = Table(input, options, false).delimiter;
  const std::string special{delimiter, '"', '\t'};
  std::vector<std::string> turned;
  std::vector<std::string> fields;
  for (std::string_view line; input.next_line(line);) {
    if (trimmed(line).empty() || (options.comments && is_comment(trimmed(line)))) continue;
    if (!split_fields(line, delimiter, fields)) input.fail(kBadQuote);
    const bool is_first = turned.empty();
    if (is_first) turned.resize(fields.size());
    if (fields.size() != turned.size()) {
      input.fail(
          fmt::format("--transpose needs rows of one length, and this has {} columns, not {}",
                      fields.size(), turned.size()));
    }
    for (std::size_t i = 0; i < fields.size(); ++i) {
      const std::string& field = fields[i];
      const bool is_plain = !contains_any(field, special) && !is_comment(field) &&
                            (!field.empty() || delimiter != kWhiteSpace);
      if (!is_first) turned[i] += delimiter;
      turned[i] += is_plain ? field : quote_field(field);
    }
  }
  std::string text;
  for (const std::string& row : turned) text.append(row).append("\n");
  input.replace(std::move(text));
  options.delimiter = delimiter;
}

}  // namespace menger
