// The searches in text and in short lists that the readers share.
#pragma once

#include <algorithm>
#include <functional>
#include <span>

#include "core/text.hpp"

namespace menger {

inline bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
inline bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }

/// `part` is a character or a text.
template <class Part>
bool contains(std::string_view text, const Part& part) {
  return text.find(part) != std::string_view::npos;
}

inline bool contains_any(std::string_view text, std::string_view characters) {
  return text.find_first_of(characters) != std::string_view::npos;
}

inline bool consists_of(std::string_view text, std::string_view characters) {
  return text.find_first_not_of(characters) == std::string_view::npos;
}

inline bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(starts, [&](auto start) { return text.starts_with(start); });
}

template <class List = std::initializer_list<std::string_view>>
bool is_one_of(std::string_view text, const List& list) {
  return std::find(list.begin(), list.end(), text) != list.end();
}

/// Of the first item that is `value`, or that `key` maps to it.
template <class List, class Value, class Key = std::identity>
std::optional<std::size_t> place_in(const List& list, const Value& value, Key key = {}) {
  const auto found = std::ranges::find(list, value, key);
  if (found == list.end()) return std::nullopt;
  return static_cast<std::size_t>(found - list.begin());
}

template <class List>
auto first_few(const List& list, std::size_t most) {
  return std::span(list).first(std::min(list.size(), most));
}

}  // namespace menger
