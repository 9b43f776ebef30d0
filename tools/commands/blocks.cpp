#include "menger/blocks.hpp"

#include <fmt/format.h>

#include "solver/cut_pairs.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/solver_flags.hpp"
#include "tools/reports/weighted_report.hpp"

namespace menger {
namespace {

constexpr Vertex kDefaultBlockLines = 10;
/// A cycle has quadratically many cut pairs, and each takes about 200 bytes to print.
constexpr std::uint64_t kMostListedCutPairs = 5'000'000;

/// A count, and below it a line for each of the first `most`.
void describe_first(Report& report, std::string_view label, std::size_t count, std::size_t most,
                    const std::function<std::string(std::size_t)>& line_of) {
  report.line(label, with_commas(count));
  for (std::size_t i = 0; i < std::min(count, most); ++i) report.line("", line_of(i));
  if (count <= most) return;
  report.line("", fmt::format("... and {} more; --json lists them", with_commas(count - most)));
}

void describe_blocks(Report& report, const VertexNames& names, const BlockStructure& found,
                     std::size_t most) {
  constexpr std::size_t kMostNames = 12;
  describe_first(report, "cut vertices", found.cut_vertices.size(), most, [&](std::size_t i) {
    return fmt::format("{} cuts off {}", listing(names, {&found.cut_vertices[i], 1}, 1),
                       with_commas(found.cut_off[i]));
  });
  describe_first(report, "bridges", found.bridges.size(), most, [&](std::size_t i) {
    return edge_listing(names, {&found.bridges[i], 1}, false, 1);
  });
  describe_first(report, "blocks", found.blocks.size(), most, [&](std::size_t i) {
    const std::vector<Vertex>& block = found.blocks[i];
    const std::string size = with_commas(block.size(), "vertex", "vertices");
    return block.size() > kMostNames ? size : size + ": " + listing(names, block, kMostNames);
  });
}

void report_blocks(Report& report, const VertexNames& names, const BlockStructure& found) {
  report.field("cut_vertices", names_of(names, found.cut_vertices));
  report.field("cut_off", found.cut_off);
  report.field("bridges", names_of(names, found.bridges));
  Json blocks = Json::array();
  for (const std::vector<Vertex>& block : found.blocks) blocks.push_back(names_of(names, block));
  report.field("blocks", std::move(blocks));
}

void report_pairs_of_blocks(const Invocation& call, Report& report, const NamedGraph& input,
                            std::size_t most) {
  const std::uint64_t count = count_cut_pairs(input.graph);
  report.field("cut_pairs", count);
  if (count > kMostListedCutPairs) {
    report.field("pairs", nullptr);
    report.line("cut pairs", with_commas(count));
    report.notes({fmt::format("the cut pairs are only counted, as they are over the limit of {}",
                              with_commas(kMostListedCutPairs))});
    return;
  }
  const std::vector<Edge> pairs = list_cut_pairs(input.graph);
  if (call.wants_json()) return report.field("pairs", names_of(input.names, pairs));
  describe_first(report, "cut pairs", pairs.size(), most, [&](std::size_t i) {
    return listing(input.names, std::array{pairs[i].u, pairs[i].v}, 2);
  });
}

int list_blocks(const Invocation& call) {
  const Vertex most = call.options.count("most").value_or(kDefaultBlockLines);
  return report_on_each(call, for_each_input_graph, [&](const NamedGraph& input, Report& report) {
    const BlockStructure found = block_structure(input.graph);
    report.graph_fields(input.names.size(), input.graph.edge_count());
    if (call.wants_json()) {
      report_blocks(report, input.names, found);
    } else {
      describe_blocks(report, input.names, found, most);
    }
    if (call.options.has("pairs")) report_pairs_of_blocks(call, report, input, most);
    report.describe_size(input.names.size(), input.graph.edge_count());
  });
}

}  // namespace

Command blocks_command() {
  return {
      "blocks",
      "List the cut vertices, bridges and biconnected blocks of any graph",
      "menger blocks examples/bridge.txt --pairs",
      {{graph_flag(),
        json_flag(),
        {"pairs", "", "Also the pairs of vertices whose removal splits a block"},
        {"most", "N", fmt::format("Show N of each kind in the summary ({})", kDefaultBlockLines)}},
       part_flags(),
       file_flags()},
      list_blocks};
}

}  // namespace menger
