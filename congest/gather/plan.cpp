// The root measures the routes, and orders an improvement whenever it should save more rounds than
// it takes. The benchmarks `congest-pairs` and `congest-networks` show what the constants give.
#include <cmath>

#include "congest/gather/steps.hpp"

namespace menger::congest {
namespace {

/// A step is taken if it could save this many times what it costs. Less would try more steps that
/// save nothing, since the saving is an upper estimate.
constexpr Round kLeastGain = 2;  // `tuning-rounds`
/// A round of delay shrinks the set of vertices behind a link of the root about this many times, in
/// the graphs where that helps. A lower figure gives longer delays, which may overshoot.
constexpr double kShrinkage = 4;  // `tuning-rounds`
/// Each flood takes about 4 heights. These two bound the waste on a true bottleneck.
constexpr unsigned kMostFloods = 12;          // `tuning-rounds`
constexpr unsigned kMostFruitlessFloods = 2;  // `tuning-rounds`

enum class Step : std::uint8_t { start, certify, spread };

/// What the root broadcasts after each measurement.
struct Order {
  Step step = Step::start;
  bool keeps_routes = false;
  Vertex forests = 0;
  Round rounds = 0;

  void fields(Wire& wire) {
    wire.fixed(step, 2)(keeps_routes).ids(forests);
    capped_field(wire, rounds, 2 * wire.format().id_bits + 4);
  }
};

/// The end nearer the root sends an edge. But the root knows its own, and each of its neighbours
/// has but one way up, so they leave theirs to the layer below.
bool sends_edge(const Node& node, const Tree& tree, Port port) {
  const Vertex other = node.neighbours()[port];
  const Vertex upper = std::min(tree.depth, tree.neighbour_depths[port]);
  if (upper == 0) return false;
  if (tree.depth == tree.neighbour_depths[port]) {
    return (node.id() < other) == ((node.id() + other) % 2 == 0);
  }
  return (tree.depth == upper) == (upper > 1);
}

std::uint64_t bits_to_send(const Node& node, const GatherPlan& plan) {
  std::uint64_t bits = 0;
  for (const Message& packet : packets_of(node, plan.edges)) bits += packet.size();
  return bits;
}

/// The packets are pipelined, so the way in takes the busiest link's time plus the longest route.
Round rounds_of(const Node& node, const Tree& tree, const Loads& loads) {
  const Round inwards = loads.heaviest + loads.length;
  const Goal goal = node.question().goal;
  if (goal == Goal::cut_vertices || goal == Goal::cut_pairs) return inwards;
  return inwards + (goal == Goal::matching ? inwards : tree.height + 1);
}

/// The forests that keep the answer, or 0 if no number is known to.
std::uint64_t forests_needed(const Question& question, std::uint64_t least_degree) {
  if (question.goal == Goal::cut_vertices) return 2;
  if (question.goal == Goal::cut_pairs) return 3;
  if (question.goal != Goal::global_cut) return question.at_least.value_or(0);
  return std::min<std::uint64_t>(least_degree + 1, question.at_least.value_or(kMaxVertices));
}

/// The root's side of the planning.
class Planner {
 public:
  Planner(const Node& node, const Tree& tree) : node_(node), tree_(tree) {}

  std::span<const double> delays() const { return delays_; }

  /// The order for a certificate, if one should save rounds.
  std::optional<Order> consider_certificate(const Loads& loads, std::uint64_t edges,
                                            std::uint64_t least_degree) const {
    const std::uint64_t k = forests_needed(node_.question(), least_degree);
    const std::uint64_t kept = k * node_.vertex_count();
    if (k == 0 || 2 * kept > edges) return std::nullopt;
    if (loads.heaviest / 2 < kLeastGain * k * step_cost()) return std::nullopt;
    return Order{Step::certify, false, static_cast<Vertex>(k), loads.heaviest};
  }

