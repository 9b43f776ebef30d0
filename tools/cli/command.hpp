// A subcommand as data, so that only program.cpp needs the argument parser.
#pragma once

#include "menger/extensions.hpp"
#include "options/options.hpp"
#include "tools/cli/console.hpp"

namespace menger {

struct Flag {
  enum class Kind { single, repeated, positional, positionals };

  std::string name;
  /// Empty for a switch.
  std::string value;
  /// Empty for a flag that --help does not list.
  std::string help;
  Kind kind = Kind::single;

  bool is_positional() const { return kind == Kind::positional || kind == Kind::positionals; }
};

struct Invocation {
  const Options& options;
  const Extensions& extensions;
  Console& console;

  bool wants_json() const { return options.has("json"); }
};

struct Command {
  std::string name;
  /// Empty for a command that only Menger itself runs.
  std::string summary;
  std::string example;
  std::vector<std::vector<Flag>> flags;
  /// Returns the exit status.
  int (*run)(const Invocation&);

  bool takes(std::string_view flag) const;
};

Command run_command(const Extensions& extensions);
Command party_command(Role role, const Extensions& extensions);
Command child_party_command();
Command stream_command(const Extensions& extensions);
Command parallel_command();
Command congest_command(const Extensions& extensions);
Command solve_command();
Command blocks_command();
Command cuts_command();
Command components_command();
Command draw_command();
Command verify_command();
Command split_command();
Command gen_command();
Command reduce_command(const Extensions& extensions);
Command check_command(const Extensions& extensions);
Command sweep_command();
Command sweep_run_command();
Command plot_command();
Command transcript_command();
Command keygen_command();
Command inspect_command();
Command completion_command();

struct CommandGroup {
  /// Empty for the commands that only Menger itself runs.
  std::string title;
  std::vector<Command> commands;
};

/// Every command, in the groups and the order of `menger --help`.
std::vector<CommandGroup> command_groups(const Extensions& extensions);

std::string_view program_version();

}  // namespace menger
