#include "tools/check/worker.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>
#include <ctime>

#include "core/text.hpp"
#include "tools/check/packing.hpp"
#include "tools/processes/process.hpp"

namespace menger {
namespace {

/// False if the other end has gone.
bool send_packet(const File& socket, const std::string& body) {
  const std::string packet = pack_values(body);
  for (std::string_view rest = packet; !rest.empty();) {
    const ssize_t sent = send(socket.descriptor(), rest.data(), rest.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return false;
    if (sent > 0) rest.remove_prefix(static_cast<std::size_t>(sent));
  }
  return true;
}

bool receive_exactly(const File& socket, std::span<char> bytes) {
  while (!bytes.empty()) {
    const ssize_t got = recv(socket.descriptor(), bytes.data(), bytes.size(), 0);
    if (got == 0 || (got < 0 && errno != EINTR)) return false;
    if (got > 0) bytes = bytes.subspan(static_cast<std::size_t>(got));
  }
  return true;
}

std::optional<std::string> receive_packet(const File& socket) {
  std::size_t size = 0;
  if (!receive_exactly(socket, {reinterpret_cast<char*>(&size), sizeof(size)})) return std::nullopt;
  std::string body(size, 0);
  if (!receive_exactly(socket, body)) return std::nullopt;
  return body;
}

std::string cause_of_crash(int status, const std::string& errors) {
  const std::string end =
      WIFSIGNALED(status)
          ? fmt::format("it crashed with signal {} ({})", WTERMSIG(status),
                        strsignal(WTERMSIG(status)))
          : fmt::format("it ended the process, with status {}", WEXITSTATUS(status));
  return errors.empty() ? end : fmt::format("{}: {}", end, trimmed(errors));
}

}  // namespace

void CheckWorker::start() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
    fail_with_errno("cannot start a process");
  File near(ends[0], "a worker");
  File far(ends[1], "a worker");
  (void)std::signal(SIGCHLD, SIG_DFL);
  const pid_t parent = getpid();
  const pid_t child = fork();
  if (child < 0) fail_with_errno("cannot start a process");
  child_ = child;
  socket_ = std::move(child == 0 ? far : near);
  if (child != 0) return;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(0);
  near = File(-1, "");
  serve();
}

void CheckWorker::serve() noexcept {
  // Thousands of runs may print or crash. Only the last words before a crash are of use.
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  const int nowhere = open("/dev/null", O_RDWR | O_CLOEXEC);
  dup2(nowhere, STDIN_FILENO);
  dup2(nowhere, STDOUT_FILENO);
  dup2(errors_.descriptor(), STDERR_FILENO);
  try {
    while (const std::optional<std::string> request = receive_packet(socket_)) {
      if (lseek(STDERR_FILENO, 0, SEEK_CUR) > 0 && ftruncate(STDERR_FILENO, 0) == 0)
        lseek(STDERR_FILENO, 0, SEEK_SET);
      TestCase input;
      Query& query = input.query;
      Scrutiny scrutiny{};
      unpack_values(*request, input.vertices, input.edges, input.problem, query.from, query.to,
                    query.sink, query.at_least, input.seed, scrutiny);
      const Observation seen = observe(subject_, input, scrutiny);
      send_packet(socket_,
                  pack_values(seen.kind, seen.cause, seen.error_bound, seen.cost, seen.digest));
    }
  } catch (const std::exception& error) {
    dprintf(STDERR_FILENO, "%s\n", error.what());
    _exit(1);
  }
  _exit(0);
}

int CheckWorker::stop() {
  int status = 0;
  if (child_ == 0) return status;
  kill(child_, SIGKILL);
  while (waitpid(child_, &status, 0) < 0 && errno == EINTR) {
  }
  child_ = 0;
  return status;
}

double CheckWorker::processor_seconds() const {
  clockid_t clock{};
  timespec time{};
  if (clock_getcpuclockid(child_, &clock) != 0 || clock_gettime(clock, &time) != 0) return 0;
  return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

bool CheckWorker::answers_within(double limit) {
  constexpr int kTickMilliseconds = 10;
  // A run that now and then wakes up is given this many times the limit by the clock.
  constexpr double kPatience = 30;
  const double before = processor_seconds();
  last_seconds_ = 0;
  // Ticks are counted rather than read off the clock, which runs on while a job is suspended.
  double waited = 0;
  double idle = 0;
  while (last_seconds_ < limit && idle < limit && waited < kPatience * limit) {
    pollfd answer{socket_.descriptor(), POLLIN, 0};
    const bool has_come = poll(&answer, 1, kTickMilliseconds) > 0;
    const double used = std::max(processor_seconds() - before, last_seconds_);
    waited += kTickMilliseconds / 1e3;
    idle = used > last_seconds_ ? 0 : idle + kTickMilliseconds / 1e3;
    last_seconds_ = used;
    if (has_come) return true;
  }
  return false;
}

Observation CheckWorker::run(const TestCase& input, Scrutiny scrutiny, double limit) {
  if (child_ == 0) start();
  const Query& query = input.query;
  const std::string request =
      pack_values(input.vertices, input.edges, input.problem, query.from, query.to, query.sink,
                  query.at_least, input.seed, scrutiny);
  if (send_packet(socket_, request) && !answers_within(limit)) {
    stop();
    return {Observation::Kind::hung, fmt::format("it did not end within {:.3g} s", limit)};
  }
  const std::optional<std::string> reply = receive_packet(socket_);
  if (!reply) {
    const int status = stop();
    return {Observation::Kind::crashed, cause_of_crash(status, last_line(errors_.read_all()))};
  }
  Observation seen;
  unpack_values(*reply, seen.kind, seen.cause, seen.error_bound, seen.cost, seen.digest);
  return seen;
}

}  // namespace menger
