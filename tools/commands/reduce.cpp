// The lower bound's reduction from end to end: sets, graph, protocol, and back to yes or no.
#include <fmt/format.h>

#include "core/split.hpp"
#include "tools/flags/family_flags.hpp"
#include "tools/flags/flags.hpp"
#include "tools/reports/conversation_report.hpp"
#include "tools/reports/recorder.hpp"

namespace menger {
namespace {

std::array<Graph, 2> divide(const Instance& instance, const Options& options, std::uint64_t seed) {
  const std::string how =
      options.has("split") ? options.choice("split", kInstanceSplitNames) : "own";
  return split_graph(instance.graph(), division_of(instance, how, seed));
}

/// A cut of k²/2 is the neighbourhood of a batch, which then lies on the smaller side.
std::optional<Vertex> batch_cut_off(const Answer& answer, Vertex k, const Vec<Vertex>& labels) {
  if (!answer.separation || answer.separation->cut.size() > k * k / 2) return std::nullopt;
  for (Vertex batch = 0; batch < k; ++batch) {
    if (std::ranges::binary_search(answer.separation->side, labels[std::size_t{batch} * k]))
      return batch;
  }
  return std::nullopt;
}

void report_verdict(Report& report, const char* answer_field, const char* batch_field,
                    std::string_view label, std::optional<Vertex> batch) {
  report.field(answer_field, batch ? "yes" : "no");
  report.field(batch_field, batch ? Json(*batch + 1) : Json());
  report.line(label, batch ? fmt::format("yes, in batch {}", *batch + 1) : "no");
}

int reduce(const Invocation& call) {
  const Stopwatch stopwatch;
  const std::uint64_t seed = seed_from(call.options);
  Options shared = call.options.only(kSharedOptions);
  shared.set("seed", std::to_string(seed));
  shared.set("disjoint", "yes");
  settings_from(shared, call.extensions);
  Recorder recorder(call.options);

  const OrAndSubset sets = or_and_from(call.options, seed);
  const Vertex k = sets.k;
  Vec<Vertex> labels = shuffled_labels(2 * k * k, seed);
  if (!call.options.has("shuffle")) std::ranges::sort(labels);
  std::array<Graph, 2> shares = divide(relabelled(to_instance(sets), labels), call.options, seed);
  const std::uint64_t edges = shares[0].edge_count() + shares[1].edge_count();
  Conversation conversation = recorder.launch({{VertexNames(2 * k * k), shared},
                                               std::move(shares),
                                               timeout_from(call.options),
                                               recorder.is_on()});
  conversation.seconds = stopwatch.seconds();
  recorder.write(conversation);
  recorder.commit();

  const std::optional<Vertex> found = batch_cut_off(conversation.outcome.answer, k, labels);
  const std::optional<Vertex> direct = contained_batch(sets);
  const bool agree = found ? sets.blame(*found) == 0 : !direct;
  Report report(call);
  report.field("k", k);
  report_verdict(report, "answer", "batch", "by the cut", found);
  report_verdict(report, "direct_answer", "direct_batch", "directly", direct);
  report.field("agree", agree);
  report.field("bob_input_bits", k * k * k);
  report.line("Bob's input", with_commas(std::uint64_t{k} * k * k) + " bits (K³)");
  report_conversation(report, conversation, edges);
  report.print();
  return agree ? 0 : 1;
}

}  // namespace

Command reduce_command(const Extensions& extensions) {
  return {"reduce",
          "Solve an OR-AND subset instance through a protocol for vertex connectivity",
          "menger reduce --k 8 --answer yes --protocol sketch",
          {or_and_flags(),
           {{"split", "HOW", "own (default), hard, random, halves, stars or alice"}, json_flag()},
           protocol_flags(extensions),
           search_flags(extensions),
           link_flags()},
          reduce};
}

}  // namespace menger
