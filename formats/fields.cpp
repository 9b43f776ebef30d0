#include "formats/fields.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace menger {
namespace {

/// `line` starts just after the opening quote, and is left just after the closing one.
bool take_quoted(std::string_view& line, std::string& field) {
  while (true) {
    const std::size_t quote = line.find('"');
    if (quote == std::string_view::npos) return false;
    field += line.substr(0, quote);
    line.remove_prefix(quote + 1);
    if (!line.starts_with('"')) return true;
    field += '"';
    line.remove_prefix(1);
  }
}

}  // namespace

bool split_fields(std::string_view line, char delimiter, std::vector<std::string>& fields,
                  std::size_t most) {
  const bool by_space = delimiter == kWhiteSpace;
  const auto ends_field = [&](char c) { return by_space ? is_blank(c) : c == delimiter; };
  fields.clear();
  while (fields.size() < most) {
    while (!line.empty() && is_blank(line[0]) && (by_space || line[0] != delimiter)) {
      line.remove_prefix(1);
    }
    if (by_space && line.empty()) break;
    std::string& field = fields.emplace_back();
    const bool is_quoted = line.starts_with('"');
    if (is_quoted) line.remove_prefix(1);
    if (is_quoted && !take_quoted(line, field)) return false;
    std::size_t length = 0;
    while (length < line.size() && !ends_field(line[length])) ++length;
    const std::string_view bare = trimmed(line.substr(0, length));
    if (is_quoted && !bare.empty()) return false;
    field += bare;
    if (length == line.size()) break;
    line.remove_prefix(length + 1);
  }
  return true;
}

std::string delimiter_flag(char delimiter) {
  if (delimiter == kWhiteSpace) return "space";
  if (delimiter == '\t') return "tab";
  if (delimiter == ',') return "comma";
  return delimiter == ';' ? "semicolon" : std::string(1, delimiter);
}

std::string delimiter_name(char delimiter) {
  if (delimiter == kWhiteSpace) return "white space";
  const std::string flag = delimiter_flag(delimiter);
  return flag.size() > 1 ? flag + "s" : quoted_text(flag);
}

std::string_view attribute_in(std::string_view line, const std::string& name) {
  const std::size_t key = std::min(line.find("'" + name + "':"), line.find('"' + name + "\":"));
  if (key == std::string_view::npos) return {};
  line.remove_prefix(key + name.size() + 3);
  line = line.substr(0, line.find_first_of(",})"));
  // NumPy writes np.float64(2.5).
  return line.substr(line.find('(') + 1);
}

std::string quote_field(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

}  // namespace menger
