#include "formats/edge_list_writer.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/fields.hpp"
#include "formats/formats.hpp"

namespace menger {

EdgeListWriter::EdgeListWriter(const std::string& path, const VertexNames& names)
    : file_(path), names_(names), touched_(names.size(), unmetered()) {}

void EdgeListWriter::count_edge(Vertex u, Vertex v) {
  touched_.insert(u);
  touched_.insert(v);
  ++edges_;
}

void EdgeListWriter::write_header() {
  file_.write(fmt::format("{}{}\n# edges {}\n", kEdgeListMark, kEdgeListVersion, edges_));
  write_untouched();
}

void EdgeListWriter::write_updates_header() {
  file_.write(fmt::format("{}{}\n# updates {}\n", kUpdatesMark, kEdgeListVersion, edges_));
  write_untouched();
}

void EdgeListWriter::write_untouched() {
  for_each_member(~touched_, [&](Vertex v) {
    row_ = "# vertex ";
    append_name(v);
    file_.write(row_ += '\n');
  });
}

void EdgeListWriter::write_edge(Vertex u, Vertex v) {
  row_.clear();
  write_ends(u, v);
}

void EdgeListWriter::write_update(Vertex u, Vertex v, bool deletes) {
  row_ = deletes ? "- " : "+ ";
  write_ends(u, v);
}

void EdgeListWriter::write_ends(Vertex u, Vertex v) {
  append_name(u);
  row_ += ' ';
  append_name(v);
  file_.write(row_ += '\n');
}

void EdgeListWriter::append_name(Vertex v) {
  const std::string name = names_[v];
  const bool is_plain =
      std::ranges::all_of(name, is_digit) ||
      (name.find_first_of(" \t\"#%") == std::string::npos && trimmed(name) == name);
  row_ += is_plain ? name : quote_field(name);
}

}  // namespace menger
