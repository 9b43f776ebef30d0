#include "tools/check/case_files.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <deque>
#include <filesystem>

#include "core/file.hpp"
#include "core/text.hpp"
#include "formats/formats.hpp"
#include "tools/processes/shell.hpp"

namespace menger {
namespace {

/// As an edge list, or as updates (docs/reference/formats.md).
std::string text_of_share(const TestCase& input, bool is_bobs) {
  const bool has_deletions = input.has_deletions();
  std::vector<bool> is_named(input.vertices);
  std::string rows;
  std::size_t count = 0;
  for (const CaseEdge& edge : input.edges) {
    if (edge.is_bobs != is_bobs) continue;
    if (has_deletions) rows += edge.deletes ? "- " : "+ ";
    rows += fmt::format("{} {}\n", std::min(edge.u, edge.v), std::max(edge.u, edge.v));
    is_named[edge.u] = is_named[edge.v] = true;
    ++count;
  }
  std::string text =
      has_deletions ? fmt::format("{}1\n# updates {}\n", kUpdatesMark, count)
                    : fmt::format("{}{}\n# edges {}\n", kEdgeListMark, kEdgeListVersion, count);
  for (Vertex v = 0; v < input.vertices; ++v) {
    if (!is_named[v]) text += fmt::format("# vertex {}\n", v);
  }
  return text + rows;
}

}  // namespace

void check_case_directory(const std::string& directory) {
  if (directory.empty()) throw InputError("--output needs the name of a directory");
  shell_word(directory);
  std::error_code ignored;
  std::filesystem::path existing = std::filesystem::absolute(directory, ignored);
  while (existing.has_relative_path() && !std::filesystem::exists(existing, ignored))
    existing = existing.parent_path();
  if (!std::filesystem::is_directory(existing, ignored) || access(existing.c_str(), W_OK) != 0)
    throw InputError(fmt::format("cannot write into the directory {}", quoted_text(directory)));
}

CaseFiles write_case(const Subject& subject, const TestCase& input, const std::string& directory) {
  std::error_code fault;
  std::filesystem::create_directories(directory, fault);
  if (fault)
    throw InputError(fmt::format("cannot make the directory {}: {}", directory, fault.message()));

  CaseFiles written;
  std::deque<OutputFile> files;
  const auto write = [&](const char* name, bool is_bobs) {
    // A path must not look like a flag.
    const std::filesystem::path folder = directory.starts_with('-') ? "./" + directory : directory;
    written.paths.push_back(folder / name);
    files.emplace_back(written.paths.back()).write(text_of_share(input, is_bobs));
    files.back().flush();
    return written.paths.back();
  };
  std::vector<std::string> words;
  if (subject.has_parties()) {
    words = {"run", "--alice", write("alice.txt", false), "--bob", write("bob.txt", true)};
  } else {
    words = {std::string(subject.model()), write("graph.txt", false)};
  }
  for (OutputFile& file : files) file.commit();
  append_flag_words(words, subject.options_for(input));
  words.emplace_back("--check");
  written.command = own_shell_command(words);
  return written;
}

}  // namespace menger
