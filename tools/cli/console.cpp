#include "tools/cli/console.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdio>

#include "core/file.hpp"
#include "core/text.hpp"

namespace menger {
namespace {

/// Past this, the results of a file of very many graphs go out as they come.
constexpr std::size_t kMostBytesHeld = std::size_t{64} << 20;

void to_standard_error(std::string_view text) {
  (void)std::fwrite(text.data(), 1, text.size(), stderr);
}

}  // namespace

Console::Console() : is_terminal_(isatty(STDERR_FILENO) != 0) {}

void Console::print(std::string_view text) {
  (has_yielded_output_ ? notes_ : output_) += text;
  if (output_.size() > kMostBytesHeld) flush();
}

void Console::note(std::string_view sentence) {
  notes_ += fmt::format("menger: note: {}\n", printable(sentence));
}

void Console::announce(std::string_view sentence) {
  clear_progress();
  to_standard_error(fmt::format("menger: {}\n", printable(sentence)));
}

bool Console::wants_progress() const {
  return is_terminal_ && since_progress_.seconds() > (shows_progress_ ? 0.1 : 0.5);
}

void Console::show_progress(std::string_view status) {
  to_standard_error(fmt::format("\r{}\x1b[K", printable(status.substr(0, 78))));
  shows_progress_ = true;
  since_progress_ = {};
}

void Console::clear_progress() {
  if (std::exchange(shows_progress_, false)) to_standard_error("\r\x1b[K");
}

void Console::yield_output_to(const std::string& path) {
  if (standard_stream_named(path) == STDOUT_FILENO) yield_output();
}

void Console::flush() {
  clear_progress();
  to_standard_error(std::exchange(notes_, ""));
  const std::string output = std::exchange(output_, "");
  if (std::fwrite(output.data(), 1, output.size(), stdout) != output.size() ||
      std::fflush(stdout) != 0) {
    fail_with_errno("cannot write to standard output");
  }
}

Ticker::Ticker(Console& console) {
  if (isatty(STDERR_FILENO) == 0) return;
  thread_ = std::jthread([this, &console, stopwatch = Stopwatch()](const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (!never_.wait_for(lock, stop, std::chrono::milliseconds(100),
                            [&] { return stop.stop_requested(); })) {
      if (console.wants_progress())
        console.show_progress(fmt::format("{:.0f} s, {}", stopwatch.seconds(), status_));
    }
  });
}

void Ticker::set(std::string status) {
  const std::lock_guard lock(mutex_);
  status_ = std::move(status);
}

std::string with_commas(std::uint64_t number) {
  return number < 1000 ? std::to_string(number)
                       : fmt::format("{},{:03}", with_commas(number / 1000), number % 1000);
}

std::string with_commas(std::uint64_t count, std::string_view noun, std::string_view plural) {
  const std::string text = counted(count, noun, plural);
  return with_commas(count) + text.substr(text.find(' '));
}

}  // namespace menger
