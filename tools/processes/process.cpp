#include "tools/processes/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <cstring>
#include <filesystem>
#include <set>

#include "core/stopwatch.hpp"
#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

std::string without_program_name(const std::string& line) {
  constexpr std::string_view kPrefix = "menger: ";
  return line.starts_with(kPrefix) ? line.substr(kPrefix.size()) : line;
}

struct Embedded {
  Embedding program;
  std::set<int> descriptors;
};

/// Like /proc/self/exe, for which it stands in, this is a property of the whole process.
std::optional<Embedded>& embedded() {
  static std::optional<Embedded> state;
  return state;
}

std::set<int> open_descriptors() {
  std::set<int> descriptors;
  for (const auto& entry : std::filesystem::directory_iterator("/proc/self/fd"))
    descriptors.insert(std::stoi(entry.path().filename().string()));
  // The listing had a descriptor of its own.
  std::erase_if(descriptors, [](int descriptor) { return fcntl(descriptor, F_GETFD) < 0; });
  return descriptors;
}

[[noreturn]] void run_embedded(const Embedded& host,
                               const std::vector<std::string>& arguments) noexcept {
  for (const int descriptor : open_descriptors()) {
    if (descriptor > STDERR_FILENO && !host.descriptors.contains(descriptor)) close(descriptor);
  }
  _exit(host.program.run({arguments.begin() + 1, arguments.end()}));
}

/// Where the program's file is, or was.
std::string own_program_path() {
  constexpr std::string_view kUnlinked = " (deleted)";
  std::string path = std::filesystem::read_symlink(kOwnProgram);
  std::error_code ignored;
  if (path.ends_with(kUnlinked) && !std::filesystem::exists(path, ignored))
    path.resize(path.size() - kUnlinked.size());
  return path;
}

}  // namespace

std::vector<std::string> own_command() {
  const std::optional<Embedded>& host = embedded();
  return host ? host->program.command : std::vector{own_program_path()};
}

void embed_program(Embedding embedding) { embedded() = {std::move(embedding), open_descriptors()}; }

sigset_t ending_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action {};
    sigaction(number, nullptr, &action);
    if (action.sa_handler != SIG_IGN) sigaddset(&signals, number);
  }
  return signals;
}

std::string last_line(std::string text) {
  text.erase(text.find_last_not_of(" \n") + 1);
  return text.substr(text.rfind('\n') + 1);
}

Supervisor::Supervisor() : awaited_(ending_signals()) {
  (void)std::signal(SIGCHLD, SIG_DFL);
  sigaddset(&awaited_, SIGCHLD);
  sigprocmask(SIG_BLOCK, &awaited_, &earlier_mask_);
}

Supervisor::~Supervisor() { stop_all(); }

void Supervisor::stop_all() {
  for (const auto& [child, streams] : children_) ::kill(child, SIGKILL);
  for (const auto& [child, streams] : children_) waitpid(child, nullptr, 0);
  children_.clear();
  sigprocmask(SIG_SETMASK, &earlier_mask_, nullptr);
}

pid_t Supervisor::start(const std::vector<std::string>& arguments, const File& input) {
  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (const std::string& argument : arguments)
    pointers.push_back(const_cast<char*>(argument.c_str()));
  // So that ps shows the program's name.
  std::string name = arguments[0] == kOwnProgram ? own_program_path() : arguments[0];
  pointers[0] = name.data();
  pointers.push_back(nullptr);
  Streams streams{File::scratch(), File::scratch()};
  lseek(input.descriptor(), 0, SEEK_SET);

  const pid_t parent = getpid();
  const pid_t child = fork();
  if (child < 0) fail_with_errno("cannot start a process");
  if (child == 0) {
    // This covers the one end that the parent cannot handle: its own SIGKILL.
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    sigprocmask(SIG_SETMASK, &earlier_mask_, nullptr);
    dup2(input.descriptor(), STDIN_FILENO);
    dup2(streams.output.descriptor(), STDOUT_FILENO);
    dup2(streams.errors.descriptor(), STDERR_FILENO);
    const std::optional<Embedded>& host = embedded();
    if (getppid() == parent && host && arguments[0] == kOwnProgram) run_embedded(*host, arguments);
    if (getppid() == parent) execvp(arguments[0].c_str(), pointers.data());
    dprintf(STDERR_FILENO, "cannot run %s: %s\n", name.c_str(), strerror(errno));
    _exit(kCannotRun);
  }
  children_.emplace(child, std::move(streams));
  return child;
}

std::optional<Exit> Supervisor::reap() {
  for (const auto& [child, streams] : children_) {
    int status = 0;
    if (waitpid(child, &status, WNOHANG) != child) continue;
    Exit exit{child, WEXITSTATUS(status),
              without_program_name(last_line(streams.errors.read_all())),
              streams.output.read_all()};
    if (WIFSIGNALED(status)) {
      exit.status.reset();
      exit.cause =
          fmt::format("ended by signal {} ({})", WTERMSIG(status), strsignal(WTERMSIG(status)));
    }
    if (trimmed(exit.cause).empty())
      exit.cause = fmt::format("ended with status {} and no message", WEXITSTATUS(status));
    children_.erase(exit.child);
    return exit;
  }
  return std::nullopt;
}

std::optional<Exit> Supervisor::wait(double seconds) {
  const Stopwatch stopwatch;
  // Signals are looked at first: Ctrl-C ends the children too, and that is no failure of theirs.
  for (timespec tick{0, 0};; tick.tv_nsec = 100'000'000) {
    const int number = sigtimedwait(&awaited_, nullptr, &tick);
    if (number > 0 && number != SIGCHLD) {
      stop_all();
      (void)raise(number);
      _exit(128 + number);
    }
    if (std::optional<Exit> exit = reap()) return exit;
    if (stopwatch.seconds() >= seconds) return std::nullopt;
  }
}

Exit Supervisor::wait() {
  while (true) {
    if (std::optional<Exit> exit = wait(1)) return std::move(*exit);
  }
}

void Supervisor::kill(pid_t child) {
  if (children_.contains(child)) ::kill(child, SIGKILL);
}

std::string output_of_program(const std::string& name, const std::vector<std::string>& arguments,
                              std::string_view input, const std::string& if_missing) {
  File file = File::scratch();
  file.write(input);
  Supervisor supervisor;
  supervisor.start(arguments, file);
  Exit exit = supervisor.wait();
  if (exit.status == kCannotRun) throw InputError(if_missing);
  if (exit.status != 0 || exit.output.empty())
    throw InputError(fmt::format("{} failed: {}", name, trimmed(exit.cause)));
  return std::move(exit.output);
}

}  // namespace menger
