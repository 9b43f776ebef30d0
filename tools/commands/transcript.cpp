#include "protocols/wire/transcript.hpp"

#include <fmt/format.h>

#include "core/file.hpp"
#include "core/text.hpp"
#include "formats/later_updates.hpp"
#include "formats/named_subgraph.hpp"
#include "tools/explain/follow.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/reports/conversation_report.hpp"

namespace menger {
namespace {

void list_messages(Report& report, const Conversation& record) {
  Json log = Json::array();
  Counter counter;
  for (const auto& [sender, message] : record.messages) {
    counter.count(sender, message);
    const std::uint64_t round = counter.last_round_of(sender);
    log.push_back({{"round", round},
                   {"from", lower_case(name_of(sender))},
                   {"phase", message.phase},
                   {"bits", message.bits.size}});
    report.line(fmt::format("message {}", log.size()),
                fmt::format("round {:<4} {:<5} {:>12} {:<4}  {}", round, name_of(sender),
                            with_commas(message.bits.size), message.bits.size == 1 ? "bit" : "bits",
                            message.phase));
  }
  report.field("log", std::move(log));
}

/// Each party's edges, on the record's vertices, where its file is given.
struct ReplayedFiles {
  std::array<Graph, 2> shares;
  /// Why a file cannot be that party's.
  std::array<std::optional<std::string>, 2> misfits;
  Graph deleted_by_bob = Graph();
};

ReplayedFiles read_replayed_files(const Options& options, const Agreement& agreement) {
  const VertexNames& names = agreement.names;
  ReplayedFiles files{{Graph(names.size()), Graph(names.size())}, {}};
  for (std::size_t party = 0; party < 2; ++party) {
    const char* flag = party == 0 ? "alice" : "bob";
    if (!options.has(flag)) continue;
    LaterUpdates file =
        read_party_file(options.text(flag), read_options_from(options),
                        party == 1 && agreement.options.text("protocol") == kStreamProtocol);
    NamedGraph& own = file.inserted;
    for (Vertex v = 0; v < own.names.size() && !files.misfits[party]; ++v) {
      if (names.find(own.names[v])) continue;
      files.misfits[party] = fmt::format("the record has no vertex {}", quoted_text(own.names[v]));
    }
    if (files.misfits[party]) continue;
    if (party == 1)
      files.deleted_by_bob = on_names({own.names, std::move(file.deleted), {}}, names);
    files.shares[party] = on_names(std::move(own), names);
  }
  return files;
}

int show_transcript(const Invocation& call, Explainer& explainer) {
  const File file = File::open_to_read(required(call.options, "file", "the transcript file"));
  const auto kept =
      std::make_shared<const Conversation>(parse_transcript(file.read_all(), file.name()));
  const Conversation& record = *kept;
  if (recount(record.messages) != record.tally) {
    throw InputError(file.name() + " is damaged: its messages do not add up to its totals");
  }
  if (explainer.wants_page() && !(call.options.has("alice") && call.options.has("bob"))) {
    throw InputError("--page draws the graph, so it needs the files of --alice and --bob");
  }
  const ReplayedFiles files = read_replayed_files(call.options, record.agreement);
  std::array<File, 2>* logs =
      follow_parties(explainer, record.agreement.names, files.shares, {kept, &record.messages});
  Report report(call);
  if (!call.options.has("alice") && !call.options.has("bob")) list_messages(report, record);
  report_conversation(report, record, std::nullopt);

  int status = 0;
  Json replays = Json::object();
  for (const Role role : {Role::alice, Role::bob}) {
    const std::string flag = lower_case(name_of(role));
    if (!call.options.has(flag)) continue;
    const auto party = static_cast<std::size_t>(role);
    File* log = logs != nullptr ? &logs->at(party) : nullptr;
    std::optional<std::string> departure = files.misfits[party];
    if (!departure) {
      departure = replay_party(record, role, files.shares[party], call.extensions, log,
                               role == Role::bob ? &files.deleted_by_bob : nullptr);
    }
    // Its notes would be those of another run.
    if (departure && log != nullptr) *log = File::scratch();
    const std::uint64_t sent =
        role == Role::alice ? record.tally.alice_to_bob : record.tally.bob_to_alice;
    replays[flag] = {{"confirmed", !departure}, {"reason", or_null(departure)}};
    report.line("replay", departure
                              ? fmt::format("{} does not match: {}", name_of(role), *departure)
                              : fmt::format("{} {} that {} sent {} from these edges alone",
                                            sent == 1 ? "the" : "all", with_commas(sent, "bit"),
                                            name_of(role), sent == 1 ? "follows" : "follow"));
    if (departure) status = 1;
  }
  if (!replays.empty()) report.field("replay", std::move(replays));
  explainer.finish(report);
  report.print();
  return status;
}

}  // namespace

Command transcript_command() {
  return {"transcript",
          "List and recount a recorded conversation, or replay one party against it",
          "menger transcript run.transcript --bob bob.txt",
          {{{"file", "FILE", "From --transcript", Flag::Kind::positional},
            {"alice", "FILE", "Replay Alice alone from these edges; exit 1 if a bit differs"},
            {"bob", "FILE", "The same for Bob"},
            json_flag()},
           explain_flags(),
           link_flags(),
           file_flags()},
          explained<show_transcript>};
}

}  // namespace menger
