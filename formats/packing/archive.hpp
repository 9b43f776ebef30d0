// Compressed streams and archives, through libarchive. No member is ever written under its name.
#pragma once

#include <memory>

#include "formats/packing/content.hpp"
#include "formats/text_search.hpp"

namespace menger {

/// The file that is being unpacked, and its limit.
struct PackedFile {
  std::string name;
  /// How many of its bytes have been read.
  std::function<std::uint64_t()> stored_bytes;
  std::function<void()> on_progress;

  /// Throws LimitError if the file may not unpack to this many bytes.
  void check_size(std::uint64_t unpacked) const;
};

/// Undoes xz, bzip2, zstd or gzip.
ByteReader decompressed(ByteReader packed, const PackedFile& file);

/// A zip or tar archive. It is copied to a scratch file, since a member is chosen only once all are
/// known.
class Archive {
 public:
  /// `kind` is for messages.
  Archive(const ByteReader& bytes, std::string kind, PackedFile file);

  const PackedFile& file() const { return file_; }
  /// The paths of its regular files.
  const std::vector<std::string>& members() const { return members_; }
  bool has(std::string_view member) const { return is_one_of(member, members_); }
  /// The reader may outlive the archive, but only the latest one may be used.
  ByteReader open(const std::string& member) const;

 private:
  std::string kind_;
  PackedFile file_;
  std::shared_ptr<File> copy_;
  std::vector<std::string> members_;
};

/// The one of `parts` that `asked` names, or else the only one, or else the only one that
/// `is_preferred`, with a note. `noun` is "sheet" or "member".
std::string choose_part(const std::string& file, std::string_view noun,
                        const std::vector<std::string>& parts, const std::string& asked,
                        bool (*is_preferred)(const std::string&), std::vector<std::string>& notes);

/// The sheet of an xlsx workbook that `asked` names, or else the one with the graph, as CSV.
Content sheet_as_csv(const Archive& workbook, const std::string& asked);

inline constexpr std::string_view kWorkbookMember = "xl/workbook.xml";

}  // namespace menger
