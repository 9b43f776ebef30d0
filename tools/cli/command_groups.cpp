#include "tools/cli/command_groups.hpp"

namespace menger {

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

}  // namespace menger
