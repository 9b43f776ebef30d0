#include "tests/fuzz/targets.hpp"

#include <fmt/format.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xxhash.h>

#include "core/split.hpp"
#include "core/text.hpp"
#include "families/families.hpp"
#include "formats/choices.hpp"
#include "formats/graph_sink.hpp"
#include "protocols/wire/envelope.hpp"
#include "protocols/wire/setup.hpp"
#include "protocols/wire/transcript.hpp"

namespace menger::testing {
namespace {

unsigned take_byte(std::string_view& bytes) {
  if (bytes.empty()) return 0;
  const auto byte = static_cast<unsigned char>(bytes[0]);
  bytes.remove_prefix(1);
  return byte;
}

template <class Action>
void allowing_refusal(Action action) {
  try {
    action();
  } catch (const Error&) {
  }
}

void check_parsed(const ParsedGraph& graph) {
  if (!graph.weights.empty() && graph.weights.size() != graph.edges.size())
    throw std::logic_error("an edge has no weight");
  for (const auto [u, v] : graph.edges) {
    if (std::max(graph.renumber(u), graph.renumber(v)) >= graph.names.size())
      throw std::logic_error("an edge leaves the graph");
  }
}

struct Scenario {
  std::array<Graph, 2> shares;
  Conversation record;
};

std::vector<Scenario> record_scenarios() {
  const Graph small_side = planted({70, 4, {}}, 1).graph();
  const Graph stairs = staircase(3, 4).graph();
  const std::vector<std::pair<const Graph*, Options>> runs{
      {&small_side, {{"protocol", "send-all"}}},
      {&small_side, {{"protocol", "certificate"}, {"sink", "69"}}},
      {&small_side, {{"protocol", "sketch"}, {"error", "0.1"}}},
      {&small_side, {{"protocol", "sketch"}, {"threshold", "6"}, {"samples", "0"}}},
      {&small_side, {{"protocol", "adaptive"}, {"error", "0.1"}}},
      {&small_side, {{"protocol", "stream"}, {"algorithm", "adaptive"}, {"error", "0.1"}}},
      {&small_side, {{"protocol", "stream"}, {"algorithm", "certificate"}}},
      {&small_side, {{"protocol", "stream"}, {"algorithm", "sketch"}, {"from", "0"}, {"to", "69"}}},
      {&small_side, {{"protocol", "lazy"}, {"from", "0"}, {"to", "69"}}},
      {&stairs, {{"protocol", "cutting-plane"}, {"from", "0"}, {"to", "13"}}},
      {&small_side, {{"protocol", "lazy"}}},
      {&small_side, {{"protocol", "lazy"}, {"sink", "69"}, {"lazy-budget", "900"}}},
      {&small_side, {{"protocol", "spectral"}}},
      {&small_side, {{"disjoint", "yes"}}},
      {&stairs, {}}};
  std::vector<Scenario> scenarios;
  for (auto [graph, options] : runs) {
    options.set("seed", "1");
    const std::array<Graph, 2> shares = split_graph(*graph, "random", 1);
    scenarios.push_back(
        {shares, play_in_process(shares[0], shares[1],
                                 {VertexNames(graph->vertex_count()), options}, {}, true)});
  }
  return scenarios;
}

/// Says its lines whatever it hears.
struct ScriptedPeer final : Link {
  void send(const Message& /*message*/) override {}
  Message receive() override {
    if (next == script.size()) throw PeerError("the script has ended");
    return script[next++];
  }

  std::vector<Message> script;
  std::size_t next = 0;
};

}  // namespace

void fuzz_parser(std::string_view bytes) {
  constexpr std::array kFormats{
      "",        "",      "",    "",       "",     "",        "edges",   "matrix", "twomode",
      "adjlist", "sif",   "dl",  "dimacs", "mtx",  "metis",   "graph6",  "gml",    "graphml",
      "gexf",    "pajek", "dot", "json",   "xlsx", "updates", "zeppelin"};
  const unsigned choice = take_byte(bytes);
  const std::size_t flags = choice / kFormats.size();
  ReadOptions options{kFormats[choice % kFormats.size()]};
  options.weights = flags == 1 ? "3" : flags == 2 ? "weight" : "";
  options.transpose = flags == 3;
  options.bipartite = flags == 4;
  options.comments = flags != 5;
  TableSurvey survey;
  const GraphSink sink{
      check_parsed, {}, {}, flags % 2 == 0 && flags > 0, true, flags == 6 ? &survey : nullptr};
  File file(memfd_create("fuzz", 0), "input");
  file.write(bytes);
  lseek(file.descriptor(), 0, SEEK_SET);
  allowing_refusal([&] { parse_graphs(file, options, sink); });
}

void fuzz_wire(std::string_view bytes) {
  read_greeting(bytes);
  allowing_refusal([&] {
    const Agreement agreement = parse_agreement(std::string(bytes));
    settings_from(merge_options(agreement.options, agreement.options), {});
    query_from(agreement.options, agreement.names);
  });
  allowing_refusal([&] {
    const std::string file = "menger-transcript 1\n" + std::string(bytes);
    recount(parse_transcript(file + fmt::format("{:016x}", XXH3_64bits(file.data(), file.size())),
                             "input")
                .messages);
  });
  allowing_refusal([&] {
    FrameReader reader;
    for (std::string frame : split_at(bytes, '|')) {
      const std::uint64_t checksum = XXH3_64bits(frame.data(), frame.size()) | 1;
      frame += '\x79';
      for (int shift = 0; shift < 64; shift += 8) frame += static_cast<char>(checksum >> shift);
      reader.take(frame);
      reader.next_message();
    }
  });
}

void fuzz_party(std::string_view bytes) {
  static const std::vector<Scenario> scenarios = record_scenarios();
  const unsigned choice = take_byte(bytes);
  const Scenario& scenario = scenarios[choice / 2 % scenarios.size()];
  const Role role = choice % 2 == 0 ? Role::alice : Role::bob;
  ScriptedPeer peer;
  for (const auto& [sender, message] : scenario.record.messages) {
    if (sender != role) peer.script.push_back(message);
  }
  // Four bytes an edit: the message, two for the place, and the change; 0 cuts the message there.
  while (!bytes.empty()) {
    BitString& bits = peer.script[take_byte(bytes) % peer.script.size()].bits;
    const std::size_t high = take_byte(bytes);
    const std::size_t place = high << 8 | take_byte(bytes);
    const unsigned change = take_byte(bytes);
    if (change == 0) {
      bits.size = place % (2 * bits.size + 16);
      bits.bytes.resize((bits.size + 7) / 8);
    } else if (!bits.bytes.empty()) {
      bits.bytes[place % bits.bytes.size()] ^= static_cast<char>(change);
    }
  }
  allowing_refusal([&] {
    play({role, scenario.shares[choice % 2], scenario.record.agreement, {}}, peer);
  });
}

}  // namespace menger::testing
