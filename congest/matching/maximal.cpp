#include <numeric>

#include "congest/matching/matching.hpp"
#include "core/random.hpp"

namespace menger::congest {
namespace {

/// The neighbours that are still free.
using FreePorts = std::vector<Port>;

/// Three rounds: left nodes propose, right ones accept, and the newly matched say so to the rest.
Task<Port> propose_once(Node& node, bool proposes, FreePorts& free, Random& random) {
  const Round start = node.round();
  Port mate = kNoPort;
  if (proposes && !free.empty()) node.send(free[random.below(free.size())], Message(1, 1));
  co_await node.sleep_until(start + 1);
  while (std::optional<Mail> mail = node.take()) {
    if (mail->get_bit() && mate == kNoPort) mate = mail->port();
  }
  if (mate != kNoPort) node.send(mate, Message(1, 1));
  co_await node.sleep_until(start + 2);
  if (std::optional<Mail> mail = node.take(); mail && mail->get_bit()) mate = mail->port();
  if (mate != kNoPort) {
    for (const Port port : std::exchange(free, {})) node.send(port, Message(1, 1));
  }
  co_await node.sleep_until(start + 3);
  while (std::optional<Mail> mail = node.take()) {
    if (mail->get_bit()) std::erase(free, mail->port());
  }
  co_return mate;
}

}  // namespace

Task<Numbers> exchange_numbers(Node& node, Numbers own, unsigned bits) {
  for (Port port = 0; port < node.degree(); ++port) node.send(port, Message(own[port], bits));
  co_await node.sleep_until(node.round() + node.rounds_for(bits));
  for (Port port = 0; port < node.degree(); ++port) own[port] = node.take(port).value().get(bits);
  co_return own;
}

Task<MaximalMatching> match_maximally(Node& node, const Tree& tree) {
  const std::array<Field, 3> fields{
      {{1, Fold::bit_or}, {node.id_bits(), Fold::sum}, {2 * node.id_bits(), Fold::sum}}};
  Random random(node.seed() + scramble(node.id()), "proposals");
  FreePorts free(node.degree());
  std::iota(free.begin(), free.end(), 0);
  Port mate = kNoPort;
  while (true) {
    for (unsigned step = 0; step < node.id_bits(); ++step) {
      const Port found = co_await propose_once(node, is_left(tree), free, random);
      if (found != kNoPort) mate = found;
    }
    Numbers totals{free.empty() ? 0U : 1U, is_left(tree) && mate != kNoPort ? 1U : 0U,
                   node.degree()};
    totals = co_await combine(node, tree, std::move(totals), fields);
    if (totals[0] == 0) co_return MaximalMatching{mate, totals[1], totals[2] / 2};
  }
}

}  // namespace menger::congest
