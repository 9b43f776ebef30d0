// UCINET's DL: a header, then matrices or lists, of one mode or two. Each matrix is a graph.
#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/dl_header.hpp"
#include "formats/formats.hpp"
#include "formats/spellings.hpp"
#include "formats/ties.hpp"

namespace menger {
namespace {

class DlParser {
 public:
  DlParser(TextInput& input, Collector& graph)
      : input_(input),
        graph_(graph),
        words_(input),
        header_(read_dl_header(input, words_, graph)),
        ties_(input, graph) {
    for (std::size_t side = 0; side < 2; ++side) {
      actors_[side].side.count = header_.sides[side].count;
    }
    for (std::size_t side = 0; side < 2; ++side) adopt_labels(side);
  }

  void parse() {
    for (std::uint64_t matrix = 1; matrix <= header_.matrices; ++matrix) {
      const bool has_more = read_relation();
      if (has_more != (matrix < header_.matrices)) {
        input_.fail(has_more ? "the DL file holds more data than its header promises"
                             : "the DL file holds fewer matrices than NM; is it truncated?");
      }
      if (header_.matrices > 1) {
        graph_.note(fmt::format("this is matrix {} of {}", matrix, header_.matrices));
      }
      // NR and NC mean two modes, unless the rows and the columns list the same actors.
      const std::vector<std::string>& names = actors_[kRows].side.names;
      const bool has_same_actors = header_.layout == Layout::full_matrix && !names.empty() &&
                                   names == actors_[kColumns].side.names;
      const bool is_two_mode = header_.is_two_mode && !has_same_actors;
      graph_.describe({"dl", is_two_mode ? "UCINET DL (dl), two-mode" : "UCINET DL (dl)"});
      if (is_two_mode) {
        ties_.end_two_mode(actors_[kRows].side, actors_[kColumns].side);
      } else {
        ties_.end_one_mode(
            actors_[kRows].side, actors_[kRows].side,
            header_.layout == Layout::upper_half || header_.layout == Layout::lower_half);
      }
    }
  }

 private:
  using Layout = DlHeader::Layout;
  static constexpr std::size_t kRows = 0;
  static constexpr std::size_t kColumns = 1;

  struct Actors {
    MatrixSide side;
    /// By label, and by its folded form.
    TextMap<std::uint64_t> place_of;
  };

  /// The mark keeps it apart from every label.
  static std::string folded(const std::string& label) { return '\n' + without_case(label); }

  Actors& actors(std::size_t side) { return actors_[header_.is_two_mode ? side : kRows]; }

  /// In one mode, the columns' labels may name the rows' actors in another order, or more briefly.
  void adopt_labels(std::size_t side) {
    const std::vector<std::string>& labels = header_.sides[side].labels;
    const TextMap<std::uint64_t>& known = actors(side).place_of;
    const auto is_known = [&](const std::string& label) {
      return known.contains(label) || known.contains(folded(label));
    };
    if (!known.empty() && !std::ranges::all_of(labels, is_known)) return;
    const bool is_first_list = known.empty();
    std::vector<bool> is_taken(labels.size());
    for (const std::string& label : labels) {
      const std::uint64_t place = place_of_label(side, label, is_first_list);
      if (is_taken[place]) input_.fail(fmt::format("the label {} repeats", quoted_text(label)));
      is_taken[place] = true;
      listed_order_[side].push_back(place);
    }
  }

  /// Labels ignore letter case, and an actor keeps its first spelling. Only where a list of all
  /// actors has two spellings are they two actors.
  std::uint64_t place_of_label(std::size_t side, const std::string& label, bool is_listed = false) {
    auto& [named, place_of] = actors(side);
    if (const auto exact = place_of.find(label); exact != place_of.end()) return exact->second;
    const auto [other, is_first] = place_of.emplace(folded(label), named.names.size());
    if (!is_first && !is_listed) return other->second;
    const auto entry = place_of.emplace(label, named.names.size()).first;
    named.names.push_back(label);
    if (named.names.size() <= named.count) return entry->second;
    input_.fail(fmt::format("the label {} is one more than the {} that the header promises",
                            quoted_text(label), named.count));
  }

