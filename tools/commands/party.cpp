// `menger alice` and `menger bob`.
#include <fmt/format.h>
#include <unistd.h>

#include <filesystem>

#include "core/text.hpp"
#include "formats/later_updates.hpp"
#include "options/own_problem.hpp"
#include "protocols/methods/methods.hpp"
#include "protocols/net/session.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/problem_flags.hpp"
#include "tools/processes/process.hpp"
#include "tools/reports/conversation_report.hpp"
#include "tools/reports/recorder.hpp"

namespace menger {
namespace {

ConnectionOptions connection_from(const Invocation& call, Role role) {
  const Options& options = call.options;
  const bool listens = options.has("listen");
  if (listens == options.has("connect"))
    throw InputError("give either --listen ENDPOINT or --connect ENDPOINT");
  if (options.has("key") != options.has("peer-key"))
    throw InputError("--key and --peer-key go together");
  ConnectionOptions connection{
      parse_endpoint(options.text(listens ? "listen" : "connect"), listens),
      listens,
      std::nullopt,
      timeout_from(options),
      name_of(other(role)),
      {}};
  if (options.has("key")) {
    connection.keys = read_keys(options.text("key"), options.text("peer-key"));
  } else if (!connection.endpoint.is_local && !options.has("insecure")) {
    throw InputError(fmt::format(
        "{} is not on loopback; give --key and --peer-key from menger keygen, or --insecure",
        connection.endpoint.address));
  }
  // The computation cannot be interrupted, and no file has appeared yet, so the process just ends.
  connection.on_loss = [&console = call.console](const std::string& cause) {
    console.announce(cause);
    _exit(PeerError("").exit_status());
  };
  return connection;
}

/// Call before other threads start, so that they leave these signals to this one.
void remove_on_signal(const std::string& socket_file) {
  const sigset_t signals = ending_signals();
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  std::thread([signals, socket_file] {
    int number = 0;
    sigwait(&signals, &number);
    std::error_code ignored;
    if (std::filesystem::is_socket(socket_file, ignored)) unlink(socket_file.c_str());
    pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
    (void)raise(number);
  }).detach();
}

/// The peer may supply the options that these need, so only each value is checked here.
void check_values(const Invocation& call) {
  constexpr std::array<std::string_view, 1> kPartyProblems{"connectivity"};
  call.options.choice("problem", problem_names(kPartyProblems, call.extensions.problems));
  const GraphProblem* own = own_problem_from(call.options, call.extensions.problems);
  const ProtocolTable table =
      own != nullptr ? protocol_table_for(*own) : protocol_table(call.extensions);
  call.options.choice("protocol", table.names());
  search_settings_from(call.options);
  call.options.count("at-least");
  link_model_from(call.options);
}

template <Role Own>
int be_party(const Invocation& call) {
  const Options& options = call.options;
  const Stopwatch stopwatch;
  check_values(call);
  const std::string path = required(options, "graph", "the party's file");
  const ConnectionOptions how = connection_from(call, Own);
  Recorder recorder(options);
  Report report(call);
  Conversation conversation;
  {
    LaterUpdates input =
        read_party_file(path, read_options_from(options),
                        Own == Role::bob && options.text("protocol") == kStreamProtocol);
    report.notes(input.inserted.notes);
    if (how.listens && !how.endpoint.socket_file.empty())
      remove_on_signal(how.endpoint.socket_file);
    Connection connection(how);
    if (connection.address() != how.endpoint.address &&
        (how.endpoint.address.ends_with(":*") || how.endpoint.address.ends_with(":0"))) {
      call.console.announce("listening on " + connection.address());
    }
    Conversation evidence;
    try {
      conversation = converse({Own, std::move(input.inserted), options, recorder.is_on(), nullptr,
                               &evidence, std::move(input.deleted)},
                              connection, call.extensions);
    } catch (const std::exception&) {
      recorder.keep_failure(evidence);
      throw;
    }
  }
  conversation.seconds = stopwatch.seconds();
  recorder.write(conversation);
  recorder.commit();
  report_conversation(report, conversation, std::nullopt);
  return report.print();
}

}  // namespace

Command party_command(Role role, const Extensions& extensions) {
  const bool is_alice = role == Role::alice;
  return {lower_case(name_of(role)),
          fmt::format("Be {}, with {} as another process here or on another host", name_of(role),
                      name_of(other(role))),
          is_alice ? "menger alice alice.txt --listen tcp://127.0.0.1:5555 --disjoint"
                   : "menger bob bob.txt --connect tcp://127.0.0.1:5555",
          {{graph_flag("This party's edges; - is standard input"),
            {"listen", "ENDPOINT",
             "Await the peer at tcp://HOST:PORT, PORT (on loopback) or ipc://PATH"},
            {"connect", "ENDPOINT", "Go to the peer there"},
            {"disjoint", "", "Promise that no edge is in both files, so that sketches may be used"},
            {"key", "FILE", "This party's secret key, from menger keygen"},
            {"peer-key", "FILE", "The peer's public key"},
            {"insecure", "", "Allow an address beyond loopback without keys"},
            problem_flag("connectivity (default)", extensions),
            json_flag()},
           query_flags(),
           protocol_flags(extensions),
           search_flags(extensions),
           link_flags(),
           file_flags()},
          is_alice ? be_party<Role::alice> : be_party<Role::bob>};
}

}  // namespace menger
