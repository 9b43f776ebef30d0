#include "tools/sweep/trial.hpp"

#include <fmt/ranges.h>

#include "core/cut.hpp"
#include "formats/named_subgraph.hpp"
#include "menger/solve.hpp"
#include "tools/flags/family_flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/sweep/grid.hpp"

namespace menger {

Trial::Trial(ResultRow run, const Extensions& extensions)
    : row_(std::move(run)),
      extensions_(extensions),
      options_(options_of(row_)),
      settings_(search_settings_from(options_)) {
  if (row_["family"].empty()) {
    read_file();
  } else {
    generate_graph();
  }
  if (row_["query"] == "st") choose_ends();
  query_ = query_from(options_, input_.names);
  set("vertices", input_.names.size());
  set("edges", input_.graph.edge_count());
}

Problem Trial::problem() const { return problem_of(row_); }

void Trial::set_seconds(double seconds) { set("seconds", fmt::format("{:.4f}", seconds)); }

void Trial::add_phase(std::string_view phase, std::uint64_t cost) {
  const std::string earlier = row_["by_phase"];
  set("by_phase", fmt::format("{}{}{}={}", earlier, earlier.empty() ? "" : ";", phase, cost));
}

void Trial::judge_cut(const Answer& answer) {
  const Vertex n = input_.names.size();
  const std::optional<Vertex> found = connectivity(answer, query_, n);
  std::optional<Vertex> expected = known_;
  if (!known_ || query_.between_sets())
    expected = connectivity(solve(input_.graph, query_), query_, n);
  if (found) set("connectivity", *found);
  if (expected) set("expected", *expected);
  set("correct", found == expected && (!answer.separation || is_true_cut(*answer.separation)));
  set("error_bound", answer.error_bound);
}

void Trial::judge_count(std::uint64_t count, std::uint64_t expected, bool is_correct,
                        double error_bound) {
  set("count", count);
  set("expected", expected);
  set("correct", is_correct);
  set("error_bound", error_bound);
}

bool Trial::is_true_cut(const Separation& separation) const {
  const Cut cut = to_cut(separation, input_.names.size());
  const bool has_shape =
      shape_fault(cut, query_).empty() || shape_fault(cut.flipped(), query_).empty();
  return has_shape && !crossing_edge(input_.graph, cut);
}

void Trial::read_file() {
  input_ = read_graph(row_["file"], read_options_from(options_));
  if (input_.names.size() == 0) throw InputError(row_["file"] + " holds no vertices");
  if (const auto core = core_from(options_)) input_ = largest_core_component(input_, *core);
  set("notes", fmt::format("{}", fmt::join(input_.notes, "; ")));
}

void Trial::generate_graph() {
  auto [family, parameters] = parse_family(row_["family"]);
  parameters.set("n", row_["size"]);
  Instance instance = generate(family, parameters, settings_.seed);
  instance = relabelled(instance, shuffled_labels(instance.vertices, settings_.seed));
  input_ = {VertexNames(instance.vertices), instance.graph(), {}};
  known_ = instance.connectivity();
  ends_ = instance.ends;
  for_each_edge_ = instance.for_each_edge;
}

/// Without a pair from the family: the first vertex that has a non-neighbour, and its last one.
void Trial::choose_ends() {
  const Vertex n = input_.names.size();
  for (Vertex u = 0; u < n && !ends_; ++u) {
    for (Vertex v = n - 1; v > u && !ends_; --v) {
      if (!input_.graph.has_edge(u, v)) ends_ = Edge{u, v};
    }
  }
  if (!ends_) throw InputError("all vertices are adjacent, so there is no s-t cut to look for");
  options_.set("from", input_.names[ends_->u]);
  options_.set("to", input_.names[ends_->v]);
}

}  // namespace menger
