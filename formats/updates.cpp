// Insertions and deletions as text: rows "+ u v" and "- u v", or KONECT's "u v +1" and "u v -1".
#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "formats/detection.hpp"
#include "formats/edge_comments.hpp"
#include "formats/fields.hpp"

namespace menger {
namespace {

bool is_sign(std::string_view field) { return field == "+" || field == "-"; }

char delimiter_of_update(std::string_view row) {
  for (const char delimiter : {'\t', ',', ';'}) {
    if (std::ranges::count(row, delimiter) >= 2 &&
        (delimiter == '\t' || words_of(row).size() < 3 || row.find(' ') > row.find(delimiter))) {
      return delimiter;
    }
  }
  return kWhiteSpace;
}

class UpdateParser {
 public:
  UpdateParser(TextInput& input, const ReadOptions& options, Collector& graph)
      : input_(input), options_(options), graph_(graph), comments_(input, graph) {}

  void parse() {
    graph_.describe({"updates", "insertions and deletions (updates)"});
    if (options_.bipartite) graph_.note_sides();
    bool skips_header = options_.header == true;
    for (std::string_view line; input_.next_line(line);) {
      line = trimmed(line);
      if (options_.comments && is_comment(line)) {
        comments_.read(line);
      } else if (!line.empty() && !std::exchange(skips_header, false)) {
        read_row(line);
      }
    }
    comments_.check_count();
    graph_.end_graph();
  }

 private:
  void read_row(std::string_view line) {
    if (delimiter_ == 0) delimiter_ = options_.delimiter.value_or(delimiter_of_update(line));
    const auto [first, second, third] = first_fields(line);
    if (!third.empty() && is_sign(first)) return add(second, third, first == "-");
    if (is_sign(third) || third == "1" || third == "+1" || third == "-1") {
      return add(first, second, third[0] == '-');
    }
    input_.fail(fmt::format("expected an update such as '+ u v', '- u v' or 'u v -1', found {}",
                            quoted_text(line)));
  }

  std::array<std::string_view, 3> first_fields(std::string_view line) {
    if (delimiter_ == kWhiteSpace && line.find('"') == std::string_view::npos) {
      return {next_word(line), next_word(line), next_word(line)};
    }
    if (!split_fields(line, delimiter_, fields_, 3)) input_.fail(kBadQuote);
    fields_.resize(3);
    return {fields_[0], fields_[1], fields_[2]};
  }

  void add(std::string_view first, std::string_view second, bool deletes) {
    const bool has_sides = options_.bipartite || comments_.is_bipartite();
    const Vertex u = graph_.named_end(0, first, has_sides);
    const Vertex v = graph_.named_end(1, second, has_sides);
    graph_.add_update(u, v, comments_.direction(), deletes, input_.line_number());
  }

  TextInput& input_;
  const ReadOptions& options_;
  Collector& graph_;
  EdgeComments comments_;
  char delimiter_ = 0;
  std::vector<std::string> fields_;
};

}  // namespace

bool looks_like_updates(const TextInput& input, const Sample& sample) {
  if (sample.lines.empty()) return false;
  const std::vector<std::string_view> title = words_of(sample.lines[0]);
  if (sample.lines[0].starts_with(kUpdatesMark) || has_ending(input.content().name, {".dyn"}) ||
      (title.size() == 3 && title[0] == "%" && title[2] == "dynamic")) {
    return true;
  }
  bool has_rows = false;
  std::vector<std::string> fields;
  for (const std::string_view line : sample.lines) {
    const std::string_view row = trimmed(line);
    if (row.empty() || is_comment(row)) continue;
    if (!is_sign(row.substr(0, 1))) return false;
    split_fields(row, delimiter_of_update(row), fields, 3);
    // The last row of a file that was cut short gets the parser's message.
    if (!is_sign(fields[0]) || (fields.size() < 3 && !has_rows)) return false;
    has_rows = true;
  }
  return has_rows;
}

void parse_updates(TextInput& input, const ReadOptions& options, Collector& graph) {
  UpdateParser(input, options, graph).parse();
}

}  // namespace menger
