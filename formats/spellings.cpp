#include "formats/spellings.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <memory>

#include "core/text.hpp"
#include "formats/collector.hpp"

namespace menger {
namespace {

bool is_ascii(std::string_view name) {
  return std::ranges::all_of(name, [](unsigned char c) { return c < 0x80; });
}

std::string normalised(const std::string& name,
                       utf8proc_uint8_t* (*form)(const utf8proc_uint8_t*)) {
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> normal(
      form(reinterpret_cast<const utf8proc_uint8_t*>(name.c_str())), std::free);
  return normal ? reinterpret_cast<const char*>(normal.get()) : name;
}

/// The plainest way to write a name. Spreadsheets turn 7 into 7.0 in some rows only, and keyboards
/// differ in how they spell an accent or a space.
std::string plain_spelling(const std::string& name) {
  const double value = to_real(name).value_or(-1);
  if (value >= 0 && value < kFirstTextId && value == static_cast<Vertex>(value)) {
    return std::to_string(static_cast<Vertex>(value));
  }
  return is_ascii(name) ? name : normalised(name, utf8proc_NFKC);
}

std::optional<std::string> respelling(const VertexNames& names, Vertex first_text) {
  for (Vertex v = first_text; v < names.size(); ++v) {
    const std::string name = names[v];
    const std::string plain = plain_spelling(name);
    if (plain == name || !names.find(plain)) continue;
    return fmt::format("{} and {} are spelled differently, and are read as two vertices",
                       quoted_text(name), quoted_text(plain));
  }
  return std::nullopt;
}

std::optional<std::string> difference_in_case(const VertexNames& names, Vertex first_text) {
  std::vector<std::pair<std::size_t, Vertex>> by_hash;
  bool has_capitals = false;
  for (Vertex v = first_text; v < names.size(); ++v) {
    const std::string name = names[v];
    const std::string folded = without_case(name);
    has_capitals = has_capitals || folded != name;
    by_hash.emplace_back(std::hash<std::string>()(folded), v);
  }
  if (!has_capitals) return std::nullopt;
  std::ranges::sort(by_hash);
  for (std::size_t i = 1; i < by_hash.size(); ++i) {
    if (by_hash[i - 1].first != by_hash[i].first) continue;
    const std::string a = names[by_hash[i - 1].second];
    const std::string b = names[by_hash[i].second];
    if (without_case(a) != without_case(b) || plain_spelling(a) == plain_spelling(b)) continue;
    return fmt::format("{} and {} differ only in letter case, and are read as two vertices",
                       quoted_text(a), quoted_text(b));
  }
  return std::nullopt;
}

std::optional<std::string> missing_value(const VertexNames& names) {
  for (const std::string_view mark : {"NA", "N/A", "#N/A", "NaN", "nan", "NULL", "\\N", "-"}) {
    if (!names.find(mark)) continue;
    return fmt::format("{} is read as a vertex, though it may mark a missing value",
                       quoted_text(mark));
  }
  return std::nullopt;
}

}  // namespace

std::string without_case(const std::string& name) {
  return is_ascii(name) ? lower_case(name) : normalised(name, utf8proc_NFKC_Casefold);
}

std::vector<std::string> notes_on_spelling(const VertexNames& names, Vertex first_text) {
  std::vector<std::string> notes;
  for (const std::optional<std::string>& note :
       {respelling(names, first_text), difference_in_case(names, first_text),
        missing_value(names)}) {
    if (note) notes.push_back(*note);
  }
  return notes;
}

}  // namespace menger
