// The first rows of an edge list, while its layout is being worked out.
#pragma once

#include <algorithm>
#include <vector>

#include "core/text.hpp"
#include "formats/text_input.hpp"

namespace menger {

struct TableRow {
  /// Counted from 1 within the sample.
  std::size_t line;
  std::string_view text;
  std::vector<std::string> fields;

  std::string_view field(std::size_t i) const {
    return i < fields.size() ? std::string_view(fields[i]) : std::string_view();
  }
};

using Rows = std::span<const TableRow>;

inline bool is_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789+-.,eE") == std::string_view::npos &&
         std::ranges::any_of(text, is_digit);
}

/// Throws InputError if two delimiters fit equally well.
char detect_delimiter(const TextInput& input, Rows rows);

}  // namespace menger
