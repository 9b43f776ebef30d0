// Both ends of the hand-over to a child: its job comes on standard input, and its transcript goes
// to standard output. Both are nameless files, and the socket's name is abstract, so nothing stays.
#include "tools/processes/launch.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include "core/graph_taking.hpp"
#include "protocols/failure.hpp"
#include "protocols/net/session.hpp"
#include "protocols/wire/setup.hpp"
#include "protocols/wire/transcript.hpp"
#include "tools/flags/flags.hpp"
#include "tools/processes/process.hpp"

namespace menger {
namespace {

/// The number of edges and the edges, the same for those deleted, and then the agreement.
File job_file(const std::string& agreement, const Graph& share, const Graph& deleted = Graph()) {
  File job = File::scratch();
  for (const Graph* graph : {&share, &deleted}) {
    job.write_items<std::uint64_t>(std::array{graph->edge_count()});
    job.write_items<Edge>(graph->edges());
  }
  job.write(agreement);
  return job;
}

Session read_job(Role role, bool records_messages) {
  const File job = File::open_to_read("-");
  std::uint64_t items = 0;
  const auto read_edges = [&] {
    std::array<std::uint64_t, 1> count{};
    job.read_items<std::uint64_t>(items, count);
    if (count[0] >= job.size() / sizeof(Edge) - items)
      throw InputError("the party's job is malformed");
    Vec<Edge> list(count[0], {}, unmetered());
    job.read_items<Edge>(items + 1, list);
    items += list.size() + 1;
    return list;
  };
  Vec<Edge> edges = read_edges();
  const Vec<Edge> deleted = read_edges();
  const std::uint64_t head = items * sizeof(Edge);
  std::string rest(job.size() - head, 0);
  job.read_items<char>(head, rest);
  Agreement agreement = parse_agreement(rest);
  Graph graph = graph_taking(agreement.names.size(), std::move(edges));
  Session session{role,
                  {std::move(agreement.names), std::move(graph), {}},
                  agreement.options,
                  records_messages};
  if (!deleted.empty()) session.deleted = Graph(session.input.names.size(), deleted);
  return session;
}

File open_log(const std::string& path) {
  const int descriptor = open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
  if (descriptor < 0) fail_with_errno("cannot open the file for a party's notes");
  return {descriptor, "a party's notes"};
}

int run_child(const Invocation& call) {
  const Role role = call.options.has("bob") ? Role::bob : Role::alice;
  // The socket opens first, so that a party with much to load is not taken for absent.
  Connection connection({parse_endpoint(call.options.text("endpoint"), role == Role::alice),
                         role == Role::alice,
                         std::nullopt,
                         timeout_from(call.options),
                         name_of(other(role)),
                         {}});
  Session session = read_job(role, call.options.has("record"));
  std::optional<File> log;
  if (call.options.has("log")) session.log = &log.emplace(open_log(call.options.text("log")));
  Conversation evidence;
  session.evidence = &evidence;
  try {
    const Conversation conversation = converse(std::move(session), connection, call.extensions);
    if (role == Role::alice) call.console.print(transcript_bytes(conversation));
  } catch (const std::exception&) {
    if (!evidence.failure.empty()) call.console.print(transcript_bytes(evidence));
    call.console.flush();
    throw;
  }
  return 0;
}

/// A party that lost its peer only echoes the peer's failure.
bool is_echo(const Exit& exit) { return exit.status == PeerError("").exit_status(); }

bool mentions(const Exit& exit, std::string_view words) {
  return exit.cause.find(words) != std::string::npos;
}

/// Throws the failure of the party that is at fault, with its record. A party that crashed has left
/// none, and then the other's serves.
[[noreturn]] void fail_as(Supervisor& supervisor, Exit exit, pid_t alice, bool wants_record) {
  constexpr double kEchoSeconds = 0.5;
  constexpr double kRecordSeconds = 3;
  std::optional<Exit> other;
  if (wants_record && exit.output.empty()) {
    other = supervisor.wait(kRecordSeconds);
  } else if (is_echo(exit)) {
    other = supervisor.wait(mentions(exit, " stopped: ") ? kRecordSeconds : kEchoSeconds);
  }
  if (is_echo(exit) && other && other->status != 0 &&
      (!is_echo(*other) || mentions(exit, " stopped: ") ||
       other->cause.starts_with(exit.cause + ":") ||
       (mentions(*other, kIncompleteState) && !mentions(exit, kIncompleteState)))) {
    std::swap(exit, *other);
  }
  const bool is_error = exit.status >= 2 && exit.status <= 4;
  const int status = is_error ? exit.status.value_or(0) : PeerError("").exit_status();
  const std::string cause =
      is_error ? exit.cause
               : fmt::format("{} failed: {}", exit.child == alice ? "Alice" : "Bob", exit.cause);
  for (const std::string& output : {exit.output, other ? other->output : ""}) {
    Conversation record;
    try {
      record = parse_transcript(output, "a party's report");
    } catch (const InputError&) {
      continue;
    }
    record.failure = cause;
    throw FailedRun(status, std::move(record));
  }
  throw Error(status, cause);
}

}  // namespace

Command child_party_command() {
  return {"party",
          "",
          "",
          {{{"bob", "", ""},
            {"record", "", ""},
            {"log", "FILE", ""},
            {"endpoint", "ENDPOINT", ""},
            timeout_flag()}},
          run_child};
}

Conversation launch_parties(Launch launch) {
  const std::string agreement = serialised(launch.agreement);
  const File alices = job_file(agreement, std::exchange(launch.shares[0], Graph()));
  const File bobs =
      job_file(agreement, std::exchange(launch.shares[1], Graph()), launch.deleted_by_bob);
  const auto arguments =
      [&, endpoint = fmt::format("ipc://@menger-{}-{:x}", getpid(), fresh_seed())](Role role) {
        std::vector<std::string> words{kOwnProgram,  "party",
                                       "--endpoint", endpoint,
                                       "--timeout",  fmt::format("{}", launch.timeout_seconds)};
        if (role == Role::bob) words.emplace_back("--bob");
        if (launch.records_messages) words.emplace_back("--record");
        if (launch.logs != nullptr) {
          const File& log = launch.logs->at(static_cast<std::size_t>(role));
          words.push_back(fmt::format("--log=/proc/{}/fd/{}", getpid(), log.descriptor()));
        }
        return words;
      };
  Supervisor supervisor;
  const pid_t alice = supervisor.start(arguments(Role::alice), alices);
  supervisor.start(arguments(Role::bob), bobs);
  std::string transcript;
  for (int running = 2; running > 0; --running) {
    Exit exit = supervisor.wait();
    if (exit.status != 0) fail_as(supervisor, std::move(exit), alice, launch.records_messages);
    if (exit.child == alice) transcript = std::move(exit.output);
  }
  return parse_transcript(transcript,
                          "Alice's report (a protocol must not print to standard output)");
}

}  // namespace menger
