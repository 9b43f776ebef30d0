// One parser a format. Each reads to the end of the input and ends every graph that it finds.
#pragma once

#include "formats/collector.hpp"

namespace menger {

using Parser = void(TextInput&, const ReadOptions&, Collector&);

Parser parse_dimacs, parse_matrix_market, parse_metis, parse_graph6, parse_gml, parse_pajek,
    parse_dl, parse_dot, parse_node_link, parse_updates, parse_zeppelin;
/// The shape that the options' format names: "edges", "matrix", "twomode", "adjlist" or "sif". If
/// it is empty, whichever the rows show.
Parser parse_table;
/// GraphML or GEXF, whichever its root is.
Parser parse_xml;

/// Replaces the input by the table whose rows are its columns, and settles the delimiter.
void transpose_table(TextInput& input, ReadOptions& options);

/// For help and messages.
inline constexpr std::string_view kFormatNames =
    "edges, matrix, twomode, adjlist, sif, dl, dimacs, mtx, metis, graph6, gml, graphml, gexf, "
    "pajek, dot, json, xlsx, updates or zeppelin";

/// The first line of the edge lists that Menger writes, before the version.
inline constexpr std::string_view kEdgeListMark = "# menger-edges ";
inline constexpr std::string_view kUpdatesMark = "# menger-updates ";
inline constexpr std::uint64_t kEdgeListVersion = 1;

inline bool is_comment(std::string_view trimmed_line) {
  return trimmed_line.starts_with('#') || trimmed_line.starts_with('%');
}

/// The first whole lines of the input's window, for detection.
struct Sample {
  explicit Sample(const TextInput& input);

  std::vector<std::string_view> lines;
  bool is_whole_file;
};

enum class Likeness { no, ambiguous, yes };

/// A METIS file has no mark of its own, so its rows are checked against each other.
Likeness likeness_to_metis(const Sample& sample);

/// By its first line, its ending, or a sign at the start of every row.
bool looks_like_updates(const TextInput& input, const Sample& sample);

bool looks_like_dot(std::string_view start);
bool looks_like_json(std::string_view start);

/// The format has no mark, so the header is checked against the records that follow it.
bool looks_like_zeppelin(std::string_view start);

/// `word` as a count in a header. Fails on the current line otherwise.
std::uint64_t parse_count(const TextInput& input, std::string_view word, std::string_view what);

/// `word` as a vertex from 1 to n. Fails on the current line otherwise.
Vertex parse_index(const TextInput& input, std::string_view word, std::uint64_t n);

/// A matrix's entry, also as Fortran writes it: "+1.0D+00". Past a double's range it is 1.
std::optional<double> to_entry(std::string_view word);

/// Whether `word` is a number other than zero. Fails on the current line if it is no number.
bool is_nonzero_number(const TextInput& input, std::string_view word);

/// Fails unless the file held the `promised` number of `what`.
void require_promised(const TextInput& input, std::uint64_t promised, std::uint64_t found,
                      std::string_view what);

/// Whether a header promises exactly twice the edges read, as some do. If so, notes it.
bool counts_edges_twice(std::uint64_t promised, Collector& graph);

/// The next line that is neither blank nor begins with one of `comment_marks`, trimmed.
bool next_content_line(TextInput& input, std::string_view comment_marks, std::string_view& line);

}  // namespace menger
