#include "menger/program.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <deque>

#include "core/text.hpp"
#include "options/own_problem.hpp"
#include "tools/flags/problem_flags.hpp"
#include "tools/flags/weighted_input.hpp"

namespace menger {
namespace {

constexpr std::string_view kFooter = R"(Example:
  menger run examples/bridge.txt --protocol sketch

Exit status: 0 done; 1 the verdict is no; 2 bad usage or input; 3 the peer or the network
failed; 4 a stated limit was exceeded.)";

void declare(CLI::App& app, const Flag& flag, Options& options) {
  if (flag.value.empty()) {
    CLI::Option* option = app.add_flag_callback(
        "--" + flag.name, [&] { options.set(flag.name, "yes"); }, flag.help);
    if (flag.help.empty()) option->group("");
    return;
  }
  const auto keep = [&](const CLI::results_t& values) {
    for (const std::string& value : values) options.add(flag.name, value);
    return true;
  };
  CLI::Option* option =
      app.add_option((flag.is_positional() ? "" : "--") + flag.name, keep, flag.help);
  option->type_name(flag.value);
  if (flag.help.empty()) option->group("");
  if (flag.kind == Flag::Kind::repeated)
    option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  if (flag.kind == Flag::Kind::positionals) option->expected(1, -1)->allow_extra_args();
}

int dispatch(int argc, const char* const* argv, const Extensions& extensions, Console& console) {
  check_problems(extensions.problems);
  std::vector<Command> commands;
  std::map<std::string, std::string> group_titles;
  for (CommandGroup& group : command_groups(extensions)) {
    for (Command& command : group.commands) {
      group_titles[command.name] = group.title;
      commands.push_back(std::move(command));
    }
  }
  Options options;
  CLI::App app("Minimum vertex cuts, and what they cost in bits, space, work and rounds.",
               "menger");
  app.set_version_flag("--version", fmt::format("menger {}", program_version()));
  app.require_subcommand(0, 1);
  std::deque<Flag> refused;
  for (const Command& command : commands) {
    CLI::App& sub = *app.add_subcommand(command.name, command.summary);
    sub.group(group_titles[command.name])->footer("Example:\n  " + command.example);
    // Declaring every command's flags would take longer than solving a small graph.
    if (std::find(argv, argv + argc, command.name) == argv + argc) continue;
    for (const std::vector<Flag>& group : command.flags) {
      for (const Flag& flag : group) declare(sub, flag, options);
    }
    for (Flag& flag : weighted_flags_missing_from(command)) {
      declare(sub, refused.emplace_back(std::move(flag)), options);
    }
  }
  app.footer(std::string(kFooter));
  if (argc > 1 && argv[1][0] != '-' &&
      std::ranges::find(commands, argv[1], &Command::name) == commands.end()) {
    throw InputError(fmt::format("unknown command {}; see menger --help", quoted_text(argv[1])));
  }

  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    console.print(app.help());
    return 0;
  } catch (const CLI::CallForVersion& version) {
    console.print(fmt::format("{}\n", version.what()));
    return 0;
  } catch (const CLI::ParseError& error) {
    throw InputError(fmt::format("{}; see --help", error.what()));
  }
  for (const Command& command : commands) {
    if (!app.got_subcommand(command.name)) continue;
    refuse_weighted_flags(command, options);
    infer_problem(command, extensions, options);
    return command.run({options, extensions, console});
  }
  throw InputError("no command given; see menger --help");
}

}  // namespace

bool Command::takes(std::string_view flag) const {
  return std::ranges::any_of(flags, [&](const std::vector<Flag>& group) {
    return std::ranges::find(group, flag, &Flag::name) != group.end();
  });
}

std::vector<CommandGroup> command_groups(const Extensions& extensions) {
  return {{"Analyse a graph",
           {inspect_command(), solve_command(), blocks_command(), cuts_command(),
            components_command(), draw_command(), verify_command()}},
          {"Measure a model of computation",
           {run_command(extensions), stream_command(extensions), congest_command(extensions),
            parallel_command()}},
          {"Run experiments",
           {gen_command(), check_command(extensions), sweep_command(), plot_command(),
            reduce_command(extensions)}},
          {"Run the two parties apart",
           {split_command(), party_command(Role::alice, extensions),
            party_command(Role::bob, extensions), keygen_command(), transcript_command()}},
          {"Set up the shell", {completion_command()}},
          {"", {child_party_command(), sweep_run_command()}}};
}

std::string_view program_version() { return MENGER_VERSION; }

int run_program(int argc, const char* const* argv, const Extensions& extensions) {
  Console console;
  try {
    const int status = dispatch(argc, argv, extensions, console);
    console.flush();
    return status;
  } catch (const Error& error) {
    console.announce(error.what());
    return error.exit_status();
  } catch (const std::bad_alloc&) {
    console.announce("out of memory");
    return LimitError("").exit_status();
  } catch (const std::exception& error) {
    console.announce(error.what());
    return InputError("").exit_status();
  }
}

}  // namespace menger
