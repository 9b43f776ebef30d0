#include "tools/reports/report.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/cut.hpp"
#include "core/problem.hpp"
#include "core/text.hpp"
#include "formats/fields.hpp"
#include "tools/flags/input.hpp"

namespace menger {
namespace {

constexpr std::size_t kMostCutNames = 200;
constexpr std::size_t kMostSideNames = 20;

/// Why the answer is what it is, where that is not plain.
std::string explanation(const Query& query, const Answer& answer) {
  if (!answer.separation) {
    if (query.between_sets())
      return "the two ends are adjacent, so no set of vertices separates them";
    return query.sink ? "the sink is adjacent to all other vertices, so there is no cut; n - 1 by "
                        "convention"
                      : "the graph is complete, so there is no cut; n - 1 by convention";
  }
  const auto& [cut, side] = *answer.separation;
  if (query.between_sets()) return cut.empty() ? "no path joins the two ends" : "";
  if (cut.empty()) return "the graph is disconnected; --largest-component asks about its main part";
  if (cut.size() > 1) return "";
  return side.size() == 1
             ? "a vertex has only one neighbour; --core 2 sets such vertices aside"
             : "one vertex holds the graph together; --core K asks about a denser part";
}

}  // namespace

std::string json_text(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json value_json(double value) {
  if (is_whole_value(value)) return static_cast<std::int64_t>(value);
  return std::isfinite(value) ? Json(value) : Json(value_text(value));
}

Json read_as_field(const ReadAs& reading) {
  Json field{{"format", reading.format}};
  if (const auto& columns = reading.columns)
    field["columns"] = {(*columns)[0] + 1, (*columns)[1] + 1};
  if (reading.column_names) field["column_names"] = *reading.column_names;
  if (reading.delimiter) field["delimiter"] = delimiter_flag(*reading.delimiter);
  if (!reading.sheet.empty()) field["sheet"] = reading.sheet;
  return field;
}

std::string listing(const VertexNames& names, std::span<const Vertex> vertices, std::size_t most) {
  std::string text;
  for (const Vertex v : vertices.first(std::min(most, vertices.size()))) {
    const std::string name = printable(names[v]);
    text +=
        (text.empty() ? "" : " ") + (name.find(' ') == std::string::npos ? name : '"' + name + '"');
  }
  if (vertices.size() > most)
    text += fmt::format(" ... ({} in all; --json lists them)", with_commas(vertices.size()));
  return vertices.empty() ? "none needed" : text;
}

Json names_of(const VertexNames& names, std::span<const Vertex> vertices) {
  Json::array_t list;
  list.reserve(vertices.size());
  for (const Vertex v : vertices) list.emplace_back(names[v]);
  return list;
}

Json names_of(const VertexNames& names, std::span<const Edge> edges) {
  Json::array_t list;
  list.reserve(edges.size());
  for (const auto [u, v] : edges) list.push_back(names_of(names, std::array{u, v}));
  return list;
}

Report::Report(const Invocation& call) : call_(call), json_(Json::object()) {
  json_.get_ref<Json::object_t&>().reserve(32);
  json_["schema"] = kResultSchema;
}

void Report::line(std::string_view label, std::string_view text) {
  if (!call_.wants_json())
    summary_ += fmt::format("{:<14}{}\n", label.empty() ? "" : fmt::format("{}:", label), text);
}

void Report::notes(const std::vector<std::string>& sentences) {
  notes_.insert(notes_.end(), sentences.begin(), sentences.end());
}

void Report::graph_fields(Vertex vertices, std::optional<std::uint64_t> edges) {
  field("vertices", vertices);
  if (edges) field("edges", *edges);
  if (const std::optional<Vertex> core = core_from(call_.options)) field("core", *core);
}

void Report::describe_size(Vertex vertices, std::optional<std::uint64_t> edges,
                           std::string_view edge_noun) {
  if (call_.wants_json()) return;
  line("graph", with_commas(vertices, "vertex", "vertices") +
                    (edges ? ", " + with_commas(*edges, edge_noun) : ""));
}

void Report::answer(const VertexNames& names, std::optional<std::uint64_t> edges,
                    const Query& query, const Answer& answer) {
  graph_fields(names.size(), edges);
  ends(names, query);
  const bool holds = bound_holds(answer, query, names.size());
  if (query.at_least) {
    field("at_least", *query.at_least);
    field("holds", holds);
    verdict(holds);
  }
  field("connectivity", or_null(connectivity(answer, query, names.size())));
  field("cut", answer.separation ? names_of(names, answer.separation->cut) : Json());
  field("side", answer.separation ? names_of(names, answer.separation->side) : Json());
  if (!call_.wants_json()) describe(names, query, answer);
  describe_size(names.size(), edges);
  error_bound(answer.error_bound);
}

void Report::numeric_answer(const std::string& problem, Vertex vertices,
                            std::optional<std::uint64_t> edges, NumericAnswer answer) {
  graph_fields(vertices, edges);
  field("problem", problem);
  field("value", value_json(answer.value));
  field("error_bound", answer.error_bound);
  line("problem", printable(problem));
  line("value", value_text(answer.value));
  describe_size(vertices, edges);
  line("error bound", fmt::format("{:.3g} (the method's own claim)", answer.error_bound));
}

void Report::describe(const VertexNames& names, const Query& query, const Answer& answer) {
  if (query.at_least) {
    const bool holds = bound_holds(answer, query, names.size());
    line("connectivity", fmt::format("at least {}? {}", *query.at_least, holds ? "yes" : "no"));
    if (!holds && !answer.separation)
      line("",
           fmt::format("{} {} at most", counted(names.size(), "vertex allows", "vertices allow"),
                       names.size() - 1));
  } else {
    const std::optional<Vertex> value = connectivity(answer, query, names.size());
    line("connectivity", value ? std::to_string(*value) : "none");
    if (const std::string why = explanation(query, answer); !why.empty()) line("", why);
  }
  if (!answer.separation) return;
  line("cut", listing(names, answer.separation->cut, kMostCutNames));
  line("smaller side", listing(names, answer.separation->side, kMostSideNames));
}

void Report::error_bound(double bound) {
  field("error_bound", bound);
  if (is_own_method_) field("error_bound_is_claimed", true);
  if (call_.wants_json()) return;
  const char* exactness = bound == 0 ? " (exact)" : "";
  line("error bound",
       fmt::format(
           "{:.3g}{}", bound,
           is_own_method_ ? " (the method's own claim; --check tests the answer)" : exactness));
}

void Report::seed(std::uint64_t value) {
  field("seed", value);
  line("seed", std::to_string(value));
}

void Report::seconds(double value) {
  field("seconds", std::round(value * 1e6) / 1e6);
  if (!call_.wants_json()) line("time", fmt::format("{:.3f} s", value));
}

int Report::print() {
  const Options::Readings& readings = *call_.options.readings();
  if (!readings.empty()) field("read_as", read_as_field(readings.begin()->second));
  for (const auto& [file, reading] : readings) {
    line("read as", printable((readings.size() == 1 ? "" : file + ": ") + reading.description));
    if (readings.size() > 1) json_["read_as"]["files"][file] = read_as_field(reading);
  }
  for (const std::string& note : notes_) call_.console.note(note);
  if (!notes_.empty()) field("notes", notes_);
  call_.console.print(call_.wants_json() ? json_text(json_) + '\n' : summary_);
  return status_;
}

}  // namespace menger
