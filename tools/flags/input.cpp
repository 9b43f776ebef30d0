#include "tools/flags/input.hpp"

#include "core/text.hpp"
#include "formats/fields.hpp"
#include "formats/formats.hpp"
#include "formats/named_subgraph.hpp"
#include "tools/flags/flags.hpp"

namespace menger {

Flag graph_flag(std::string help) {
  return {"graph", "FILE", std::move(help), Flag::Kind::positional};
}

std::vector<Flag> file_flags() {
  return {
      {"format", "NAME", std::string(kFormatNames) + " (detected)"},
      {"encoding", "NAME", "For text that is not Unicode, such as cp1252"},
      {"delimiter", "NAME", "Of a table: space, tab, comma, semicolon, | or : (detected)"},
      {"columns", "A,B", "An edge list's columns for the two ends, by name or number (detected)"},
      {"header", "yes|no", "Whether a table's first row names its columns (detected)"},
      {"skip-lines", "N", "Pass over the file's first N lines"},
      {"comments", "none", "No line of a table is a comment, so names may start with #"},
      {"transpose", "", "Two rows of a table hold the two ends"},
      {"bipartite", "", "The two ends are different kinds of thing, even if their names are equal"},
      {"weights", "COLUMN", "The column or attribute with each edge's weight; 0 is no edge"},
      {"sheet", "NAME", "A workbook's sheet, or an archive's member"}};
}

std::vector<Flag> part_flags() {
  return {{"largest-component", "", "Ask about the largest component only"},
          {"core", "K", "Ask about the largest component of the K-core only"}};
}

ReadOptions read_options_from(const Options& options) {
  constexpr std::array<std::string_view, 3> kHeader{"auto", "yes", "no"};
  constexpr std::array<std::string_view, 9> kDelimiters{
      "auto", "space", "tab", "comma", "semicolon", ",", ";", "|", ":"};
  constexpr std::string_view kCharacters = "? \t,;,;|:";
  ReadOptions read{options.text("format"), options.text("encoding"), std::nullopt, std::nullopt,
                   options.whole("skip-lines", 0, kMaxEdges).value_or(0)};
  if (const std::string header = options.choice("header", kHeader); header != "auto") {
    read.header = header == "yes";
  }
  if (const std::string name = options.choice("delimiter", kDelimiters); name != "auto") {
    read.delimiter = kCharacters[static_cast<std::size_t>(std::ranges::find(kDelimiters, name) -
                                                          kDelimiters.begin())];
  }
  if (options.has("columns")) {
    std::vector<std::string> names;
    if (!split_fields(options.text("columns"), ',', names) || names.size() != 2 ||
        names[0] == names[1] || names[0].empty() || names[1].empty()) {
      throw InputError(
          "--columns takes two different columns, by name or counted from 1, such as 2,3");
    }
    read.column_names = {names[0], names[1]};
  }
  constexpr std::array<std::string_view, 2> kComments{"auto", "none"};
  read.comments = options.choice("comments", kComments) != "none";
  read.transpose = options.has("transpose");
  read.bipartite = options.has("bipartite");
  read.weights = options.text("weights");
  if (options.has("weights") && read.weights.empty()) throw InputError("--weights needs a column");
  read.sheet = options.text("sheet");
  read.on_read_as = [readings = options.readings()](const std::string& file,
                                                    const ReadAs& reading) {
    (*readings)[file] = reading;
  };
  return read;
}

std::optional<Vertex> core_from(const Options& options) {
  if (options.has("core")) return options.count("core");
  return options.has("largest-component") ? std::optional<Vertex>(0) : std::nullopt;
}

void for_each_input_graph(const Options& options, const std::function<void(NamedGraph)>& use) {
  const std::string path = required(options, "graph", "the graph file");
  const std::optional<Vertex> core = core_from(options);
  bool found = false;
  read_graphs(path, read_options_from(options), [&](NamedGraph graph) {
    if (graph.names.size() == 0) throw InputError(path + " holds no vertices");
    found = true;
    use(core ? largest_core_component(graph, *core) : std::move(graph));
  });
  if (!found) throw InputError(path + " holds no graph");
}

}  // namespace menger
