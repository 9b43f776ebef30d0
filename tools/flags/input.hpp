// The graph argument, and the flags that say how to read it and which part to keep.
#pragma once

#include "tools/cli/command.hpp"

namespace menger {

Flag graph_flag(std::string help = "The graph file; - is standard input");
std::vector<Flag> file_flags();
std::vector<Flag> part_flags();

/// From file_flags.
ReadOptions read_options_from(const Options& options);

/// Reads the graph argument, and applies --largest-component and --core to each graph.
void for_each_input_graph(const Options& options, const std::function<void(NamedGraph)>& use);

/// The part of a graph that --largest-component or --core asks for, as the K of --core.
std::optional<Vertex> core_from(const Options& options);

}  // namespace menger
