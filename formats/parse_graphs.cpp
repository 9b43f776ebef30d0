// Chooses the parser for a file.
#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/detection.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

struct Format {
  std::string_view name;
  Parser* parse;
  /// For a table.
  std::string_view shape = {};
};

constexpr auto kFormats = std::to_array<Format>({
    {"edges", parse_table, "edges"},
    {"snap", parse_table, "edges"},
    {"konect", parse_table, "edges"},
    {"csv", parse_table},
    {"tsv", parse_table},
    {"xlsx", parse_table},
    {"matrix", parse_table, "matrix"},
    {"adjacency", parse_table, "matrix"},
    {"twomode", parse_table, "twomode"},
    {"two-mode", parse_table, "twomode"},
    {"incidence", parse_table, "twomode"},
    {"adjlist", parse_table, "adjlist"},
    {"sif", parse_table, "sif"},
    {"dl", parse_dl},
    {"ucinet", parse_dl},
    {"dimacs", parse_dimacs},
    {"pace", parse_dimacs},
    {"gr", parse_dimacs},
    {"mtx", parse_matrix_market},
    {"metis", parse_metis},
    {"graph6", parse_graph6},
    {"g6", parse_graph6},
    {"sparse6", parse_graph6},
    {"s6", parse_graph6},
    {"digraph6", parse_graph6},
    {"d6", parse_graph6},
    {"gml", parse_gml},
    {"graphml", parse_xml},
    {"gexf", parse_xml},
    {"pajek", parse_pajek},
    {"dot", parse_dot},
    {"json", parse_node_link},
    {"updates", parse_updates},
    {"zeppelin", parse_zeppelin},
});

Format format_named(std::string_view name) {
  if (name.empty() || name == "auto") return {name, nullptr};
  const auto* const format = std::ranges::find(kFormats, name, &Format::name);
  if (format != kFormats.end()) return *format;
  throw InputError(fmt::format("unknown --format {}; use {}", quoted_text(name), kFormatNames));
}

/// A flag for tables says that the file is one, but not of which shape.
Parser* choose_parser(TextInput& input, const ReadOptions& options, Collector& graph) {
  if (input.is_binary()) return parse_zeppelin;
  const Sample sample(input);
  if (looks_like_updates(input, sample) && !options.columns && !options.column_names) {
    return parse_updates;
  }
  if (options.columns || options.column_names || options.transpose || input.content().is_workbook)
    return parse_table;
  if (options.delimiter || options.header) {
    refuse_unread_formats(input, sample);
    return parse_table;
  }
  const std::size_t title = title_lines(sample);
  std::string_view line;
  for (std::size_t i = 0; i < title; ++i) input.next_line(line);
  if (title > 0) graph.note(fmt::format("read the first {} as a title", counted(title, "line")));
  return detect_parser(input);
}

/// A flag that would change the graph is never ignored.
void refuse_idle_flags(const TextInput& input, const ReadOptions& options, Parser* parse) {
  if (parse == parse_table) return;
  if (options.transpose)
    throw InputError(input.name() + " is no table, so --transpose does not apply");
  if (options.bipartite && parse != parse_matrix_market && parse != parse_updates) {
    throw InputError(input.name() + " declares its vertices, so --bipartite does not apply");
  }
}

}  // namespace

void parse_graphs(const File& file, const ReadOptions& options, const GraphSink& sink) {
  const Format format = format_named(options.format);
  TextInput input(file, options);
  ReadOptions settled = options;
  settled.format = format.shape;
  if (input.content().is_workbook) {
    settled.delimiter = ',';
  } else if (options.format == "xlsx") {
    throw InputError(input.name() + " is no xlsx workbook");
  }
  std::string_view line;
  while (input.line_number() < options.skip_lines && input.next_line(line)) {
  }
  if (options.skip_lines > 0) input.fill();
  Collector collector(input, settled, sink);
  for (const std::string& note : input.content().notes) collector.note(note);
  Parser* const parse =
      format.parse != nullptr ? format.parse : choose_parser(input, settled, collector);
  refuse_idle_flags(input, settled, parse);
  if (options.transpose) transpose_table(input, settled);
  parse(input, settled, collector);
}

}  // namespace menger
