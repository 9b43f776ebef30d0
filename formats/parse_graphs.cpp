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
};

constexpr auto kFormats = std::to_array<Format>({
    {"edges", parse_edge_list},
    {"snap", parse_edge_list},
    {"konect", parse_edge_list},
    {"csv", parse_table},
    {"tsv", parse_table},
    {"matrix", parse_adjacency_matrix},
    {"adjacency", parse_adjacency_matrix},
    {"twomode", parse_two_mode_table},
    {"two-mode", parse_two_mode_table},
    {"incidence", parse_two_mode_table},
    {"adjlist", parse_adjacency_list},
    {"sif", parse_sif},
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
    {"updates", parse_updates},
    {"zeppelin", parse_zeppelin},
});

Parser* parser_named(std::string_view name) {
  const auto* const format = std::ranges::find(kFormats, name, &Format::name);
  if (format != kFormats.end()) return format->parse;
  throw InputError(fmt::format("unknown --format {}; use {}", quoted_text(name), kFormatNames));
}

/// A flag for tables says that the file is one, but not of which shape.
Parser* choose_parser(TextInput& input, const ReadOptions& options, Collector& graph) {
  if (input.is_binary()) return parse_zeppelin;
  if (looks_like_updates(input, Sample(input)) && !options.columns && !options.column_names)
    return parse_updates;
  if (options.columns || options.column_names) return parse_edge_list;
  if (options.delimiter || options.header) {
    refuse_unread_formats(input, Sample(input));
    return parse_table;
  }
  const std::size_t title = title_lines(Sample(input));
  std::string_view line;
  for (std::size_t i = 0; i < title; ++i) input.next_line(line);
  if (title > 0) graph.note(fmt::format("read the first {} as a title", counted(title, "line")));
  return detect_parser(input);
}

}  // namespace

void parse_graphs(const File& file, const ReadOptions& options, const GraphSink& sink) {
  Parser* parse =
      options.format.empty() || options.format == "auto" ? nullptr : parser_named(options.format);
  TextInput input(file, options);
  std::string_view line;
  while (input.line_number() < options.skip_lines && input.next_line(line)) {
  }
  if (options.skip_lines > 0) input.fill();
  Collector collector(input, options, sink);
  if (parse == nullptr) parse = choose_parser(input, options, collector);
  parse(input, options, collector);
}

}  // namespace menger
