// McKay's graph6, sparse6 and digraph6: one graph a line, six bits a character.
#include <fmt/format.h>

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

void read_matrix(SixBitReader& bits, Vertex n, bool directed, Collector& graph) {
  bits.require_exactly(directed ? std::uint64_t{n} * n : std::uint64_t{n} * (n - 1) / 2);
  if (directed) graph.note_arcs();
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < (directed ? n : v); ++u) {
      if (bits.get(1) != 0) graph.add_edge(u, v);
    }
  }
}

void read_sparse(const TextInput& input, SixBitReader& bits, Vertex n, Collector& graph) {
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
      graph.add_edge(static_cast<Vertex>(u), static_cast<Vertex>(v));
    }
  }
  if (bits.bits_left() >= 6) input.fail("the sparse6 line is truncated");
}

}  // namespace

void parse_graph6(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  for (std::string_view line; next_content_line(input, "#%", line);) {
    for (const std::string_view mark : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
      if (line.starts_with(mark)) line.remove_prefix(mark.size());
    }
    if (line.empty()) continue;
    const char kind = line[0];
    SixBitReader bits(input, line.substr(kind == ':' || kind == '&' ? 1 : 0));
    const std::uint64_t n = bits.get_vertex_count();
    graph.declare_numbers(n, 0);
    if (kind == ':') {
      read_sparse(input, bits, static_cast<Vertex>(n), graph);
    } else {
      read_matrix(bits, static_cast<Vertex>(n), kind == '&', graph);
    }
    graph.end_graph();
  }
}

}  // namespace menger
