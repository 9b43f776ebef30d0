// The algorithms for cut vertices and cut pairs, each from the start; and the choice among them.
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

Task<> by_labels(Node& node, const Tree& tree, Vertex greatest_degree) {
  node.output().algorithm = wants_pairs(node) ? "span" : "cycle-space";
  if (wants_pairs(node)) return cut_pairs_by_span(node, tree, greatest_degree);
  return cut_vertices_by_cycle_space(node, tree, greatest_degree);
}

Round cycle_space_price(const Node& node, const Tree& tree, Vertex greatest_degree) {
  if (greatest_degree > kMostCycleSpaceDegree) return kNever;
  return tree.height + node.rounds_for(cycle_space_bits(node, greatest_degree));
}

/// The labels go up, and the spans of the heaviest path go down and up again.
Round span_price(const Node& node, const Tree& tree, Vertex greatest_degree,
                 std::uint64_t path_degrees) {
  if (greatest_degree > kMostSpanDegree) return kNever;
  const std::uint32_t bits = span_bits(node, greatest_degree);
  const std::uint64_t rows = path_degrees - std::min<std::uint64_t>(path_degrees, tree.height + 1);
  const Round path = node.rounds_for(rows * bits + std::uint64_t{tree.height} * node.id_bits());
  return tree.height * (1 + node.rounds_for(bits)) + 2 * path;
}

/// The cheaper of `gather` and the algorithm with labels.
struct Rival {
  bool uses_labels = false;
  Vertex greatest_degree = 0;
  Round price = 0;
};

/// One echo and one broadcast.
Task<Rival> find_rival(Node& node, const Tree& tree, const GatherPlan& plan) {
  node.begin_phase("pricing");
  const unsigned bits = node.id_bits();
  const Round gather_price = co_await price_gather(node, tree, plan);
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

  const Round labels_price = wants_pairs(node)
                                 ? span_price(node, tree, greatest_degree, path_degrees)
                                 : cycle_space_price(node, tree, greatest_degree);
  const unsigned price_bits = std::min(2 * bits + 8, 63U);
  const Round price = std::min({gather_price, labels_price, (Round{1} << price_bits) - 1});
  Message verdict(labels_price < gather_price ? 1 : 0, 1);
  verdict.put(greatest_degree, bits).put(price, price_bits);
  verdict = co_await broadcast(node, tree, std::move(verdict), 1 + bits + price_bits);
  Rival rival;
  rival.uses_labels = verdict.at(0, 1) != 0;
  rival.greatest_degree = static_cast<Vertex>(verdict.at(1, bits));
  rival.price = verdict.at(1 + bits, price_bits);
  co_return rival;
}

/// What an election alone shows to cost no more than pricing would.
std::optional<Rival> evident_choice(const Node& node, const Tree& tree) {
  if (node.question().has_root) return std::nullopt;
  const Round with_pricing = Round{3} * (tree.height + 1);
  if (!wants_pairs(node) && cycle_space_price(node, tree, tree.root_degree) <= with_pricing) {
    return Rival{true, tree.root_degree, 0};
  }
  if (is_light(node, tree)) return Rival();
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

// `slots` has no price in advance, only a usual cost. If it runs, it may spend the rival's price.
Task<> run_auto_small_cuts(Node& node, const Settings& /*settings*/) {
  const Tree tree = co_await build_tree(node);
  const GatherPlan plan = plain_plan(node, tree);
  const std::optional<Rival> evident = evident_choice(node, tree);
  Rival rival = evident.value_or(Rival());
  if (!evident) rival = co_await find_rival(node, tree, plan);

  if (rival.price > slots::usual_rounds(node, tree)) {
    node.output().algorithm = "slots";
    const bool has_finished = co_await by_slots(node, tree, node.round() + rival.price);
    if (has_finished) co_return;
  }
  if (rival.uses_labels) {
    co_await by_labels(node, tree, rival.greatest_degree);
  } else {
    node.output().algorithm = "gather";
    co_await gather(node, tree, plan);
  }
}

}  // namespace menger::congest
