#pragma once

#include "core/file.hpp"
#include "protocols/failure.hpp"
#include "protocols/wire/transcript.hpp"
#include "tools/processes/launch.hpp"

namespace menger {

/// The file of --transcript, if there is one. It is opened before the run, so that a bad path costs
/// no time.
class Recorder {
 public:
  explicit Recorder(const Options& options) {
    if (!options.has("transcript")) return;
    const std::string path = options.text("transcript");
    if (standard_stream_named(path))
      throw InputError("--transcript needs a file of its own, not standard output or error");
    for (const char* input : {"graph", "alice", "bob", "sets", "key", "peer-key"}) {
      require_different_files(path, options.text(input));
    }
    file_.emplace(path);
  }

  bool is_on() const { return file_.has_value(); }
  void write(const Conversation& conversation) {
    if (!file_) return;
    if (std::exchange(is_written_, true))
      throw InputError("--transcript records one graph, and the file holds several");
    file_->write(transcript_bytes(conversation));
  }
  /// Writes and commits the record of a run that failed, if it got far enough to have one.
  void keep_failure(const Conversation& record) {
    if (!file_ || is_written_ || record.failure.empty()) return;
    write(record);
    commit();
  }
  /// Runs the parties, and keeps the record if they fail.
  Conversation launch(Launch parties) {
    try {
      return launch_parties(std::move(parties));
    } catch (const FailedRun& failed) {
      keep_failure(*failed.record);
      throw;
    }
  }
  void commit() {
    if (file_) file_->commit();
  }

 private:
  std::optional<OutputFile> file_;
  bool is_written_ = false;
};

}  // namespace menger
