#include "tools/explain/explainer.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "core/text.hpp"
#include "menger/error.hpp"
#include "tools/draw/dot.hpp"
#include "tools/explain/narrator.hpp"

namespace menger {
namespace {

/// The names of the input files, without their folders, since a page is passed on to others.
std::string page_title(const Options& options) {
  std::string title;
  for (const char* input : {"graph", "alice", "bob"}) {
    if (!options.has(input)) continue;
    const std::string path = options.text(input);
    title += title.empty() ? "" : " and ";
    title += path == "-" ? "standard input" : std::filesystem::path(path).filename().string();
  }
  return title;
}

void end_in_failure(StoryStep& last, const std::string& cause) {
  last.who = "failure";
  last.note = {"The run failed: " + cause};
  last.type = StoryStep::Type::failure;
}

}  // namespace

std::vector<Flag> explain_flags() {
  return {{"explain", "", "Tell the run's steps in sentences"},
          {"page", "FILE.html", "Write a web page that steps through the run"}};
}

Explainer::Explainer(const Invocation& call) : call_(call) {
  if (!call.options.has("page")) return;
  const std::string path = call.options.text("page");
  for (const char* other : {"graph", "alice", "bob", "file", "transcript", "trace", "csv"}) {
    if (!call.options.has(other)) continue;
    if (standard_stream_named(path) &&
        standard_stream_named(path) == standard_stream_named(call.options.text(other)) &&
        std::string_view(other) != "graph") {
      throw InputError(fmt::format("--page and --{} cannot share a stream", other));
    }
    require_different_files(call.options.text(other), path);
  }
  call.console.yield_output_to(path);
  page_.emplace(path);
  run_graphviz("graph {}", "plain");
}

Explainer::~Explainer() = default;

void Explainer::begin(std::unique_ptr<Narrator> narrator) {
  if (std::exchange(has_begun_, true) && page_) {
    throw InputError("--page shows one graph, and the file holds several");
  }
  narrator_ = std::move(narrator);
}

void Explainer::finish(Report& report) {
  const std::unique_ptr<Narrator> narrator = std::move(narrator_);
  if (!narrator) return;
  StoryStep last = narrator->conclude(report.fields());
  if (const Json failure = report.fields().value("failure", Json()); failure.is_string()) {
    // As a transcript recorded it.
    end_in_failure(last, failure.get<std::string>());
  } else {
    if (last.note.text.empty()) last.note = result_note(report.fields(), narrator->names);
    last.who = "result";
    last.phase = "end";
    last.type = StoryStep::Type::result;
  }
  const std::vector<StoryStep> steps = narrator->story.finish(std::move(last));
  if (page_) page_->write(page_html(*narrator, steps, report.fields(), page_title(call_.options)));
  if (call_.options.has("explain")) report.field("steps", tell(steps, narrator->names));
  if (!page_) return;
  report.field("page", call_.options.text("page"));
  report.line("wrote", printable(call_.options.text("page")));
}

int Explainer::supervise(const std::function<int()>& command) {
  int status = 0;
  try {
    status = command();
  } catch (const std::exception& error) {
    try {
      fail(error.what());
    } catch (const std::exception& second) {
      // The run's own failure is the one to end with.
      call_.console.announce(fmt::format("the run cannot be explained: {}", second.what()));
    }
    throw;
  }
  if (page_) page_->commit();
  return status;
}

void Explainer::fail(const std::string& cause) {
  const std::unique_ptr<Narrator> narrator = std::move(narrator_);
  if (!narrator) return;
  StoryStep last = narrator->conclude(Json::object());
  end_in_failure(last, cause);
  const std::vector<StoryStep> steps = narrator->story.finish(std::move(last));
  Json result{{"schema", kResultSchema}, {"failure", cause}};
  if (page_) page_->write(page_html(*narrator, steps, result, page_title(call_.options)));
  if (page_) page_->commit();
  if (!call_.options.has("explain")) return;
  result["steps"] = tell(steps, narrator->names);
  if (call_.wants_json()) call_.console.print(json_text(result) + '\n');
  call_.console.flush();
}

Json Explainer::tell(const std::vector<StoryStep>& steps, const VertexNames& names) const {
  constexpr std::size_t kWidestColumn = 16;
  std::size_t width = 0;
  for (const StoryStep& step : steps) {
    width = std::max(width, std::min(step.who.size(), kWidestColumn));
  }
  Json list = Json::array();
  std::string lines;
  for (const StoryStep& step : steps) {
    std::string text = sentence_of(step, names);
    if (!step.note.citation.empty()) text += fmt::format(" [{}]", step.note.citation);
    list.push_back({{"who", step.who}, {"phase", step.phase}, {"text", text}});
    lines += fmt::format("{:>3}  {:<{}}  {}\n", list.size(), printable(step.who), width,
                         printable(text));
  }
  if (!call_.wants_json()) call_.console.print(lines + '\n');
  return list;
}

}  // namespace menger