  std::uint64_t place_at(std::size_t side, std::uint64_t position) const {
    return listed_order_[side].empty() ? position : listed_order_[side][position];
  }

  std::uint64_t place_in_list(std::size_t side, const std::string& word) {
    if (header_.sides[side].has_embedded_labels ||
        (!to_whole(word) && !listed_order_[side].empty())) {
      return place_of_label(side, word);
    }
    return place_at(side, parse_index(input_, word, header_.sides[side].count) - 1);
  }

  std::string next_datum() {
    std::optional<std::string> word = words_.next();
    if (!word) input_.fail("the DL data ends early; is the file truncated?");
    return std::move(*word);
  }

  bool is_tie(const std::string& word) const {
    // A full stop marks a missing value.
    return word != "." && is_nonzero_number(input_, word);
  }

  /// Returns whether more data follows.
  bool read_relation() {
    if (header_.layout == Layout::edge_list || header_.layout == Layout::node_list) {
      return read_lists();
    }
    if (header_.layout == Layout::unheaded_list) {
      read_unheaded_lists();
    } else {
      read_cells();
    }
    return !words_.rest().empty() || words_.next_line();
  }

  void read_cells() {
    const auto& [rows, columns] = header_.sides;
    if (columns.count == 0) input_.fail("the DL matrix has no columns");
    if (columns.has_embedded_labels) {
      listed_order_[kColumns].clear();
      const bool is_first_list = actors(kColumns).place_of.empty();
      while (listed_order_[kColumns].size() < columns.count) {
        listed_order_[kColumns].push_back(place_of_label(kColumns, next_datum(), is_first_list));
      }
    }
    for (std::uint64_t i = 0; i < rows.count; ++i) {
      const std::uint64_t row =
          rows.has_embedded_labels ? place_of_label(kRows, next_datum()) : place_at(kRows, i);
      const std::uint64_t first = header_.layout == Layout::upper_half ? i : 0;
      const std::uint64_t end =
          header_.layout == Layout::lower_half ? std::min(i + 1, columns.count) : columns.count;
      for (std::uint64_t j = first; j < end; ++j) {
        if (j == i && !header_.has_diagonal) continue;
        if (const std::string value = next_datum(); is_tie(value))
          ties_.add(row, place_at(kColumns, j), value);
      }
    }
  }

  /// A line with "!" ends one relation.
  bool read_lists() {
    while (const std::optional<std::string> head = words_.next()) {
      if (*head == "!") return !words_.rest().empty() || words_.next_line();
      const std::uint64_t row = place_in_list(kRows, *head);
      while (const std::optional<std::string> other = words_.next_in_line()) {
        const std::uint64_t column = place_in_list(kColumns, *other);
        const std::string value = header_.layout == Layout::node_list ? "1" : edge_value();
        if (is_tie(value)) ties_.add(row, column, value);
      }
    }
    return false;
  }

  /// Reads the rest of an edge's line. No value stands for 1.
  std::string edge_value() {
    const std::optional<std::string> value = words_.next_in_line();
    if (!words_.rest().empty()) input_.fail("a DL edge has two ends and at most one value");
    return value.value_or("1");
  }

  /// Each actor in turn has the number of its ties, and then their ends.
  void read_unheaded_lists() {
    for (std::uint64_t row = 0; row < header_.sides[kRows].count; ++row) {
      for (std::uint64_t left = parse_count(input_, next_datum(), "ties"); left > 0; --left) {
        ties_.add(row, place_in_list(kColumns, next_datum()), "1");
      }
    }
  }

  TextInput& input_;
  Collector& graph_;
  DlWords words_;
  DlHeader header_;
  Ties ties_;
  std::array<Actors, 2> actors_;
  /// The actors of the rows and of the columns as they stand in the file; empty if in order.
  std::array<std::vector<std::uint64_t>, 2> listed_order_;
};

}  // namespace

void parse_dl(TextInput& input, const ReadOptions& /*options*/, Collector& graph) {
  DlParser(input, graph).parse();
}

}  // namespace menger
