#include "protocols/wire/transcript.hpp"

#include <fmt/format.h>

#include "core/file.hpp"
#include "core/text.hpp"
#include "formats/named_subgraph.hpp"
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
                fmt::format("round {:<4} {:<5} {:>12} bits  {}", round, name_of(sender),
                            with_commas(message.bits.size), message.phase));
  }
  report.field("log", std::move(log));
}

std::optional<std::string> replay(const Invocation& call, const Conversation& record, Role role,
                                  const std::string& path) {
  NamedGraph own = read_graph(path, read_options_from(call.options));
  const VertexNames& names = record.agreement.names;
  for (Vertex v = 0; v < own.names.size(); ++v) {
    if (!names.find(own.names[v]))
      return fmt::format("the record has no vertex {}", quoted_text(own.names[v]));
  }
  return replay_party(record, role, on_names(std::move(own), names), call.extensions);
}

int show_transcript(const Invocation& call) {
  const File file = File::open_to_read(required(call.options, "file", "the transcript file"));
  const Conversation record = parse_transcript(file.read_all(), file.name());
  if (recount(record.messages) != record.tally) {
    throw InputError(file.name() + " is damaged: its messages do not add up to its totals");
  }
  Report report(call);
  if (!call.options.has("alice") && !call.options.has("bob")) list_messages(report, record);
  report_conversation(report, record, std::nullopt);

  int status = 0;
  Json replays = Json::object();
  for (const Role role : {Role::alice, Role::bob}) {
    const std::string flag = lower_case(name_of(role));
    if (!call.options.has(flag)) continue;
    const std::optional<std::string> departure =
        replay(call, record, role, call.options.text(flag));
    const std::uint64_t sent =
        role == Role::alice ? record.tally.alice_to_bob : record.tally.bob_to_alice;
    replays[flag] = {{"confirmed", !departure}, {"reason", or_null(departure)}};
    report.line("replay",
                departure ? fmt::format("{} does not match: {}", name_of(role), *departure)
                          : fmt::format("all {} bits that {} sent follow from these edges alone",
                                        with_commas(sent), name_of(role)));
    if (departure) status = 1;
  }
  if (!replays.empty()) report.field("replay", std::move(replays));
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
           link_flags(),
           file_flags()},
          show_transcript};
}

}  // namespace menger
