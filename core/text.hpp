// Small helpers for text.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace menger {

inline bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\v' || c == '\f'; }
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Also strips no-break spaces and stray byte-order marks.
std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
/// With `to` in place of each `from`.
std::string replaced(std::string_view text, std::string_view from, std::string_view to);

/// Takes the next run of non-blanks off `rest`; empty at its end.
std::string_view next_word(std::string_view& rest);
std::vector<std::string_view> words_of(std::string_view text);
std::vector<std::string> split_at(std::string_view text, char separator);

/// The whole of `text` as a number, or nothing. Digits past 64 bits give nothing too.
std::optional<std::uint64_t> to_whole(std::string_view text);
std::optional<double> to_real(std::string_view text);

bool is_utf8(std::string_view text);

/// `text` with control characters and invalid bytes escaped, so that it stays on one line.
std::string printable(std::string_view text);
/// A user's text for a message: printable, shortened, and in quotes.
std::string quoted_text(std::string_view text);
/// "1 edge", "2 edges".
std::string counted(std::uint64_t count, std::string_view noun, std::string_view plural = {});

}  // namespace menger
