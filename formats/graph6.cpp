// McKay's graph6, sparse6 and digraph6: one graph a line, six bits a character.
#include <fmt/format.h>

#include <set>

#include "core/text.hpp"
#include "formats/formats.hpp"

namespace menger {
namespace {

class SixBitReader {
 public:
  SixBitReader(const TextInput& input, std::string_view text) : input_(input), text_(text) {
    for (const char& c : text) {
      if (c >= '?' && c <= '~') continue;
      input.fail(fmt::format("{} is not a graph6 character", quoted_text({&c, 1})));
    }
  }

  std::uint64_t bits_left() const { return 6 * text_.size() - position_; }
  std::uint64_t get(unsigned width) {
    if (width > bits_left()) input_.fail("the graph6 line is truncated");
    std::uint64_t value = 0;
    for (; width > 0; --width, ++position_) {
      value = value * 2 +
              static_cast<unsigned>((text_[position_ / 6] - '?') >> (5 - position_ % 6) & 1);
    }
    return value;
  }
  /// Requires a whole character to be next.
  unsigned get_character() {
    position_ += 6;
    return static_cast<unsigned>(text_[position_ / 6 - 1] - '?');
  }
  std::uint64_t get_vertex_count() {
    const std::uint64_t first = get(6);
    if (first < 63) return first;
    const std::uint64_t second = get(6);
    return second < 63 ? second << 12 | get(12) : get(36);
  }
  void require_exactly(std::uint64_t bits) const {
    if (bits_left() / 6 == (bits + 5) / 6) return;
    input_.fail(fmt::format("the line has {} characters of edges, and its vertex count needs {}",
                            bits_left() / 6, (bits + 5) / 6));
  }

 private:
  const TextInput& input_;
  std::string_view text_;
  std::uint64_t position_ = 0;
};

template <class Add>
void read_matrix(SixBitReader& bits, Vertex n, bool directed, Add add) {
  bits.require_exactly(directed ? std::uint64_t{n} * n : std::uint64_t{n} * (n - 1) / 2);
  unsigned character = 0;
  unsigned next_bit = 0;
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < (directed ? n : v); ++u, next_bit >>= 1) {
      if (next_bit == 0) {
        character = bits.get_character();
        next_bit = 1 << 5;
      }
      // digraph6 has a row for each tail.
      if ((character & next_bit) != 0) add(directed ? v : u, directed ? u : v);
    }
  }
}

template <class Add>
void read_sparse(const TextInput& input, SixBitReader& bits, Vertex n, Add add) {
  const auto width = static_cast<unsigned>(std::bit_width(std::max<Vertex>(n, 1) - 1));
  for (std::uint64_t v = 0; bits.bits_left() > width;) {
    const bool is_padding = bits.bits_left() < 6;
    v += bits.get(1);
    const std::uint64_t u = bits.get(width);
    if (u >= n || v >= n) {
      if (is_padding) return;
      input.fail("the sparse6 line names a vertex that is out of range");
    }
    if (u > v) {
      v = u;
    } else {
      add(static_cast<Vertex>(u), static_cast<Vertex>(v));
    }
  }
  if (bits.bits_left() >= 6) input.fail("the sparse6 line is truncated");
}

/// Declares the line's vertices, passes its edges to `add`, and returns n.
template <class Add>
Vertex read_whole_graph(const TextInput& input, std::string_view line, Collector& graph, Add add) {
  const char kind = line[0];
  SixBitReader bits(input, line.substr(kind == ':' || kind == '&' ? 1 : 0));
  const std::uint64_t count = bits.get_vertex_count();
  graph.declare_numbers(count, 0);
  const auto n = static_cast<Vertex>(count);
  if (kind == '&') graph.note_arcs();
  if (kind == ':') {
    read_sparse(input, bits, n, add);
  } else {
    read_matrix(bits, n, kind == '&', add);
  }
  return n;
}

/// A line of incremental sparse6 lists the edges in which its graph differs from the one before.
class IncrementalGraphs {
 public:
  /// It is decoded again only if a difference follows.
  void start_from(std::string_view line) { start_ = line; }

  void read(const TextInput& input, std::string_view difference, Collector& graph) {
    if (!start_.empty()) {
      if (start_[0] == '&') input.fail("incremental sparse6 cannot follow digraph6");
      edges_.clear();
      n_ =
          read_whole_graph(input, start_, graph, [&](Vertex u, Vertex v) { edges_.emplace(u, v); });
      start_.clear();
    }
    if (!n_) input.fail("incremental sparse6 needs a whole graph before it");
    graph.declare_numbers(*n_, 0);
    SixBitReader bits(input, difference);
    read_sparse(input, bits, *n_, [&](Vertex u, Vertex v) {
      if (edges_.erase({u, v}) == 0) edges_.emplace(u, v);
    });
    for (const auto& [u, v] : edges_) graph.add_edge(u, v);
  }

 private:
  std::string start_;
  std::optional<Vertex> n_;
  std::set<std::pair<Vertex, Vertex>> edges_;
};

}  // namespace

void parse_graph6(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  graph.describe({"graph6", "graph6, sparse6 or digraph6 (graph6)"});
  IncrementalGraphs incremental;
  for (std::string_view line; next_content_line(input, "#%", line);) {
    for (const std::string_view mark : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
      if (line.starts_with(mark)) line.remove_prefix(mark.size());
    }
    if (line.empty()) continue;
    if (line[0] == ';') {
      incremental.read(input, line.substr(1), graph);
    } else {
      const Direction direction = line[0] == '&' ? Direction::forward : Direction::none;
      read_whole_graph(input, line, graph,
                       [&](Vertex u, Vertex v) { graph.add_edge(u, v, direction); });
      incremental.start_from(line);
    }
    graph.end_graph();
  }
}

}  // namespace menger
