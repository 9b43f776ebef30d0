#include "tools/processes/shell.hpp"

#include <algorithm>
#include <array>

#include "core/text.hpp"
#include "menger/error.hpp"
#include "tools/processes/process.hpp"

namespace menger {

std::string shell_word(const std::string& word) {
  if (word.find('\n') != std::string::npos)
    throw InputError(quoted_text(word) + " cannot stand in a command of one line");
  if (!word.empty() &&
      word.find_first_not_of(
          "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_=:,./") ==
          std::string::npos)
    return word;
  return "'" + replaced(word, "'", "'\\''") + "'";
}

std::string own_shell_command(const std::vector<std::string>& arguments) {
  std::string command;
  for (const std::vector<std::string>& words : {own_command(), arguments}) {
    for (const std::string& word : words)
      command += (command.empty() ? "" : " ") + shell_word(word);
  }
  return command;
}

void append_flag_words(std::vector<std::string>& words, const Options& options) {
  constexpr std::array<std::string_view, 6> kTakesYes{"header", "answer",   "from",
                                                      "to",     "protocol", "algorithm"};
  for (const auto& [name, values] : options.values()) {
    for (const std::string& value : values) {
      words.push_back("--" + name);
      if (value.starts_with('-')) {
        words.back() += '=' + value;
      } else if (value != "yes" || std::ranges::find(kTakesYes, name) != kTakesYes.end()) {
        words.push_back(value);
      }
    }
  }
}

}  // namespace menger