  Order consider_routes(const Loads& loads) {
    const Round rounds = rounds_of(node_, tree_, loads);
    const bool is_better = rounds < best_rounds_;
    if (rounds + step_cost() > best_rounds_) ++fruitless_;
    best_rounds_ = std::min(best_rounds_, rounds);
    Order order{Step::start, is_better, 0, best_rounds_};
    if (loads.by_port.empty()) return order;

    const std::uint64_t mean = loads.bits / loads.by_port.size() + 1;
    const std::uint64_t most = std::ranges::max(loads.by_port);
    if (most < 2 * mean || node_.rounds_for(most - mean) < kLeastGain * step_cost()) return order;
    if (++floods_ > kMostFloods || fruitless_ >= kMostFruitlessFloods) return order;
    delays_.resize(loads.by_port.size());
    for (std::size_t port = 0; port < delays_.size(); ++port) {
      const double excess = static_cast<double>(loads.by_port[port]) / static_cast<double>(mean);
      // d rounds of delay divide the load by kShrinkage^d.
      if (excess > 1) delays_[port] += std::log(excess) / std::log(kShrinkage);
    }
    order.step = Step::spread;
    return order;
  }

 private:
  /// A flood, an echo and a broadcast; or about one forest.
  Round step_cost() const { return Round{4} * (tree_.height + 1); }

  const Node& node_;
  const Tree& tree_;
  std::vector<double> delays_;
  Round best_rounds_ = kNever;
  unsigned floods_ = 0;
  unsigned fruitless_ = 0;
};

}  // namespace

GatherPlan plain_plan(const Node& node, const Tree& tree) {
  GatherPlan plan;
  for (Port port = 0; port < node.degree(); ++port) {
    if (tree.neighbour_depths[port] < tree.depth) plan.routes.up.push_back(port);
    if (tree.neighbour_depths[port] > tree.depth) plan.routes.down.push_back(port);
    if (sends_edge(node, tree, port)) plan.edges.push_back(node.neighbours()[port]);
  }
  return plan;
}

bool is_light(const Node& node, const Tree& tree) {
  if (node.question().has_root) return false;
  const std::uint64_t most_ends = std::uint64_t{node.vertex_count()} * tree.root_degree;
  return node.rounds_for(most_ends * node.id_bits()) <= kLeastGain * 2 * (tree.height + 1);
}

Task<Round> estimate_gather(Node& node, const Tree& tree, const GatherPlan& plan) {
  const Loads loads = co_await measure_routes(node, tree, plan.routes, bits_to_send(node, plan));
  co_return rounds_of(node, tree, loads);
}

Task<GatherPlan> plan_gather(Node& node, const Tree& tree) {
  GatherPlan plan = plain_plan(node, tree);
  if (!is_light(node, tree)) plan = co_await plan_gather(node, tree, std::move(plan));
  co_return plan;
}

Task<GatherPlan> plan_gather(Node& node, const Tree& tree, GatherPlan plan) {
  node.begin_phase("pricing");
  root_notes(node, tree)("Has each link's load measured, to choose how to gather the edges.");
  Loads loads = co_await measure_routes(node, tree, plan.routes, bits_to_send(node, plan));
  const std::array fields{Field{2 * node.id_bits(), Fold::sum}, Field{node.id_bits(), Fold::min}};
  Numbers degrees(fields.size(), node.degree());
  degrees = co_await convergecast(node, tree, std::move(degrees), fields);

  Planner planner(node, tree);
  Order order;
  if (tree.is_root()) {
    const std::optional<Order> certify =
        planner.consider_certificate(loads, degrees[0] / 2, degrees[1]);
    order = certify ? *certify : planner.consider_routes(loads);
  }
  Routes tried = plan.routes;
  while (true) {
    order = co_await announce(node, tree, order);
    if (order.keeps_routes) plan.routes = tried;
    if (order.step == Step::start) break;
    if (order.step == Step::certify) {
      const std::vector<bool> is_kept =
          co_await find_certificate(node, tree, order.forests, node.round() + order.rounds / 2);
      std::erase_if(plan.edges, [&](Vertex w) { return !is_kept[node.port_of(w)]; });
      loads = co_await measure_routes(node, tree, tried, bits_to_send(node, plan));
    } else {
      node.begin_phase("spreading");
      root_notes(node,
                 tree)("Tries other routes, since a few links would carry most of the edges.");
      loads = co_await grow_routes(node, tree, planner.delays(), bits_to_send(node, plan), tried);
    }
    if (tree.is_root()) order = planner.consider_routes(loads);
  }
  co_return plan;
}

}  // namespace menger::congest
