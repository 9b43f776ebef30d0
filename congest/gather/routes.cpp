#include "congest/gather/steps.hpp"

#include <cmath>

#include "core/random.hpp"

namespace menger::congest {
namespace {

/// Delays are counted in these parts of a round.
constexpr std::uint64_t kDelaySteps = 16;
constexpr unsigned kDelayOrder = 4;
constexpr unsigned kRouteLengthOrder = 3;

/// Hears once from each of `ports`: a zero for an invitation that came too late, or an echo. Then
/// sends the echo up. Returns the loads, and leaves in `ports` those that echoed.
Task<Loads> echo_loads(Node& node, const Tree& tree, std::span<const Port> up,
                       std::vector<Port>& ports, std::uint64_t own_bits) {
  const unsigned bits_order = node.id_bits();
  const unsigned rounds_order = node.id_bits() / 2;
  Loads loads;
  loads.bits = own_bits;
  if (tree.is_root()) loads.by_port.resize(node.degree());
  std::vector<Port> asked;
  asked.swap(ports);
  for (const Port port : asked) {
    Mail mail = co_await node.receive(port);
    if (!mail.get_bit()) continue;
    ports.push_back(port);
    const std::uint64_t share = mail.get_number(bits_order);
    loads.bits += share;
    loads.heaviest = std::max(loads.heaviest, node.rounds_for(share));
    loads.heaviest = std::max(loads.heaviest, mail.get_number(rounds_order));
    loads.length = std::max(loads.length, mail.get_number(kRouteLengthOrder) + 1);
    if (tree.is_root()) loads.by_port[port] = share;
  }
  for (std::size_t i = 0; i < up.size(); ++i) {
    Message echo(1, 1);
    echo.put_number((loads.bits + i) / up.size(), bits_order);
    node.send(
        up[i],
        echo.put_number(loads.heaviest, rounds_order).put_number(loads.length, kRouteLengthOrder));
  }
  co_return loads;
}

/// A fraction of a round's delay makes that share of the invitations late.
Task<> invite_late(Node& node, std::span<const Port> ports, std::uint64_t steps) {
  const Round start = node.round() + steps / kDelaySteps;
  for (Round time = start; time <= start + 1; ++time) {
    co_await node.sleep_until(time);
    const bool late = time > start;
    for (const Port port : ports) {
      const std::uint64_t coin = scramble(edge_key(node.id(), node.neighbours()[port]));
      if ((coin % kDelaySteps < steps % kDelaySteps) == late) node.send(port, Message(0, 1));
    }
  }
}

}  // namespace

Task<Loads> measure_routes(Node& node, const Tree& tree, const Routes& routes,
                           std::uint64_t own_bits) {
  std::vector<Port> down = routes.down;
  co_return co_await echo_loads(node, tree, routes.up, down, own_bits);
}

Task<Loads> grow_routes(Node& node, const Tree& tree, std::span<const double> delays,
                        std::uint64_t own_bits, Routes& routes) {
  routes = Routes();
  std::uint64_t steps = 0;
  if (tree.depth == 1) {
    Mail mail = co_await node.receive(tree.parent);
    steps = mail.get_number(kDelayOrder);
    routes.up.push_back(tree.parent);
  } else if (tree.depth > 1) {
    co_await node.wait();
    while (std::optional<Mail> invitation = node.take()) {
      invitation->get_bit();
      routes.up.push_back(invitation->port());
    }
    std::ranges::sort(routes.up);
  }
  for (Port port = 0; port < node.degree(); ++port) {
    if (!std::ranges::binary_search(routes.up, port)) routes.down.push_back(port);
  }
  if (tree.is_root()) {
    for (const Port port : routes.down) {
      const auto delay = static_cast<std::uint64_t>(std::lround(delays[port] * kDelaySteps));
      node.send(port, Message().put_number(delay, kDelayOrder));
    }
  } else if (steps > 0) {
    co_await invite_late(node, routes.down, steps);
  } else {
    for (const Port port : routes.down) node.send(port, Message(0, 1));
  }
  co_return co_await echo_loads(node, tree, routes.up, routes.down, own_bits);
}

}  // namespace menger::congest
