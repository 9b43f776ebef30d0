// Commands for a user to run.
#pragma once

#include <string>
#include <vector>

#include "options/options.hpp"

namespace menger {

/// Quoted if need be. Throws InputError for a line break, since a command is one line.
std::string shell_word(const std::string& word);

/// This program with these arguments.
std::string own_shell_command(const std::vector<std::string>& arguments);

/// The options as flags. The value "yes" stands for a switch, unless the flag takes a name or an
/// answer.
void append_flag_words(std::vector<std::string>& words, const Options& options);

}  // namespace menger
