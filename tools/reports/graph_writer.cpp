#include "tools/reports/graph_writer.hpp"

#include <fmt/format.h>

#include <array>

#include "core/text.hpp"
#include "formats/edge_list_writer.hpp"
#include "menger/error.hpp"
#include "streaming/churn.hpp"

namespace menger {
namespace {

constexpr std::array<std::string_view, 3> kGraphFileFlags{"output", "alice", "bob"};
constexpr double kMostChurn = 1000;

/// The whole graph's file, Alice's and Bob's, as far as they are given.
class GraphFiles {
 public:
  GraphFiles(const Options& options, const VertexNames& names) {
    for (std::size_t i = 0; i < files_.size(); ++i) {
      if (options.has(kGraphFileFlags[i]))
        files_[i].emplace(options.text(kGraphFileFlags[i]), names);
    }
  }

  bool is_divided() const { return files_[1].has_value(); }
  template <class Act>
  void for_each(Act act) {
    for (auto& file : files_) {
      if (file) act(*file);
    }
  }
  /// The files that get an edge.
  template <class Act>
  void for_owner(bool is_alices, Act act) {
    for (auto* file : {&files_[0], &files_[is_alices ? 1 : 2]}) {
      if (*file) act(**file);
    }
  }
  void commit() {
    for_each([](EdgeListWriter& writer) { writer.file().flush(); });
    for_each([](EdgeListWriter& writer) { writer.file().commit(); });
  }

 private:
  std::array<std::optional<EdgeListWriter>, 3> files_;
};

}  // namespace

void check_graph_files(const Options& options, Console& console) {
  if (options.has("alice") != options.has("bob")) throw InputError("--alice and --bob go together");
  if (options.real("churn", 0, kMostChurn) && options.has("split")) {
    throw InputError("--churn gives Alice the first half of the updates, so it takes no --split");
  }
  constexpr std::array<std::string_view, 6> kFiles{"output",    "alice", "bob",
                                                   "save-sets", "sets",  "graph"};
  constexpr std::size_t kOutputs = 4;
  for (std::size_t i = 0; i < kFiles.size(); ++i) {
    const std::string path = options.text(kFiles[i]);
    if (i < kOutputs) console.yield_output_to(path);
    if (i < kOutputs && path.ends_with(".gz"))
      throw InputError(path + " would not be compressed; write to - and pipe that to gzip");
    if (i >= kOutputs && path == "-") continue;
    for (std::size_t j = 0; j < i; ++j) require_different_files(path, options.text(kFiles[j]));
  }
}

void write_and_report_edges(Report& report, const Options& options, const VertexNames& names,
                            const Instance& instance, const std::string& split) {
  GraphFiles files(options, names);
  std::uint64_t edges = 0;
  std::uint64_t alices = 0;
  const auto deal = [&](void (EdgeListWriter::*take)(Vertex, Vertex)) {
    edges = alices = 0;
    instance.for_each_edge([&](Vertex u, Vertex v) {
      const bool is_alices = files.is_divided() && instance.gives_alice(u, v);
      ++edges;
      alices += is_alices ? 1 : 0;
      files.for_owner(is_alices, [&](EdgeListWriter& writer) { (writer.*take)(u, v); });
    });
  };
  deal(&EdgeListWriter::count_edge);
  files.for_each([](EdgeListWriter& writer) { writer.write_header(); });
  deal(&EdgeListWriter::write_edge);
  files.commit();
  report.field("edges", edges);
  report.line("edges", with_commas(edges));
  if (split.empty()) return;
  report.field("split", split);
  report.field("alice_edges", alices);
  report.field("bob_edges", edges - alices);
  report.line("split", fmt::format("{}: {} to Alice, {} to Bob", split, with_commas(alices),
                                   with_commas(edges - alices)));
}

void write_and_report_updates(Report& report, const Options& options, const VertexNames& names,
                              const Graph& graph, std::uint64_t seed) {
  const std::vector<EdgeUpdate> updates =
      with_churn(graph, options.real("churn", 0, kMostChurn).value_or(0), seed);
  GraphFiles files(options, names);
  const std::size_t alices = files.is_divided() ? updates.size() / 2 : 0;
  const auto deal = [&](auto act) {
    for (std::size_t i = 0; i < updates.size(); ++i) {
      files.for_owner(i < alices, [&](EdgeListWriter& writer) { act(writer, updates[i]); });
    }
  };
  deal([](EdgeListWriter& writer, EdgeUpdate update) { writer.count_edge(update.u, update.v); });
  files.for_each([](EdgeListWriter& writer) { writer.write_updates_header(); });
  deal([](EdgeListWriter& writer, EdgeUpdate update) {
    writer.write_update(update.u, update.v, update.change < 0);
  });
  files.commit();
  report.field("edges", graph.edge_count());
  report.line("edges", with_commas(graph.edge_count()));
  report.field("updates", updates.size());
  report.line("updates", with_commas(updates.size()));
  if (!options.has("alice")) return;
  report.field("alice_updates", alices);
  report.field("bob_updates", updates.size() - alices);
  report.line("split", "the first " + with_commas(alices) + " to Alice, the rest to Bob");
}

}  // namespace menger
