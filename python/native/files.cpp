// Reading a graph file, and writing one for the command.
#include "core/text.hpp"
#include "formats/edge_list_writer.hpp"
#include "formats/named_subgraph.hpp"
#include "python/native/interruptible.hpp"
#include "tools/flags/input.hpp"

namespace menger::python {
namespace {

using Flags = std::map<std::string, std::optional<std::string>>;
using Names = std::vector<std::string>;

Options reading_options(const Flags& given) {
  std::vector<Flag> known = file_flags();
  std::ranges::move(part_flags(), std::back_inserter(known));
  Options options;
  for (const auto& [name, value] : given) {
    if (std::ranges::find(known, name, &Flag::name) == known.end()) {
      throw InputError(quoted_text(name) + " is not an option for reading");
    }
    options.set(name, value.value_or("yes"));
  }
  return options;
}

std::tuple<Names, Edges, std::vector<std::string>> read_file(const std::string& path,
                                                             const Flags& flags) {
  if (path.find('\0') != std::string::npos) throw InputError("the path holds a null character");
  const Options options = reading_options(flags);
  ReadOptions how = read_options_from(options);
  how.on_progress = SignalWatch();
  NamedGraph input = read_graph(path == "-" ? "./-" : path, how);
  if (const std::optional<Vertex> core = core_from(options)) {
    input = largest_core_component(input, *core);
  }
  Names names(input.names.size());
  for (Vertex v = 0; v < names.size(); ++v) names[v] = input.names[v];
  return {std::move(names), Edges{input.graph.edges()}, std::move(input.notes)};
}

void write_edge_list(const std::string& path, const Names& names, const Edges& edges) {
  const VertexNames sorted(names);
  std::vector<Vertex> numbers;
  numbers.reserve(names.size());
  for (const std::string& name : names) numbers.push_back(sorted.find(name).value());

  EdgeListWriter writer(path, sorted);
  for (const auto [u, v] : edges.list) writer.count_edge(numbers.at(u), numbers.at(v));
  writer.write_header();
  for (const auto [u, v] : edges.list) writer.write_edge(numbers[u], numbers[v]);
  writer.file().commit();
}

}  // namespace

void bind_files(py::module_& module) {
  module.def("read_graph", read_file, py::call_guard<WithoutGil>());
  module.def("write_edge_list", write_edge_list, py::call_guard<WithoutGil>());
}

}  // namespace menger::python
