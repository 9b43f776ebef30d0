// Builds the graphs that a file's parser finds.
#include "core/graph_taking.hpp"
#include "core/text.hpp"
#include "formats/collector.hpp"
#include "menger/error.hpp"

namespace menger {

void read_graphs(const std::string& path, const ReadOptions& options,
                 const std::function<void(NamedGraph)>& use) {
  const auto build = [&](ParsedGraph parsed) {
    for (Edge& edge : parsed.edges) edge = {parsed.renumber(edge.u), parsed.renumber(edge.v)};
    const std::uint64_t listed = parsed.edges.size();
    Graph graph = graph_taking(parsed.names.size(), std::move(parsed.edges));
    if (const std::uint64_t repeats = listed - graph.edge_count()) {
      parsed.notes.push_back("dropped " + counted(repeats, "repeated edge"));
    }
    use({std::move(parsed.names), std::move(graph), std::move(parsed.notes)});
  };
  parse_graphs(File::open_to_read(path), options, {build, {}});
}

NamedGraph read_graph(const std::string& path, const ReadOptions& options) {
  std::optional<NamedGraph> only;
  read_graphs(path, options, [&](NamedGraph graph) {
    if (only) throw InputError(path + " holds several graphs, and one is needed here");
    only = std::move(graph);
  });
  if (!only) throw InputError(path + " holds no graph");
  return std::move(*only);
}

}  // namespace menger
