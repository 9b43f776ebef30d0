// Which format a file is in, from its first lines.
#pragma once

#include "formats/formats.hpp"

namespace menger {

/// The lines before the unmistakable start of a format, if some of them are no comments.
std::size_t title_lines(const Sample& sample);

/// The parser of a format that has a mark or a structure of its own; otherwise parse_table.
Parser* detect_parser(const TextInput& input);

/// Throws InputError, with the format's name, if it is known and not read.
void refuse_unread_formats(const TextInput& input, const Sample& sample);

/// In any letter case, and before ".gz" and the like.
bool has_ending(const std::string& name, std::initializer_list<std::string_view> endings);

}  // namespace menger
