// The header of a UCINET DL file: everything before "DATA:".
#pragma once

#include <array>

#include "formats/collector.hpp"

namespace menger {

/// The words of a DL file, which white space or commas divide. Quotes hold a label together.
class DlWords {
 public:
  explicit DlWords(TextInput& input) : input_(input) {}

  /// Moves to the next line that has a word. False at the end of the file.
  bool next_line();
  /// The next word of this line. Besides white space and commas, `also_ending` ends a bare word.
  std::optional<std::string> next_in_line(std::string_view also_ending = {});
  /// The next word of this line or a later one.
  std::optional<std::string> next(std::string_view also_ending = {});
  /// What is left of this line.
  std::string_view rest() const { return rest_; }

 private:
  void skip_gap(std::string_view also);

  TextInput& input_;
  std::string_view rest_;
};

struct DlHeader {
  enum class Layout { full_matrix, upper_half, lower_half, edge_list, node_list, unheaded_list };
  /// The rows or the columns.
  struct Side {
    std::uint64_t count = 0;
    std::vector<std::string> labels;
    bool has_embedded_labels = false;
  };

  Layout layout = Layout::full_matrix;
  std::array<Side, 2> sides;
  bool is_two_mode = false;
  bool has_diagonal = true;
  std::uint64_t matrices = 1;
};

DlHeader read_dl_header(const TextInput& input, DlWords& words, const Collector& graph);

}  // namespace menger
