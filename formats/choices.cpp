#include "formats/choices.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "core/text.hpp"

namespace menger {

std::string shell_words(const std::vector<std::string>& flags) {
  const auto is_plain = [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view("-_,./:").find(static_cast<char>(c)) != std::string_view::npos;
  };
  std::string line;
  for (const std::string& word : flags) {
    if (!line.empty()) line += ' ';
    if (!word.empty() && std::ranges::all_of(word, is_plain)) {
      line += word;
      continue;
    }
    line += '\'';
    for (const char c : printable(word)) line += c == '\'' ? "'\\''" : std::string(1, c);
    line += '\'';
  }
  return line;
}

void refuse_to_guess(const std::string& subject, std::vector<Choice> choices,
                     const std::string& advice) {
  constexpr std::size_t kMostNamed = 4;
  std::string cause = subject + " could be ";
  for (std::size_t i = 0; i < std::min(choices.size(), kMostNamed); ++i) {
    cause += fmt::format("{}{} ({})", i > 0 ? ", or " : "", choices[i].what,
                         shell_words(choices[i].flags));
  }
  if (choices.size() > kMostNamed)
    cause += fmt::format(", or {} more", choices.size() - kMostNamed);
  if (!advice.empty()) cause += "; " + advice;
  throw Ambiguity(cause + "; `menger inspect` compares the readings", std::move(choices));
}

}  // namespace menger
