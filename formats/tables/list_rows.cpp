// Adjacency lists and SIF: a vertex, in SIF a relation, and then the vertex's neighbours.
#include <fmt/format.h>

#include "formats/tables/lists.hpp"

namespace menger {
namespace {

void split_list(const TextInput& input, std::string_view line, const ListLayout& layout,
                std::vector<std::string>& names) {
  if (layout.is_punctuated) {
    const std::vector<std::string_view> words = punctuated_names(line);
    names.assign(words.begin(), words.end());
    return;
  }
  if (!split_fields(line, layout.delimiter, names))
    input.fail("a quote is not closed, or text follows it");
  if (layout.delimiter == kWhiteSpace) {
    const auto is_remark = [&](const std::string& name) {
      return name.starts_with('#') && line.find('"' + name) == std::string_view::npos;
    };
    names.erase(std::ranges::find_if(names, is_remark), names.end());
  }
  if (std::ranges::all_of(names, &std::string::empty)) return names.clear();
  if (names.size() <= layout.first_column || names[layout.first_column].empty()) {
    input.fail(fmt::format("expected a vertex at the start of {}", quoted_text(line)));
  }
  std::erase(names, "");
}

}  // namespace

std::vector<std::string_view> punctuated_names(std::string_view line) {
  constexpr std::string_view kPunctuation = " \t,;|:[]{}'\"";
  std::vector<std::string_view> names;
  for (std::size_t at = 0;
       (at = line.find_first_not_of(kPunctuation, at)) != std::string_view::npos;) {
    names.push_back(line.substr(at, line.find_first_of(kPunctuation, at) - at));
    at += names.back().size();
  }
  return names;
}

void read_list_rows(TextInput& input, const ListLayout& layout, Collector& graph) {
  graph.describe(
      layout.has_relation ? "sif" : "adjlist",
      fmt::format("{}, divided by {}",
                  layout.has_relation ? "SIF (sif)" : "adjacency list (adjlist)",
                  layout.is_punctuated ? "punctuation" : delimiter_name(layout.delimiter)));
  const std::uint64_t header_end = input.line_number() + layout.last_header_line;
  const std::size_t first_neighbour = layout.has_relation ? 2 : 1;
  std::vector<std::string> names;
  for (std::string_view line; input.next_line(line);) {
    if (input.line_number() == header_end && !line.starts_with("sep="))
      graph.note(fmt::format("read {} as a header", quoted_text(line)));
    if (input.line_number() <= header_end || is_comment(trimmed(line))) continue;
    split_list(input, line, layout, names);
    if (names.empty()) continue;
    if (layout.has_relation && names.size() == 2) {
      input.fail(fmt::format("expected a vertex alone, or with a relation and targets, found {}",
                             quoted_text(line)));
    }
    const Vertex head = graph.named(names[0]);
    for (std::size_t i = first_neighbour; i < names.size(); ++i)
      graph.add_edge(head, graph.named(names[i]));
  }
  graph.end_graph();
}

}  // namespace menger
