#include "formats/formats.hpp"

#include <fmt/format.h>

#include <charconv>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {

Sample::Sample(const TextInput& input) {
  // Fewer lines leave more files to be judged by their start alone; more slow down detection.
  constexpr std::size_t kMostLines = 20'000;
  std::string_view text = input.window();
  while (!text.empty() && lines.size() < kMostLines) {
    const auto length = static_cast<std::size_t>(
        std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; }) - text.begin());
    if (length == text.size() && !input.window_reaches_end() && !lines.empty()) break;
    lines.push_back(text.substr(0, length));
    text.remove_prefix(length);
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
  }
  is_whole_file = text.empty() && input.window_reaches_end();
}

std::uint64_t parse_count(const TextInput& input, std::string_view word, std::string_view what) {
  if (const std::optional<std::uint64_t> count = to_whole(word)) return *count;
  if (!word.empty() && std::ranges::all_of(word, is_digit)) {
    throw LimitError(
        input.located(fmt::format("{} {} are over the limit", quoted_text(word), what)));
  }
  input.fail(fmt::format("expected the number of {}, found {}", what, quoted_text(word)));
}

Vertex parse_index(const TextInput& input, std::string_view word, std::uint64_t n) {
  const std::optional<std::uint64_t> index = to_whole(word);
  if (index && *index >= 1 && *index <= n) return static_cast<Vertex>(*index);
  input.fail(fmt::format("expected a vertex from 1 to {}, found {}", n,
                         word.empty() ? "the end of the line" : quoted_text(word)));
}

std::optional<double> to_entry(std::string_view word) {
  if (word.starts_with('+')) word.remove_prefix(1);
  double value = 0;
  const auto [end, fault] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (fault == std::errc::invalid_argument) return std::nullopt;
  if (fault == std::errc::result_out_of_range) value = 1;
  const std::string_view exponent = word.substr(static_cast<std::size_t>(end - word.data()));
  if (exponent.empty()) return value;
  if (exponent[0] != 'D' && exponent[0] != 'd') return std::nullopt;
  std::string plain(word);
  plain[word.size() - exponent.size()] = 'e';
  return plain.find_first_of("Dd") == std::string::npos ? to_entry(plain) : std::nullopt;
}

bool is_nonzero_number(const TextInput& input, std::string_view word) {
  const std::optional<double> value = to_entry(word);
  if (!value) input.fail(fmt::format("expected a number, found {}", quoted_text(word)));
  return *value != 0;
}

void require_promised(const TextInput& input, std::uint64_t promised, std::uint64_t found,
                      std::string_view what) {
  if (found == promised) return;
  input.fail(fmt::format("the header promises {} {}, but the file holds {}{}", promised, what,
                         found, found < promised ? "; is it truncated?" : ""));
}

bool counts_edges_twice(std::uint64_t promised, Collector& graph) {
  if (promised == 0 || promised != 2 * graph.edges_read()) return false;
  graph.note(fmt::format(
      "the file holds half of the {} edges that its header promises; read as counting each twice",
      promised));
  return true;
}

bool next_content_line(TextInput& input, std::string_view comment_marks, std::string_view& line) {
  while (input.next_line(line)) {
    line = trimmed(line);
    if (!line.empty() && comment_marks.find(line[0]) == std::string_view::npos) return true;
  }
  return false;
}

}  // namespace menger
