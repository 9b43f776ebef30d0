// Works out how an edge list is laid out, from its first lines.
#pragma once

#include <array>

#include "formats/formats.hpp"

namespace menger {

/// The first line of the edge lists that Menger writes, before the version.
inline constexpr std::string_view kEdgeListMark = "# menger-edges ";
inline constexpr std::uint64_t kEdgeListVersion = 1;

struct TableLayout {
  char delimiter = ' ';
  std::array<std::size_t, 2> columns{0, 1};
  /// Titles and the header end with this line of the sample; 0 if there are none.
  std::size_t last_header_line = 0;
  /// The header's names of the two columns, by which a repeat of it is known.
  std::array<std::string, 2> header;
  std::vector<std::string> notes;
};

inline bool is_comment(std::string_view trimmed_line) {
  return trimmed_line.starts_with('#') || trimmed_line.starts_with('%');
}

/// Whether two fields are words such as Source and Target.
bool are_column_names(std::string_view first, std::string_view second);

/// Where the lines are ambiguous, throws InputError with the flag that settles them.
TableLayout detect_layout(const TextInput& input, const ReadOptions& options);

}  // namespace menger
