// Fields of delimited text, with the quoting of RFC 4180.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace menger {

/// As a delimiter, a space stands for any run of white space.
inline constexpr char kWhiteSpace = ' ';

/// Of a quoted field. Fewer would refuse long cells; more let a stray quote swallow more rows.
inline constexpr std::size_t kMostLinesOfARow = 100;

/// Splits a line into at most `most` trimmed fields. False if a quote is left open or text follows
/// it.
bool split_fields(std::string_view line, char delimiter, std::vector<std::string>& fields,
                  std::size_t most = std::string::npos);

/// Empty past the last field.
inline std::string_view field_at(const std::vector<std::string>& fields, std::size_t place) {
  return place < fields.size() ? std::string_view(fields[place]) : "";
}

/// The message for a line that split_fields refuses.
inline constexpr std::string_view kBadQuote = "a quote is not closed, or text follows it";

/// "commas", "white space".
std::string delimiter_name(char delimiter);

/// As --delimiter names it: "space", "tab", "comma", "semicolon", or the character itself.
std::string delimiter_flag(char delimiter);

/// The value of `name` in NetworkX's "{'weight': 2, 'colour': 'red'}"; empty if it is not there.
std::string_view attribute_in(std::string_view line, const std::string& name);

/// `text` in quotes, with its own quotes doubled.
std::string quote_field(std::string_view text);

}  // namespace menger
