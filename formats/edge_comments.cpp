#include "formats/edge_comments.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/fields.hpp"

namespace menger {

void EdgeComments::read(std::string_view line) {
  const std::vector<std::string_view> words = words_of(line);
  if ((line.starts_with(kEdgeListMark) || line.starts_with(kUpdatesMark)) && words.size() > 2) {
    if (to_whole(words[2]) != kEdgeListVersion) {
      input_.fail(
          fmt::format("edge list version {} is not known to this release", quoted_text(words[2])));
    }
    check_count();
    promised_.reset();
    earlier_edges_ = graph_.edges_read();
    is_ours_ = true;
  } else if (is_ours_ && line.starts_with("# vertex ")) {
    std::vector<std::string> fields;
    if (!split_fields(line, kWhiteSpace, fields, 3)) input_.fail("a quote is not closed");
    graph_.named(fields.back());
  } else if (is_ours_ && words.size() == 3 && (words[1] == "edges" || words[1] == "updates")) {
    promised_ = promised_.value_or(0) + parse_count(input_, words[2], "edges");
  } else if (graph_.edges_read() == 0 && words.size() > 1) {
    read_publishers_header(words);
  }
}

void EdgeComments::check_count() {
  if (!promised_) return;
  const std::uint64_t promised = *promised_;
  const std::uint64_t found = graph_.edges_read() - earlier_edges_;
  if (is_ours_ && found > promised) {
    input_.fail(
        fmt::format("the header promises {}, but the file holds {}; if you added the rest "
                    "on purpose, delete the comment '# edges {}'",
                    counted(promised, "edge"), found, promised));
  }
  // A publisher may count an edge once and list it twice, or the other way round.
  if (found < promised && (is_ours_ || !counts_edges_twice(promised, graph_))) {
    require_promised(input_, promised, found, "edges");
  }
}

/// SNAP writes "# Nodes: 5 Edges: 6". KONECT writes "% bip unweighted", then "% 6 2 3".
void EdgeComments::read_publishers_header(const std::vector<std::string_view>& words) {
  if (words.size() == 5 && words[1] == "Nodes:" && words[3] == "Edges:")
    promised_ = to_whole(words[4]);
  if (words[1] == "Directed" || words[1] == "asym") direction_ = Direction::forward;
  if (words[1] == "Undirected" || (words[0] == "%" && (words[1] == "sym" || words[1] == "bip")))
    direction_ = Direction::none;
  if (words[0] != "%") return;
  if (input_.line_number() == 1) {
    is_konect_ = words[1] == "sym" || words[1] == "asym" || words[1] == "bip";
    is_bipartite_ = words[1] == "bip";
    if (is_bipartite_) graph_.note_sides();
  } else if (is_konect_ && input_.line_number() == 2 && words.size() == 4) {
    promised_ = to_whole(words[1]);
  }
}

}  // namespace menger
