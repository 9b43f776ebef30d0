// Adjacency lists and SIF: a vertex, in SIF a relation, and then the vertex's neighbours.

#include "formats/tables/reading.hpp"

namespace menger {
namespace {

void split_list(const RowSource& source, const ListLayout& layout, std::string_view line,
                std::vector<std::string>& names) {
  if (layout.is_punctuated) {
    const Names words = punctuated_names(line);
    return names.assign(words.begin(), words.end());
  }
  if (!split_fields(line, source.delimiter, names)) source.input.fail(kBadQuote);
  // In SIF, "#1" is a name if it is the first target, or has been a vertex before.
  const auto is_remark = [&](const std::string& name) {
    if (!name.starts_with('#') || !is_comment(name, source.comments)) return false;
    if (layout.relations && name.size() > 1 &&
        (&name - names.data() <= 2 || source.graph.knows(name)))
      return false;
    return !contains(line, '"' + name);
  };
  if (source.delimiter == kWhiteSpace)
    names.erase(std::ranges::find_if(names, is_remark), names.end());
  if (std::ranges::all_of(names, &std::string::empty)) return names.clear();
  if (names.size() <= layout.first_column || names[layout.first_column].empty()) {
    source.input.fail("expected a vertex at the start of " + quoted_text(line));
  }
  std::erase(names, "");
}

}  // namespace

Names punctuated_names(std::string_view line) {
  constexpr std::string_view kPunctuation = " \t,;|:[]{}'\"";
  Names names;
  for (std::size_t at = 0;
       (at = line.find_first_not_of(kPunctuation, at)) != std::string_view::npos;) {
    names.push_back(line.substr(at, line.find_first_of(kPunctuation, at) - at));
    at += names.back().size();
  }
  return names;
}

void read_rows(const RowSource& source, const ListLayout& layout) {
  const auto& [input, options, graph, delimiter, comments, header_end] = source;
  const bool is_sif = layout.relations.has_value();
  const std::string name = is_sif ? "SIF (sif)" : "adjacency list (adjlist)";
  graph.describe({is_sif ? "sif" : "adjlist",
                  name + (layout.is_punctuated ? ", divided by punctuation" : ""),
                  layout.is_punctuated ? std::nullopt : std::optional(delimiter)});
  if (options.bipartite) graph.note_sides();
  std::vector<std::string> names;
  for (std::string_view line; input.next_line(line);) {
    if (input.line_number() <= header_end) continue;
    if (is_comment(trimmed(line), comments)) {
      const bool has_relation = layout.relations && split_fields(line, delimiter, names) &&
                                names.size() > 2 && names[0].size() > 1 && !names[1].empty() &&
                                layout.relations->contains(names[1]);
      if (!has_relation) continue;
    }
    split_list(source, layout, line, names);
    if (names.empty()) continue;
    if (is_sif && names.size() == 2) {
      input.fail("expected a vertex alone or with relation and targets, not " + quoted_text(line));
    }
    const Vertex head = graph.named_end(0, names[0], options.bipartite);
    for (std::size_t i = is_sif ? 2 : 1; i < names.size(); ++i) {
      graph.add_edge(head, graph.named_end(1, names[i], options.bipartite), Direction::unstated);
    }
  }
  graph.end_graph();
}

}  // namespace menger
