// A result, for programs as JSON and for people as a summary.
#pragma once

#include <nlohmann/json.hpp>

#include "tools/cli/command.hpp"

namespace menger {

using Json = nlohmann::ordered_json;

inline constexpr int kResultSchema = 1;

template <class T>
Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json(nullptr);
}

/// Whether the field is there and not null.
inline bool has_field(const Json& object, const char* field) {
  return object.contains(field) && !object.at(field).is_null();
}

/// On one line, with invalid bytes replaced.
std::string json_text(const Json& value);
/// An integer where it is whole. JSON has no infinity, so that is the string "inf" or "-inf".
Json value_json(double value);
/// `format`, and where they apply `columns` (from 1), `column_names`, `delimiter` and `sheet`.
Json read_as_field(const ReadAs& reading);

Json names_of(const VertexNames& names, std::span<const Vertex> vertices);
Json names_of(const VertexNames& names, std::span<const Edge> edges);

/// The first `most` names, for a summary.
std::string listing(const VertexNames& names, std::span<const Vertex> vertices, std::size_t most);

/// Builds both forms side by side, and prints the one that was asked for.
class Report {
 public:
  explicit Report(const Invocation& call);

  const Options& options() const { return call_.options; }
  const Extensions& extensions() const { return call_.extensions; }
  /// A user's method states its own error bound, which the report then calls a claim.
  void set_own_method(bool is_own) { is_own_method_ = is_own; }

  template <class Value>
  void field(const char* name, Value&& value) {
    json_[name] = std::forward<Value>(value);
  }
  const Json& fields() const { return json_; }
  /// A line of the summary.
  void line(std::string_view label, std::string_view text);
  void notes(const std::vector<std::string>& sentences);

  /// The size of the graph, and the part of it that was asked about, as fields.
  void graph_fields(Vertex vertices, std::optional<std::uint64_t> edges);
  /// The summary's line on the size of the graph.
  void describe_size(Vertex vertices, std::optional<std::uint64_t> edges,
                     std::string_view edge_noun = "edge");
  /// The vertices that a Query or a WeightedQuery names, as fields.
  template <class AnyQuery>
  void ends(const VertexNames& names, const AnyQuery& query) {
    if (query.between_sets()) {
      field("from", names_of(names, query.from));
      field("to", names_of(names, query.to));
    }
    if (query.sink) field("sink", names[*query.sink]);
  }
  /// The question and its answer.
  void answer(const VertexNames& names, std::optional<std::uint64_t> edges, const Query& query,
              const Answer& answer);
  /// The answer to a user's problem.
  void numeric_answer(const std::string& problem, Vertex vertices,
                      std::optional<std::uint64_t> edges, NumericAnswer answer);
  void error_bound(double bound);
  void seed(std::uint64_t value);
  void seconds(double value);

  /// Records whether a bound held, or a check passed.
  void verdict(bool is_yes) { status_ = is_yes ? status_ : 1; }
  /// Returns the exit status: 1 if any verdict was no.
  int print();

 private:
  void describe(const VertexNames& names, const Query& query, const Answer& answer);

  const Invocation& call_;
  Json json_;
  std::string summary_;
  std::vector<std::string> notes_;
  bool is_own_method_ = false;
  int status_ = 0;
};

}  // namespace menger
