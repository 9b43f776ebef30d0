#include <fmt/format.h>

#include <set>

#include "core/text.hpp"
#include "formats/formats.hpp"
#include "lowerbounds/or_and.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::string_view kMark = "menger-or-and";
constexpr std::uint64_t kVersion = 1;

Vertex read_header(TextInput& input) {
  std::string_view line;
  if (!next_content_line(input, "#", line) || next_word(line) != kMark) {
    input.fail(fmt::format("expected '{} {}'", kMark, kVersion));
  }
  if (to_whole(trimmed(line)) != kVersion) {
    input.fail(fmt::format("sets file version {} is not known to this release",
                           quoted_text(trimmed(line))));
  }
  if (!next_content_line(input, "#", line) || next_word(line) != "k") input.fail("expected 'k K'");
  const std::uint64_t k = parse_count(input, trimmed(line), "batches");
  try {
    check_k(k);
  } catch (const Error& error) {
    throw Error(error.exit_status(), input.located(error.what()));
  }
  return static_cast<Vertex>(k);
}

/// From 1 to k in the file, and from 0 here.
Vertex read_index(const TextInput& input, std::string_view word, Vertex k, std::string_view what) {
  const std::uint64_t index = to_whole(word).value_or(0);
  if (index >= 1 && index <= k) return static_cast<Vertex>(index - 1);
  input.fail(fmt::format("expected {} from 1 to {}, found {}", what, k, quoted_text(word)));
}

}  // namespace

std::string sets_text(const OrAndSubset& problem) {
  std::string text = fmt::format("{} {}\nk {}\n", kMark, kVersion, problem.k);
  for (Vertex batch = 0; batch < problem.k; ++batch) {
    for (Vertex set = 0; set < problem.k; ++set) {
      for (const char owner : {'A', 'B'}) {
        text += fmt::format("{} {} {} :", owner, batch + 1, set + 1);
        const Flags& flags = (owner == 'A' ? problem.a : problem.b)[batch][set];
        for (Vertex element = 0; element < problem.k; ++element) {
          if (flags[element]) text += fmt::format(" {}", element + 1);
        }
        text += '\n';
      }
    }
  }
  return text;
}

OrAndSubset read_sets(const std::string& path) {
  TextInput input(File::open_to_read(path), "");
  const Vertex k = read_header(input);
  OrAndSubset problem = OrAndSubset::blank(k);
  std::set<std::tuple<bool, Vertex, Vertex>> seen;
  for (std::string_view line; next_content_line(input, "#", line);) {
    const std::size_t colon = line.find(':');
    const std::vector<std::string_view> head = words_of(line.substr(0, colon));
    if (colon == std::string_view::npos || head.size() != 3 || (head[0] != "A" && head[0] != "B")) {
      input.fail(fmt::format("expected 'A batch set : elements' or the same with B, found {}",
                             quoted_text(line)));
    }
    const bool is_alices = head[0] == "A";
    const Vertex batch = read_index(input, head[1], k, "a batch");
    const Vertex set = read_index(input, head[2], k, "a set");
    if (!seen.emplace(is_alices, batch, set).second) input.fail("this set was given before");
    Flags& flags = (is_alices ? problem.a : problem.b)[batch][set];
    const std::vector<std::string_view> elements = words_of(line.substr(colon + 1));
    for (const std::string_view word : elements) {
      const Vertex element = read_index(input, word, k, "an element");
      if (flags[element]) input.fail(fmt::format("the element {} is listed twice", word));
      flags[element] = true;
    }
    if (is_alices && elements.size() != k / 2) {
      input.fail(fmt::format("each set of Alice's needs K/2 = {} elements, and this has {}", k / 2,
                             elements.size()));
    }
  }
  require_promised(input, std::uint64_t{2} * k * k, seen.size(), "sets");
  return problem;
}

}  // namespace menger
