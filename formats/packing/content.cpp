#include "formats/packing/content.hpp"

#include <fmt/format.h>

#include "formats/choices.hpp"
#include "formats/detection.hpp"
#include "formats/packing/archive.hpp"
#include "formats/packing/gzip.hpp"
#include "formats/text_search.hpp"

namespace menger {
namespace {

constexpr std::size_t kTarHeaderBytes = 512;
constexpr std::size_t kTarMarkPlace = 257;
/// Enough for a gzipped member of a compressed tar archive inside a zip archive.
constexpr int kMostLayers = 4;

/// The first bytes, which `read` then gives again.
std::string peek(ByteReader& read) {
  std::string start(kTarHeaderBytes, 0);
  start.resize(read(start));
  read = [first = reader_of(start), rest = std::move(read)](std::span<char> out) {
    const std::size_t early = first(out);
    return early < out.size() ? early + rest(out.subspan(early)) : early;
  };
  return start;
}

bool is_compressed(std::string_view start) {
  const bool is_bzip2 = start.size() > 10 && start.starts_with("BZh") &&
                        (start.substr(4, 6) == "1AY&SY" || start.substr(4, 3) == "\x17\x72\x45");
  // Parallel zstd starts with a frame that is to be skipped.
  return is_bzip2 || starts_with_any(start, {"\xfd\x37zXZ", "\x28\xb5\x2f\xfd", "\x50\x2a\x4d\x18",
                                             "\x1f\x8b"});
}

/// "zip", "tar" or nothing.
std::string archive_kind(std::string_view start) {
  if (start.starts_with("PK\x03\x04") || start.starts_with("PK\x05\x06")) return "zip";
  const bool is_tar = start.size() == kTarHeaderBytes && start.find('\0') < kTarMarkPlace &&
                      start.substr(kTarMarkPlace).starts_with("ustar");
  return is_tar ? "tar" : "";
}

std::string base_name(const std::string& path) { return path.substr(path.rfind('/') + 1); }

/// What archivers and publishers put beside the data.
bool is_no_data(const std::string& member) {
  const std::string name = lower_case(base_name(member));
  return starts_with_any(name, {".", "readme", "license", "licence"}) ||
         has_ending(name, {".md", ".html", ".pdf", ".png", ".jpg", ".bib"});
}

/// KONECT names its edges "out.*".
bool is_named_as_graph(const std::string& member) {
  return base_name(member).starts_with("out.") ||
         has_ending(member, {".edges", ".edgelist", "edges.csv", "edges.txt", "edges.tsv", ".gml",
                             ".graphml", ".gexf", ".mtx", ".net", ".graph", ".dot", ".gv", ".sif"});
}

void open_member(const Archive& archive, const std::string& asked, Content& content) {
  std::vector<std::string> members = archive.members();
  if (asked.empty()) std::erase_if(members, is_no_data);
  content.name = content.part =
      choose_part(archive.file().name, "member", members, asked, is_named_as_graph, content.notes);
  content.read = archive.open(content.part);
}

}  // namespace

ByteReader reader_of(std::string bytes) {
  return [all = std::move(bytes), done = std::size_t{0}](std::span<char> out) mutable {
    const std::size_t size = all.copy(out.data(), out.size(), done);
    done += size;
    return size;
  };
}

std::string choose_part(const std::string& file, std::string_view noun,
                        const std::vector<std::string>& parts, const std::string& asked,
                        bool (*is_preferred)(const std::string&), std::vector<std::string>& notes) {
  if (parts.empty()) throw InputError(fmt::format("{} has no {} with data", file, noun));
  if (is_one_of(asked, parts)) return asked;
  if (asked.empty() && parts.size() == 1) return parts[0];
  const auto is_meant = [&](const std::string& part) {
    return asked.empty() ? is_preferred(part) : lower_case(base_name(part)) == lower_case(asked);
  };
  if (std::ranges::count_if(parts, is_meant) == 1) {
    std::string part = *std::ranges::find_if(parts, is_meant);
    if (asked.empty()) {
      notes.push_back(fmt::format("read the {} {}, of {}; --sheet chooses another", noun,
                                  quoted_text(part), parts.size()));
    }
    return part;
  }
  std::vector<Choice> choices;
  choices.reserve(parts.size());
  for (const std::string& part : parts) {
    choices.push_back({fmt::format("in the {} {}", noun, quoted_text(part)), {"--sheet", part}});
  }
  const std::string lack =
      asked.empty() ? ":" : fmt::format(" has no {} {};", noun, quoted_text(asked));
  refuse_to_guess(file + lack + " the graph", std::move(choices));
}

Content unpack(const File& file, const ReadOptions& options) {
  const auto stored = std::make_shared<GzipReader>(file, options.on_progress);
  const PackedFile packed{file.name(), [stored] { return stored->stored_bytes(); },
                          options.on_progress};
  Content content{[stored](std::span<char> out) { return stored->read(out); }, file.name()};
  std::string asked = options.sheet;
  for (int layer = 0; layer <= kMostLayers; ++layer) {
    const std::string start = peek(content.read);
    if (is_compressed(start)) {
      content.read = decompressed(std::move(content.read), packed);
    } else if (const std::string kind = archive_kind(start); !kind.empty()) {
      const Archive archive(content.read, kind, packed);
      if (archive.has(kWorkbookMember)) return sheet_as_csv(archive, asked);
      if (archive.has("content.xml") && archive.has("mimetype")) {
        throw InputError(file.name() + " is an OpenDocument file; save it as xlsx or CSV");
      }
      open_member(archive, std::exchange(asked, {}), content);
    } else if (start.starts_with("\xd0\xcf\x11\xe0")) {
      throw InputError(file.name() + " is an old or encrypted Office file; save it as xlsx or CSV");
    } else if (asked.empty()) {
      return content;
    } else {
      throw InputError(file.name() + " is no workbook or archive, so --sheet does not apply");
    }
  }
  throw LimitError(fmt::format("{} is packed in more than {} layers", file.name(), kMostLayers));
}

}  // namespace menger
