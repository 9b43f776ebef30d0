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

Json names_of(const VertexNames& names, std::span<const Vertex> vertices);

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
  /// The question and its answer. Returns the exit status.
  int answer(const VertexNames& names, std::optional<std::uint64_t> edges, const Query& query,
             const Answer& answer);
  /// The edges written, and how they were divided unless `split` is empty.
  void written(std::uint64_t edges, std::uint64_t alices, const std::string& split);
  void error_bound(double bound);
  void seed(std::uint64_t value);
  void seconds(double value);

  void print();

 private:
  void describe(const VertexNames& names, const Query& query, const Answer& answer);

  const Invocation& call_;
  Json json_;
  std::string summary_;
  std::vector<std::string> notes_;
  bool is_own_method_ = false;
};

}  // namespace menger
