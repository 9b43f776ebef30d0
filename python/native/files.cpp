// Reading a graph file, and writing one for the command.
#include "core/text.hpp"
#include "formats/edge_list_writer.hpp"
#include "formats/named_subgraph.hpp"
#include "python/native/interruptible.hpp"
#include "tools/flags/input.hpp"
#include "tools/reports/weighted_report.hpp"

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

std::string path_of_a_file(const std::string& path) {
  if (path.find('\0') != std::string::npos) throw InputError("the path holds a null character");
  return path == "-" ? "./-" : path;
}

ReadOptions interruptible_reading(const Options& options) {
  ReadOptions how = read_options_from(options);
  how.on_progress = SignalWatch();
  return how;
}

Names all_names(const VertexNames& names) {
  Names listed(names.size());
  for (Vertex v = 0; v < listed.size(); ++v) listed[v] = names[v];
  return listed;
}

std::tuple<Names, Edges, std::vector<std::string>> read_file(const std::string& path,
                                                             const Flags& flags) {
  const Options options = reading_options(flags);
  NamedGraph input = read_graph(path_of_a_file(path), interruptible_reading(options));
  if (const std::optional<Vertex> core = core_from(options)) {
    input = largest_core_component(input, *core);
  }
  return {all_names(input.names), Edges{input.graph.edges()}, std::move(input.notes)};
}

/// The names, the edges, their weights as exact text, and the notes.
using ArcsOfAFile = std::tuple<Names, Edges, std::vector<std::string>, std::vector<std::string>>;

ArcsOfAFile read_file_of_arcs(const std::string& path, const Flags& flags, bool directed) {
  Options options = reading_options(flags);
  options.set("remove", "edges");
  std::vector<ArcsOfAFile> graphs;
  read_arcs(path_of_a_file(path), interruptible_reading(options), directed, [&](NamedArcs arcs) {
    if (!graphs.empty()) throw InputError(path + " holds several graphs, and one is needed");
    WeightedInput input = weighted_input_of(std::move(arcs), options);
    Edges edges;
    edges.list.assign(input.graph.edges().begin(), input.graph.edges().end());
    std::vector<std::string> weights;
    for (const Weight weight : input.graph.edge_weights()) {
      weights.push_back(weight_text(weight, input.decimals));
    }
    graphs.emplace_back(all_names(input.names), std::move(edges), std::move(weights),
                        std::move(input.notes));
  });
  if (graphs.empty()) throw InputError(path + " holds no graph");
  return std::move(graphs.front());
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
  module.def("read_arcs", read_file_of_arcs, py::call_guard<WithoutGil>());
  module.def("write_edge_list", write_edge_list, py::call_guard<WithoutGil>());
}

}  // namespace menger::python
