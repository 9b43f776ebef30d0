#include "tools/reports/graph_writer.hpp"

#include <unistd.h>

#include <array>

#include "formats/edge_list_writer.hpp"
#include "menger/error.hpp"

namespace menger {

void check_graph_files(const Options& options, Console& console) {
  if (options.has("alice") != options.has("bob")) throw InputError("--alice and --bob go together");
  constexpr std::array<std::string_view, 6> kFiles{"output",    "alice", "bob",
                                                   "save-sets", "sets",  "graph"};
  constexpr std::size_t kOutputs = 4;
  for (std::size_t i = 0; i < kFiles.size(); ++i) {
    const std::string path = options.text(kFiles[i]);
    if (i < kOutputs && standard_stream_named(path) == STDOUT_FILENO) console.yield_output();
    if (i < kOutputs && path.ends_with(".gz"))
      throw InputError(path + " would not be compressed; write to - and pipe that to gzip");
    if (i >= kOutputs && path == "-") continue;
    for (std::size_t j = 0; j < i; ++j) require_different_files(path, options.text(kFiles[j]));
  }
}

WrittenEdges write_graph_files(const Options& options, const VertexNames& names,
                               const Instance& instance) {
  constexpr std::array<std::string_view, 3> kFlags{"output", "alice", "bob"};
  std::array<std::optional<EdgeListWriter>, 3> files;
  for (std::size_t i = 0; i < files.size(); ++i) {
    if (options.has(kFlags[i])) files[i].emplace(options.text(kFlags[i]), names);
  }
  WrittenEdges written;
  const auto deal = [&](void (EdgeListWriter::*take)(Vertex, Vertex)) {
    written = {};
    instance.for_each_edge([&](Vertex u, Vertex v) {
      const bool is_alices = files[1] && instance.gives_alice(u, v);
      ++written.total;
      written.alices += is_alices ? 1 : 0;
      for (auto* file : {&files[0], &files[is_alices ? 1 : 2]}) {
        if (*file) ((**file).*take)(u, v);
      }
    });
  };
  const auto for_each_file = [&](auto act) {
    for (auto& file : files) {
      if (file) act(*file);
    }
  };
  deal(&EdgeListWriter::count_edge);
  for_each_file([](EdgeListWriter& writer) { writer.write_header(); });
  deal(&EdgeListWriter::write_edge);
  for_each_file([](EdgeListWriter& writer) { writer.file().flush(); });
  for_each_file([](EdgeListWriter& writer) { writer.file().commit(); });
  return written;
}

}  // namespace menger
