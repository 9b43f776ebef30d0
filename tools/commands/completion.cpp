// Completion for bash, from the same tables as --help, so it has a user's methods too.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/text.hpp"
#include "tools/cli/command.hpp"

namespace menger {
namespace {

constexpr std::string_view kCompletionScript = R"(_menger() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} before=${{COMP_WORDS[COMP_CWORD-1]}} choices=
  if ((COMP_CWORD == 1)); then
    choices='{} --help --version'
  elif [[ $word == -* ]]; then
    case ${{COMP_WORDS[1]}} in
{}    esac
  else
    case "${{COMP_WORDS[1]}} $before" in
{}    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}}
complete -o default -F _menger menger
)";

/// compgen expands its words, so a name that bash would read as code is left out.
bool is_plain_word(const std::string& word) {
  const auto is_plain = [](unsigned char c) {
    return std::isalnum(c) != 0 || c == '-' || c == '_';
  };
  return !word.empty() && std::ranges::all_of(word, is_plain);
}

/// A value such as "yes|no" lists the choices, and so does the help of a table of methods, which
/// has a line "name: ..." for each.
std::vector<std::string> choices_for(const Flag& flag) {
  std::vector<std::string> choices;
  if (flag.value.find('|') != std::string::npos) choices = split_at(flag.value, '|');
  const std::vector<std::string> lines = split_at(flag.help, '\n');
  for (std::size_t i = 1; i < lines.size(); ++i) {
    choices.push_back(lines[i].substr(0, lines[i].find(':')));
  }
  std::erase_if(choices, std::not_fn(is_plain_word));
  return choices;
}

std::string completion_case(std::string_view pattern, const std::vector<std::string>& choices) {
  if (choices.empty()) return "";
  return fmt::format("      '{}') choices='{}' ;;\n", pattern, fmt::join(choices, " "));
}

int print_completion(const Invocation& call) {
  std::vector<std::string> names;
  std::string flag_cases;
  std::string value_cases;
  for (const CommandGroup& group : command_groups(call.extensions)) {
    if (group.title.empty()) continue;
    for (const Command& command : group.commands) {
      names.push_back(command.name);
      std::vector<std::string> flags{"--help"};
      for (const std::vector<Flag>& related : command.flags) {
        for (const Flag& flag : related) {
          if (flag.is_positional() || flag.help.empty()) continue;
          flags.push_back("--" + flag.name);
          value_cases += completion_case(command.name + " --" + flag.name, choices_for(flag));
        }
      }
      flag_cases += completion_case(command.name, flags);
    }
  }
  call.console.print(
      fmt::format(kCompletionScript, fmt::join(names, " "), flag_cases, value_cases));
  return 0;
}

}  // namespace

Command completion_command() {
  return {"completion",
          "Print the script that completes commands and flags in bash",
          "menger completion > menger.bash",
          {},
          print_completion};
}

}  // namespace menger
