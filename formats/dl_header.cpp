#include "formats/dl_header.hpp"

#include <fmt/format.h>

#include "formats/formats.hpp"
#include "formats/text_search.hpp"

namespace menger {
namespace {

using DlLayout = DlHeader::Layout;

constexpr std::string_view kDlPunctuation = "=:";

struct DlFormat {
  std::string_view name;
  std::string_view abbreviation;
  DlLayout layout;
  bool is_two_mode;
};

constexpr std::array<DlFormat, 10> kDlFormats{
    {{"fullmatrix", "fm", DlLayout::full_matrix, false},
     {"upperhalf", "uh", DlLayout::upper_half, false},
     {"lowerhalf", "lh", DlLayout::lower_half, false},
     {"edgelist1", "el1", DlLayout::edge_list, false},
     {"edgelist", "el", DlLayout::edge_list, false},
     {"edgelist2", "el2", DlLayout::edge_list, true},
     {"nodelist1", "nl1", DlLayout::node_list, false},
     {"nodelist", "nl", DlLayout::node_list, false},
     {"nodelist2", "nl2", DlLayout::node_list, true},
     {"nodelist1b", "nl1b", DlLayout::unheaded_list, false}}};

bool is_dl_gap(char c, std::string_view also) {
  return is_blank(c) || c == ',' || contains(also, c);
}

/// Whether a line begins a part of the header, and so ends a list of labels.
bool begins_dl_part(std::string_view line) {
  std::string key = lower_case(line.substr(0, 40));
  std::erase_if(key, is_blank);
  for (const std::string_view prefix : {"row", "column", "col", "matrix", "level"}) {
    if (key.starts_with(prefix)) key.erase(0, prefix.size());
  }
  return key == "data" ||
         starts_with_any(key, {"data:", "labels:", "labelsembedded",
                               "format=", "diagonal=", "diagonalpresent", "diagonalabsent"});
}

class DlHeaderReader {
 public:
  DlHeaderReader(const TextInput& input, DlWords& words) : input_(input), words_(words) {}

  DlHeader read() {
    if (keyword() != "dl") input_.fail("expected 'DL' at the start of a UCINET file");
    for (std::string word = keyword(); word != "data"; word = keyword()) read_part(word);
    auto& [rows, columns] = header_.sides;
    if (!has_size_) input_.fail("the DL header gives neither N nor both NR and NC");
    if (rows.count != columns.count ||
        (has_two_sizes_ && header_.layout == DlLayout::full_matrix)) {
      header_.is_two_mode = true;
    }
    for (const DlHeader::Side& side : header_.sides) {
      if (!side.labels.empty()) require_promised(input_, side.count, side.labels.size(), "labels");
    }
    return std::move(header_);
  }

 private:
  std::string keyword() {
    const std::optional<std::string> word = words_.next(kDlPunctuation);
    if (!word) input_.fail("the DL file has no 'DATA:'; is it truncated?");
    return lower_case(*word);
  }

  void read_part(const std::string& word) {
    auto& [rows, columns] = header_.sides;
    if (word == "n") {
      rows.count = columns.count = parse_count(input_, keyword(), "vertices");
      has_size_ = true;
    } else if (word == "nr" || word == "nc") {
      (word == "nr" ? rows : columns).count = parse_count(input_, keyword(), "vertices");
      has_size_ = has_two_sizes_ = rows.count > 0 && columns.count > 0;
    } else if (word == "nm") {
      header_.matrices = parse_count(input_, keyword(), "matrices");
    } else if (word == "diagonal") {
      const std::string state = keyword();
      if (state != "present" && state != "absent") refuse(state);
      header_.has_diagonal = state == "present";
    } else if (word == "labels") {
      read_labels({&rows, &columns});
    } else if (word == "row" || word == "column" || word == "col") {
      if (keyword() != "labels") refuse(word);
      read_labels({word == "row" ? &rows : &columns});
    } else if (word == "matrix" || word == "level") {
      if (keyword() != "labels") refuse(word);
      read_labels({});
    } else if (word != "format") {
      read_format(word);
    }
  }

  void read_format(const std::string& word) {
    for (const DlFormat& format : kDlFormats) {
      if (word != format.name && word != format.abbreviation) continue;
      header_.layout = format.layout;
      header_.is_two_mode = format.is_two_mode;
      return;
    }
    refuse(word);
  }

  void read_labels(std::initializer_list<DlHeader::Side*> sides) {
    if (lower_case(trimmed(words_.rest())).starts_with("embedded")) {
      keyword();
      if (sides.size() == 0) refuse("matrix labels embedded");
      for (DlHeader::Side* side : sides) side->has_embedded_labels = true;
      return;
    }
    std::vector<std::string> labels;
    do {
      if (begins_dl_part(words_.rest())) break;
      while (std::optional<std::string> label = words_.next_in_line()) {
        labels.push_back(std::move(*label));
      }
    } while (words_.next_line());
    for (DlHeader::Side* side : sides) side->labels = labels;
  }

  [[noreturn]] void refuse(std::string_view word) const {
    input_.fail(fmt::format("{} in a DL header is not supported", quoted_text(word)));
  }

  const TextInput& input_;
  DlWords& words_;
  DlHeader header_;
  bool has_size_ = false;
  bool has_two_sizes_ = false;
};

}  // namespace

void DlWords::skip_gap(std::string_view also) {
  while (!rest_.empty() && is_dl_gap(rest_[0], also)) rest_.remove_prefix(1);
}

bool DlWords::next_line() {
  do {
    rest_ = {};
    if (!next_content_line(input_, "", rest_)) return false;
    skip_gap({});
  } while (rest_.empty());
  return true;
}

std::optional<std::string> DlWords::next_in_line(std::string_view also_ending) {
  skip_gap(also_ending);
  if (rest_.empty()) return std::nullopt;
  std::size_t length = 0;
  std::string word;
  if (rest_[0] == '"') {
    length = rest_.find('"', 1);
    if (length == std::string_view::npos) input_.fail("a quote is not closed");
    word = rest_.substr(1, length++ - 1);
  } else {
    while (length < rest_.size() && !is_dl_gap(rest_[length], also_ending)) ++length;
    word = rest_.substr(0, length);
  }
  rest_.remove_prefix(length);
  skip_gap(also_ending);
  return word;
}

std::optional<std::string> DlWords::next(std::string_view also_ending) {
  do {
    if (std::optional<std::string> word = next_in_line(also_ending)) return word;
  } while (next_line());
  return std::nullopt;
}

DlHeader read_dl_header(const TextInput& input, DlWords& words, const Collector& graph) {
  DlHeader header = DlHeaderReader(input, words).read();
  const auto& [rows, columns] = header.sides;
  graph.check_vertex_count(std::max(rows.count, columns.count));
  if (header.is_two_mode) graph.check_vertex_count(rows.count + columns.count);
  return header;
}

}  // namespace menger
