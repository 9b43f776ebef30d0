// The algorithms for cut vertices and cut pairs, each from the start; and the choice among them.
#include <fmt/format.h>

#include <cmath>

#include "congest/gather/gather.hpp"
#include "congest/labels/labels.hpp"
#include "congest/methods.hpp"
#include "congest/slots/slots.hpp"

namespace menger::congest {
namespace {

bool wants_pairs(const Node& node) { return node.question().goal == Goal::cut_pairs; }

Task<bool> by_slots(Node& node, const Tree& tree, Round deadline) {
  if (wants_pairs(node)) return slots::find_cut_pairs(node, tree, deadline);
  return slots::find_cut_vertices(node, tree, deadline);
}

Vertex sought_size(const Node& node) { return wants_pairs(node) ? 2 : 1; }

Vertex degree_limit(const Node& node) {
  return wants_pairs(node) ? kMostSpanDegree : kMostCycleSpaceDegree;
}

/// For cuts of s vertices, each of at most n^s candidates has at most 2^sΔ sets of edges that could
/// add up to zero by chance, each with chance 2^-bits. So n^s 2^(sΔ - bits) ≤ error takes
/// bits = sΔ + log2(n^s / error).
std::uint32_t label_bits(const Node& node, Vertex greatest_degree) {
  const double margin =
      sought_size(node) * std::log2(node.vertex_count()) - std::log2(node.question().error);
  return sought_size(node) * greatest_degree + static_cast<std::uint32_t>(std::ceil(margin));
}

Task<> by_labels(Node& node, const Tree& tree, Vertex greatest_degree) {
  Output& output = node.output();
  output.algorithm = wants_pairs(node) ? "span" : "cycle-space";
  if (greatest_degree > degree_limit(node)) {
    throw LimitError(fmt::format("{} takes degrees up to {}, not {}; slots has no limit",
                                 output.algorithm, degree_limit(node), greatest_degree));
  }
  const std::uint32_t bits = label_bits(node, greatest_degree);
  const double n = node.vertex_count();
  output.error_bound = std::ldexp(wants_pairs(node) ? n * n : n,
                                  -static_cast<int>(bits - sought_size(node) * greatest_degree));
  if (wants_pairs(node)) return cut_pairs_by_span(node, tree, bits);
  return cut_vertices_by_cycle_space(node, tree, bits);
}

/// The labels go up. For pairs, the spans of the heaviest path then go down and up again. A
/// vertex's span has one row less than its degree.
Round rounds_by_labels(const Node& node, const Tree& tree, Vertex greatest_degree,
                       std::uint64_t path_degrees) {
  if (greatest_degree > degree_limit(node)) return kNever;
  const std::uint32_t bits = label_bits(node, greatest_degree);
  if (!wants_pairs(node)) return tree.height + node.rounds_for(bits);
  const std::uint64_t rows = path_degrees - std::min<std::uint64_t>(path_degrees, tree.height + 1);
  const Round path = node.rounds_for(rows * bits + std::uint64_t{tree.height} * node.id_bits());
  return tree.height * (1 + node.rounds_for(bits)) + 2 * path;
}

/// The cheaper of `gather` and the algorithm with labels.
struct Fallback {
  bool uses_labels = false;
  Vertex greatest_degree = 0;
  Round rounds = 0;

  void fields(Wire& wire) {
    wire(uses_labels).ids(greatest_degree);
    capped_field(wire, rounds, 2 * wire.format().id_bits + 8);
  }
};

/// One echo and one broadcast.
Task<Fallback> find_fallback(Node& node, const Tree& tree, const GatherPlan& plan) {
  node.begin_phase("pricing");
  const unsigned bits = node.id_bits();
  const Round gather_rounds = co_await estimate_gather(node, tree, plan);
  Vertex greatest_degree = node.degree();
  // The greatest sum of degrees on a way down from here. On a shortest path it is under 3n.
  std::uint64_t path_degrees = 0;
  for (const Tree::Child& child : tree.children) {
    Mail mail = co_await node.receive(child.port);
    greatest_degree = std::max(greatest_degree, mail.get32(bits));
    path_degrees = std::max(path_degrees, mail.get(bits + 2));
  }
  path_degrees += node.degree();
  if (!tree.is_root()) {
    node.send(tree.parent, Message(greatest_degree, bits).put(path_degrees, bits + 2));
  }

  const Round labels_rounds = rounds_by_labels(node, tree, greatest_degree, path_degrees);
  const Fallback cheaper{labels_rounds < gather_rounds, greatest_degree,
                         std::min(gather_rounds, labels_rounds)};
  co_return co_await announce(node, tree, cheaper);
}

/// What an election alone shows to cost no more than the estimates would, which take 2 heights.
std::optional<Fallback> evident_choice(const Node& node, const Tree& tree) {
  if (node.question().has_root) return std::nullopt;
  const Round with_estimates = Round{3} * (tree.height + 1);
  // The degrees along a path are not known yet, but only the rounds for pairs depend on them.
  if (!wants_pairs(node) &&
      rounds_by_labels(node, tree, tree.root_degree, /*path_degrees=*/0) <= with_estimates) {
    return Fallback{true, tree.root_degree, 0};
  }
  if (is_light(node, tree)) return Fallback();
  return std::nullopt;
}

}  // namespace

Task<> run_slots(Node& node, const Settings& /*settings*/) {
  const Tree tree = co_await build_tree(node);
  co_await by_slots(node, tree, kNever);
}

Task<> run_labels(Node& node, const Settings& /*settings*/) {
  const Tree tree = co_await build_tree(node);
  const Vertex greatest_degree = co_await find_greatest_degree(node, tree);
  co_await by_labels(node, tree, greatest_degree);
}

// The rounds of `slots` cannot be told in advance, only its usual ones. If it runs, it may take as
// many as the fallback would.
Task<> run_auto_small_cuts(Node& node, const Settings& /*settings*/) {
  const Tree tree = co_await build_tree(node);
  const GatherPlan plan = plain_plan(node, tree);
  const std::optional<Fallback> evident = evident_choice(node, tree);
  Fallback fallback = evident.value_or(Fallback());
  if (!evident) fallback = co_await find_fallback(node, tree, plan);

  const char* const other = fallback.uses_labels ? "random labels" : "gathering";
  if (evident) {
    root_notes(node, tree)("The degrees and the height are so small that auto takes {} at once.",
                           other);
  } else {
    root_notes(node, tree)("Expects {} by {}, and about {} by slots. auto starts with the lesser.",
                           how_many(fallback.rounds, "round"), other,
                           slots::usual_rounds(node, tree));
  }
  if (fallback.rounds > slots::usual_rounds(node, tree)) {
    node.output().algorithm = "slots";
    const bool has_finished = co_await by_slots(node, tree, node.round() + fallback.rounds);
    if (has_finished) co_return;
    root_notes(node, tree)("slots has used up those rounds, so auto turns to {}.", other);
  }
  if (fallback.uses_labels) {
    co_await by_labels(node, tree, fallback.greatest_degree);
  } else {
    node.output().algorithm = "gather";
    co_await gather(node, tree, plan);
  }
}

}  // namespace menger::congest
