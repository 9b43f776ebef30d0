#include "formats/vertex_weights.hpp"

#include <fmt/format.h>

#include <unordered_map>

#include "core/text.hpp"
#include "formats/fields.hpp"
#include "formats/text_input.hpp"

namespace menger {
namespace {

bool spells_infinity(std::string_view text) {
  const std::string word = lower_case(text.substr(text.starts_with('+') ? 1 : 0));
  return word == "inf" || word == "infinity";
}

class VertexWeightReader {
 public:
  VertexWeightReader(const std::string& path, const std::string& encoding, const VertexNames& names)
      : file_(File::open_to_read(path)),
        input_(file_, encoding),
        names_(names),
        weights_(names.size()),
        is_listed_(names.size()) {
    for (const VertexNames::Label& label : names.labels()) {
      const std::optional<Vertex> v = names.find(label.name);
      if (!v) continue;
      if (const auto entry = by_label_.emplace(label.text, *v).first; entry->second != *v) {
        entry->second = kNoVertex;
      }
    }
  }

  ScaledWeights read(std::vector<std::string>& notes) {
    bool may_be_header = true;
    for (std::string_view line; input_.next_line(line);) {
      line = trimmed(line);
      if (line.empty()) continue;
      if (const Vertex v = split_row(line); v != kNoVertex) {
        take_weight(v, fields_[1]);
      } else if (line[0] == '#' || line[0] == '%') {
        continue;
      } else if (!may_be_header || !is_header(line)) {
        refuse_row(line);
      }
      may_be_header = false;
    }
    ScaledWeights scaled = on_common_scale(weights_);
    for (const Vertex v : infinite_) scaled.weights[v] = kInfiniteWeight;
    if (comma_note_) notes.push_back(*comma_note_);
    if (scaled.is_rounded) {
      notes.push_back(
          fmt::format("rounded the vertices' weights to {}, since their total must fit in 62 bits",
                      counted(scaled.decimals, "decimal place")));
    }
    return scaled;
  }

 private:
  static constexpr std::string_view kDelimiters = "\t;, ";

  /// kNoVertex if there is none. Files mostly follow the graph's order, which saves the search.
  Vertex vertex_called(const std::string& text) const {
    if (next_ < names_.size() && names_[next_] == text) return next_;
    if (const std::optional<Vertex> v = names_.find(text)) return *v;
    const auto labelled = by_label_.find(text);
    return labelled == by_label_.end() ? kNoVertex : labelled->second;
  }

  bool splits_in_two(std::string_view line, char delimiter) {
    return line.find(delimiter) != std::string_view::npos &&
           split_fields(line, delimiter, fields_) && fields_.size() == 2;
  }
  /// A name may have spaces of its own.
  bool splits_at_last_blank(std::string_view line) {
    const std::size_t blank = line.find_last_of(" \t");
    if (blank == std::string_view::npos) return false;
    fields_ = {std::string(trimmed(line.substr(0, blank))), std::string(line.substr(blank + 1))};
    return true;
  }

  /// Finds the way to split the row that leaves a vertex in the first of two fields.
  Vertex split_row(std::string_view line) {
    for (const char delimiter : kDelimiters) {
      if (!splits_in_two(line, delimiter)) continue;
      if (const Vertex v = vertex_called(fields_[0]); v != kNoVertex) return v;
    }
    return splits_at_last_blank(line) ? vertex_called(fields_[0]) : kNoVertex;
  }

  bool splits_somehow(std::string_view line) {
    return std::ranges::any_of(kDelimiters, [&](char c) { return splits_in_two(line, c); });
  }
  bool is_header(std::string_view line) {
    return splits_somehow(line) && !fields_[1].empty() && !to_real(fields_[1]) &&
           !to_decimal(fields_[1]) && !spells_infinity(fields_[1]);
  }

  [[noreturn]] void refuse_row(std::string_view line) {
    if (vertex_called(std::string(line)) != kNoVertex) {
      input_.fail(fmt::format("the weight of {} is missing", quoted_text(line)));
    }
    if (!splits_somehow(line)) {
      input_.fail("a row is a vertex of the graph and its weight, unlike " + quoted_text(line));
    }
    input_.fail((by_label_.contains(fields_[0]) ? "several vertices have the label "
                                                : "the graph has no vertex ") +
                quoted_text(fields_[0]));
  }

  void take_weight(Vertex v, const std::string& text) {
    if (is_listed_[v]) input_.fail(quoted_text(names_[v]) + " has a weight already");
    is_listed_[v] = true;
    next_ = v + 1;
    if (const std::optional<Decimal> weight = to_decimal(text)) {
      weights_[v] = *weight;
      if (!comma_note_) comma_note_ = note_on_comma(text);
    } else if (spells_infinity(text)) {
      weights_[v] = {0, 0, false};
      infinite_.push_back(v);
    } else if (text.empty()) {
      input_.fail(fmt::format("the weight of {} is missing", quoted_text(names_[v])));
    } else {
      input_.fail(fmt::format("the weight {} is {}", quoted_text(text),
                              text[0] == '-' ? "negative" : "neither a number nor inf"));
    }
  }

  File file_;
  TextInput input_;
  const VertexNames& names_;
  /// kNoVertex for a label that several vertices have.
  std::unordered_map<std::string, Vertex> by_label_;
  std::vector<std::string> fields_;
  std::vector<Decimal> weights_;
  std::vector<bool> is_listed_;
  std::vector<Vertex> infinite_;
  std::optional<std::string> comma_note_;
  Vertex next_ = 0;
};

}  // namespace

ScaledWeights read_vertex_weights(const std::string& path, const std::string& encoding,
                                  const VertexNames& names, std::vector<std::string>& notes) {
  return VertexWeightReader(path, encoding, names).read(notes);
}

}  // namespace menger
