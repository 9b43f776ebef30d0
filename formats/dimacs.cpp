// DIMACS ("p edge n m", then "e u v" or "a u v") and PACE ("p tw n m", then "u v").
#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/formats.hpp"

namespace menger {

void parse_dimacs(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  graph.describe({"dimacs", "DIMACS (dimacs)"});
  std::string_view line;
  if (!next_content_line(input, "cC#%", line) || lower_case(next_word(line)) != "p") {
    input.fail("expected a DIMACS header such as 'p edge 5 6' before the first edge");
  }
  std::string_view word = next_word(line);
  if (!to_whole(word)) word = next_word(line);
  const std::uint64_t n = parse_count(input, word, "vertices");
  graph.declare_numbers(n, 1);
  const std::uint64_t promised = parse_count(input, next_word(line), "edges");

  while (next_content_line(input, "cC#%", line)) {
    word = next_word(line);
    if (word == "n" || word == "v" || word == "d" || word == "x") continue;
    if (word == "p") input.fail("a second 'p' line; a DIMACS file holds one graph");
    const Direction direction = word == "a" ? Direction::forward : Direction::none;
    if (word == "e" || word == "E" || word == "a") {
      word = next_word(line);
    } else if (!is_digit(word[0])) {
      input.fail(fmt::format("expected an 'e' line, found {}", quoted_text(word)));
    }
    const Vertex u = parse_index(input, word, n);
    const Vertex v = parse_index(input, next_word(line), n);
    graph.add_edge(u, v, direction, graph.weight(next_word(line)));
  }

  const std::uint64_t found = graph.edges_read();
  if (found != 2 * promised && !counts_edges_twice(promised, graph)) {
    require_promised(input, promised, found, "edges");
  }
  graph.end_graph();
}

}  // namespace menger
