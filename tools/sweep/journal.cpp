#include "tools/sweep/journal.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "menger/error.hpp"

namespace menger {

Journal::Journal(std::string path) : path_(std::move(path)) { load(); }

void Journal::open_and_lock() {
  file_ = File(open(path_.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666), path_);
  if (file_.descriptor() < 0) fail_with_errno("cannot write " + path_);
  const bool is_held = flock(file_.descriptor(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
  // Another sweep may have replaced the file since it was opened, and holds the new one's lock.
  if (is_held || !is_open_as(path_, file_.descriptor()))
    throw InputError(path_ + " is in use by another sweep");
}

void Journal::load() {
  open_and_lock();
  const std::string text = file_.size() > 0 ? file_.read_all() : "";
  const std::string header = csv_header();
  rows_ = parse_results(text, path_);
  runs_.clear();
  for (const ResultRow& row : rows_) runs_.insert(row.run());
  has_old_schema_ = text.starts_with(csv_header(1)) || text.starts_with(csv_header(2));
  if (header.starts_with(text)) {
    file_.write(header.substr(text.size()));
    return;
  }
  if (has_old_schema_) return;
  if (!text.starts_with(header)) {
    throw InputError(path_ + " has other columns than a sweep writes; --merge it into a new file");
  }
  if (text.back() == '\n') return;
  const std::size_t whole = text.rfind('\n') + 1;
  if (!parse_results(header + text.substr(whole), path_).empty()) {
    file_.write("\n");
  } else if (ftruncate(file_.descriptor(), static_cast<off_t>(whole)) != 0) {
    fail_with_errno("cannot write " + path_);
  }
}

void Journal::replace_file() {
  OutputFile replacement(path_);
  replacement.write(csv_header());
  for (const ResultRow& row : rows_) replacement.write(csv_line(row));
  replacement.commit();
  load();
}

void Journal::add(const ResultRow& row) {
  if (has_old_schema_ && !has(row)) replace_file();
  if (!runs_.insert(row.run()).second) return;
  file_.write(csv_line(row));
  rows_.push_back(row);
  ++added_;
}

void Journal::forget_failures(const std::set<std::string>& runs) {
  const auto is_retried = [&](const ResultRow& row) {
    return row.has_failed() && runs.contains(row.run());
  };
  if (std::erase_if(rows_, is_retried) > 0) replace_file();
}

}  // namespace menger
