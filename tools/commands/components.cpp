#include <fmt/format.h>

#include "core/file.hpp"
#include "core/text.hpp"
#include "tools/draw/outline.hpp"
#include "tools/explain/follow.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/solver_flags.hpp"
#include "tools/flags/weighted_input.hpp"
#include "tools/sweep/results.hpp"

namespace menger {
namespace {

constexpr Vertex kDefaultTreeLines = 50;

std::string entry_in_words(const VertexNames& names, const std::vector<Component>& hierarchy,
                           const OutlineEntry& entry) {
  constexpr std::size_t kMostNames = 12;
  std::string text = levels_in_words(hierarchy, entry) + ", " + sizes_in_words(hierarchy, entry);
  const std::vector<Vertex>& vertices = hierarchy[entry.innermost].vertices;
  if (vertices.size() <= kMostNames) text += ": " + listing(names, vertices, kMostNames);
  if (entry.left_out > 0) text += fmt::format(" (+ {})", left_out_in_words(entry.left_out));
  return text;
}

void describe_tree(Report& report, const VertexNames& names,
                   const std::vector<Component>& hierarchy, std::size_t most) {
  const Outline outline = outline_of(hierarchy, most);
  const std::vector<OutlineEntry>& entries = outline.entries;
  std::vector<std::size_t> last_child(entries.size());
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (const std::optional<std::size_t> parent = entries[i].parent) last_child[*parent] = i;
  }
  std::vector<std::string> indent_below(entries.size());
  for (std::size_t i = 0; i < entries.size(); ++i) {
    std::string indent;
    if (const std::optional<std::size_t> parent = entries[i].parent) {
      const bool is_last = last_child[*parent] == i;
      indent = indent_below[*parent] + (is_last ? "└ " : "├ ");
      indent_below[i] = indent_below[*parent] + (is_last ? "  " : "│ ");
    }
    report.line("", indent + entry_in_words(names, hierarchy, entries[i]));
  }
  if (outline.left_out > 0) report.line("", "+ " + left_out_in_words(outline.left_out));
  if (entries.size() < hierarchy.size()) {
    report.line("", "condensed; a higher --most shows more, and --json lists all vertices");
  }
}

Json components_as_json(const VertexNames& names, const std::vector<Component>& components,
                        bool has_parents) {
  Json list = Json::array();
  for (const Component& component : components) {
    Json& object = list.emplace_back(Json::object());
    object["k"] = component.k;
    if (has_parents) object["parent"] = or_null(component.parent);
    object["vertices"] = names_of(names, component.vertices);
  }
  return list;
}

void write_highest_k(OutputFile& file, const VertexNames& names,
                     const std::vector<Component>& hierarchy) {
  const std::vector<Vertex> highest = highest_k(hierarchy, names.size());
  file.write("vertex,k\n");
  for (Vertex v = 0; v < names.size(); ++v) {
    file.write(fmt::format("{},{}\n", csv_field(names[v]), highest[v]));
  }
}

void report_components(const Invocation& call, Report& report, const NamedGraph& input,
                       const std::vector<Component>& found, std::size_t most) {
  const std::optional<Vertex> k = call.options.count("k", 1);
  if (call.wants_json()) {
    report.graph_fields(input.names.size(), input.graph.edge_count());
    if (removal_from(call.options) == Removal::edges) report.field("remove", "edges");
    if (k) report.field("k", *k);
    report.field("count", found.size());
    report.field("components", components_as_json(input.names, found, !k));
    return;
  }
  std::string count = with_commas(found.size());
  if (!k && !found.empty()) {
    count += fmt::format(", up to k = {}", std::ranges::max_element(found, {}, &Component::k)->k);
  }
  report.line("components", count);
  describe_tree(report, input.names, found, most);
  report.describe_size(input.names.size(), input.graph.edge_count());
}

int list_components(const Invocation& call, Explainer& explainer) {
  const Options& options = call.options;
  const SolveOptions how = solve_options_from(call);
  const std::optional<Vertex> k = options.count("k", 1);
  const Vertex most = options.count("most", 1).value_or(kDefaultTreeLines);
  const Removal remove = removal_from(options);
  if (remove == Removal::edges) {
    refuse_beside(options, "components --remove edges, whose levels count edges", {"weights"});
  }
  std::optional<OutputFile> csv;
  if (options.has("csv")) {
    refuse_beside(options, "--csv, which needs all levels", {"k"});
    require_different_files(required(options, "graph", "the graph file"), options.text("csv"));
    call.console.yield_output_to(options.text("csv"));
    csv.emplace(options.text("csv"));
  }
  bool is_first = true;
  report_on_each(call, for_each_input_graph, [&](const NamedGraph& input, Report& report) {
    if (!std::exchange(is_first, false) && csv) {
      throw InputError(options.text("graph") + " holds several graphs, and --csv takes one");
    }
    const std::vector<Component> found = components_for(input.graph, remove, k, how);
    report_components(call, report, input, found, most);
    show_components(explainer, input, found);
    explainer.finish(report);
    if (csv) {
      write_highest_k(*csv, input.names, found);
      report.line("wrote", printable(options.text("csv")));
    }
  });
  if (csv) csv->commit();
  return 0;
}

}  // namespace

Command components_command() {
  return {"components",
          "Find the nested k-components, or cohesive blocks",
          "menger components examples/bridge.txt --csv cohesion.csv",
          {{graph_flag(),
            json_flag(),
            {"k", "K", "Only the K-components, in place of the whole hierarchy"},
            {"csv", "FILE", "Write each vertex's highest k"},
            {"most", "N",
             fmt::format("Condense the summary's tree to N lines ({})", kDefaultTreeLines)},
            {"remove", "vertices|edges",
             "With edges, the maximal k-edge-connected subgraphs (vertices)"},
            {"page", "FILE.html", "Write a web page on which to unfold and search the hierarchy"},
            threads_flag()},
           part_flags(),
           file_flags()},
          explained<list_components>};
}

}  // namespace menger
